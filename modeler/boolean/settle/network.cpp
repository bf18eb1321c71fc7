#include "modeler/boolean/settle/network.h"

#include <algorithm>

namespace pinion {

Network networkOf(const Patchwork& work, std::span<const BorderSide> border, const Context& context) {
    Network network;
    network.context = &context;
    network.points.assign(work.points().begin(), work.points().end());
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
    std::vector<Index> changed;
    for (const Index flat : indicesOf(flats)) {
        const std::span<const Link> links = flats[flat].chain.links();
        if (std::ranges::any_of(links, [&](const Link& link) { return renamed(link.ends) != link.ends; })) {
            Chain chain;
            chain.reserve(links.size());
            for (const Link& link : links) {
                chain.add(renamed(link.ends), link.count, link.layer);
            }
            chain.normalize();
            flats[flat].chain = std::move(chain);
            changed.push_back(flat);
        }
    }
    std::ranges::transform(border, border.begin(), renamed);
    return changed;
}

}  // namespace pinion
