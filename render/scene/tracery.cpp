#include "render/scene/tracery.h"

namespace pinion {

Tracery::Tracery(std::span<const Line> lines, std::span<const Triangle> triangles, double spacing) {
    for (const Line& line : lines) {
        bounds.add(boxAround(std::array{line.from, line.to}));
    }
    for (const Triangle& triangle : triangles) {
        bounds.add(boxAround(triangle));
    }
    if (bounds.empty()) {
        return;
    }
    const double reach = bounds.min == bounds.max ? 1 : largestMagnitude(bounds.size());
    toWorld = {glm::dmat3(reach), bounds.center()};
    room = spacing / reach;
    const auto vertexFor = [&](const Vec3& point) { return DrawVertex{(point - toWorld.shift) / reach, {0, 0, 1}}; };
    for (const Line& line : lines) {
        if (line.from == line.to) {
            lists.points.push_back(sizeOf(lists.vertices));
            lists.vertices.push_back(vertexFor(line.from));
        } else {
            lists.creases.insert(lists.creases.end(), {vertexFor(line.from), vertexFor(line.to)});
        }
    }
    for (const Triangle& triangle : triangles) {
        for (const Vec3& corner : triangle) {
            lists.triangles.push_back(sizeOf(lists.vertices));
            lists.vertices.push_back(vertexFor(corner));
        }
    }
}

}  // namespace pinion
