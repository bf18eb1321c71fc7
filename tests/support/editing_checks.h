#pragma once

#include <QString>
#include <vector>

#include "modeler/topology/body.h"

namespace pinion::test {

/// Throws unless the body is a sound solid in which `repair` finds nothing to add or take away. Returns its volume.
double volumeOfSolid(const Body& body);

/// Of such a solid, as in "13632; 16/24/11": its volume to nine figures, then its vertices, edges and faces.
QString figuresOf(const Body& body);

/// The elements that are nearest to the points.
std::vector<VertexId> verticesAt(const Body& body, const std::vector<Vec3>& points);
std::vector<EdgeId> edgesAt(const Body& body, const std::vector<Vec3>& points);
std::vector<FaceId> facesAt(const Body& body, const std::vector<Vec3>& points);

std::vector<EdgeId> edgesRound(const Body& body, const Vec3& pointOnFace);

}  // namespace pinion::test
