#pragma once

#include <vector>

#include "modeler/polygons/convex_pieces.h"
#include "modeler/topology/body.h"

namespace pinion {

/// A face laid out in the plane, with its corners numbered from 0, loop after loop.
class FacePolygon {
public:
    FacePolygon(const Body& body, FaceId face);

    const std::vector<Corner>& corners() const { return corners_; }

    /// True if no corner is further than `tolerance` from the face's plane.
    bool isPlanar(double tolerance) const;
    /// True if it has one convex loop, seen across its plane.
    bool isConvex() const;

    /// Made on first use.
    const Triangulation& triangulation();
    /// The corners of triangles of any shape, three for each.
    std::vector<Index> roughTriangles();
    /// True if the face crosses itself, so that its triangles overlap and leave its loops unjoined.
    bool isTangled();

    /// Merges the triangles, longest diagonal first, into pieces that are convex and planar within `tolerance`.
    ConvexPieces convexPieces(double tolerance);

private:
    std::optional<Triangulation> triangulateInOnePiece() const;
    std::vector<Index> coplanarGroups(double tolerance) const;

    FittedPlane plane_;
    Index ringCount_;
    std::vector<Corner> corners_;
    std::vector<Index> next_;
    std::vector<Vec3> positions_;
    std::vector<Vec2> points_;
    Triangulation triangulation_;
    bool triangulated_ = false;
    bool tangled_ = false;
};

}  // namespace pinion
