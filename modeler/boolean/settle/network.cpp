#include "modeler/boolean/settle/network.h"

#include <algorithm>

namespace pinion {

Network networkOf(const Patchwork& work, std::span<const BorderSide> border, const Context& context) {
    Network network;
    network.context = &context;
    network.points.assign(work.points().begin(), work.points().end());
    network.roles.reserve(network.points.size());
    network.border.reserve(border.size());
    for (const Index point : indicesOf(network.points)) {
        network.roles.push_back(work.origin(point).vertex.valid() ? PointRole::Old : PointRole::New);
    }
    for (const BorderSide& side : border) {
        network.border.push_back(side.ends);
        network.roles[side.ends.from] = network.roles[side.ends.to] = PointRole::Pinned;
    }
    return network;
}

bool Network::liesOn(Index point, Segment edge) const {
    const Vec3 along = points[edge.to] - points[edge.from];
    const Vec3 offset = points[point] - points[edge.from];
    const double length = squaredLength(along);
    return squaredLength(glm::cross(offset, along)) <= tolerance * tolerance * length &&
           squaredLength(offset) < length && squaredLength(points[point] - points[edge.to]) < length;
}

std::vector<Index> Network::rename(std::span<const Index> names) {
    const auto renamed = [&](Segment edge) { return Segment{names[edge.from], names[edge.to]}; };
    const auto changedInChunks = mapFlats([&](Index first, Index end) {
        std::vector<Index> found;
        for (Index flat = first; flat < end; ++flat) {
            if (flats[flat].chain.rename(names)) {
                found.push_back(flat);
            }
        }
        return found;
    });
    std::vector<Index> changed;
    for (const std::vector<Index>& chunk : changedInChunks) {
        changed.insert(changed.end(), chunk.begin(), chunk.end());
    }
    std::ranges::transform(border, border.begin(), renamed);
    return changed;
}

}  // namespace pinion
