#include "modeler/surface/face_triangles.h"

#include "modeler/surface/face_parts.h"
#include "modeler/surface/face_polygon.h"

namespace pinion {

void appendTriangles(const Body& body, FaceId face, std::vector<CornerTriangle>& triangles) {
    const Parts parts(body, face, PartShape::Triangles);
    for (const Index part : indicesOf(parts)) {
        triangles.push_back({parts[part][0], parts[part][1], parts[part][2]});
    }
}

void appendRoughTriangles(const Body& body, FaceId face, std::vector<CornerTriangle>& triangles) {
    FacePolygon polygon(body, face);
    const std::vector<Index> found = polygon.roughTriangles();
    const std::vector<Corner>& corners = polygon.corners();
    triangles.reserve(triangles.size() + (found.size() / 3));
    for (std::size_t first = 0; first < found.size(); first += 3) {
        triangles.push_back({corners[found[first]], corners[found[first + 1]], corners[found[first + 2]]});
    }
}

}  // namespace pinion
