#pragma once

#include <vector>

#include "modeler/topology/body.h"

namespace pinion {

/// Draws straight lines on one planar face with Euler operators. Lines may cross each other and leave the face.
class FaceDrawing {
public:
    /// Points within `snap` of a vertex or an edge are taken to lie on it.
    FaceDrawing(Body& body, FaceId face, const Plane& plane, double snap)
        : body_(&body), pieces_{face}, plane_(plane), snap_(snap) {}

    /// The ends are projected onto the face.
    void drawLine(const Vec3& from, const Vec3& to);

    /// Takes away what divides nothing.
    void tidy();

private:
    std::vector<Corner> corners() const;
    FaceId pieceAround(const Vec3& point) const;
    void putVertexAt(const Vec3& point);
    void splitEdgesAcross(const Vec3& from, const Vec3& to);
    Corner cornerTowards(const Vec3& point, FaceId piece, const Vec3& direction) const;
    void join(VertexId from, VertexId to);

    Body* body_;
    std::vector<FaceId> pieces_;
    std::vector<VertexId> made_;
    Plane plane_;
    double snap_;
};

}  // namespace pinion
