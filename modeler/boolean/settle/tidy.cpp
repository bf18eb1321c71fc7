#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "modeler/boolean/settle/network.h"
#include "modeler/core/hash.h"

namespace pinion {
namespace {

/// A point's neighbours over all flats, as long as they are at most two.
struct Neighbors {
    std::array<Index, 2> points{noIndex, noIndex};
    bool more = false;
    bool bordersPath = false;  ///< One of them has only two.

    bool areTwo() const { return !more && points[1] != noIndex; }
    bool include(Index point) const { return points[0] == point || points[1] == point; }

    void add(Index point) {
        if (point != points[0] && point != points[1]) {
            more = more || points[1] != noIndex;
            points[points[0] == noIndex ? 0 : 1] = point;
        }
    }
};

/// The edges between the points at which paths end, which are all that straightening a path could double.
KeySet edgesBetweenPathEnds(const Network& network, std::span<Neighbors> neighbors) {
    std::size_t onPaths = 0;
    for (const Neighbors& each : neighbors) {
        if (each.areTwo()) {
            neighbors[each.points[0]].bordersPath = neighbors[each.points[1]].bordersPath = true;
            ++onPaths;
        }
    }
    KeySet edges(onPaths);
    const auto endsPath = [&](Index point) { return neighbors[point].more && neighbors[point].bordersPath; };
    for (const LooseFace& flat : network.flats) {
        for (const Link& link : flat.chain.links()) {
            if (endsPath(link.ends.from) && endsPath(link.ends.to)) {
                edges.insert(link.ends.key());
            }
        }
    }
    return edges;
}

/// The three of `planes` that meet most squarely, chosen one at a time.
std::array<const Plane*, 3> squarestThree(std::span<const Plane* const> planes) {
    const Plane* first = planes.front();
    const Plane* second = std::ranges::max(
        planes, {}, [&](const Plane* plane) { return squaredLength(glm::cross(first->normal, plane->normal)); });
    const Vec3 line = glm::cross(first->normal, second->normal);
    return {first, second,
            std::ranges::max(planes, {}, [&](const Plane* plane) { return std::abs(glm::dot(line, plane->normal)); })};
}

/// Over a tilted plane, a height as small as rounding is noise, and would only spoil a point that is exact already.
double certainHeight(const Plane& plane, const Vec3& point) {
    const double height = plane.height(point);
    const bool isTilted = largestMagnitude(plane.normal) != 1;
    const double rounding = 0x1p-50 * std::max(largestMagnitude(point), largestMagnitude(plane.anchor));
    return isTilted && std::abs(height) <= rounding ? 0 : height;
}

}  // namespace

void removeStraightPoints(Network& network) {
    std::vector<Neighbors> neighbors(network.points.size());
    for (const LooseFace& flat : network.flats) {
        for (const Link& link : flat.chain.links()) {
            neighbors[link.ends.from].add(link.ends.to);
            neighbors[link.ends.to].add(link.ends.from);
        }
    }
    KeySet joined = edgesBetweenPathEnds(network, neighbors);
    const auto join = [&](Index a, Index b) {
        if (neighbors[a].more && neighbors[b].more) {
            return joined.insert(Segment{a, b}.key()).second;
        }
        return !(neighbors[a].more ? neighbors[b].include(a) : neighbors[a].include(b));
    };
    std::vector<Index> names(network.points.size());
    std::iota(names.begin(), names.end(), 0);
    std::vector<Index> removed;
    for (const Index point : indicesOf(names) | std::views::reverse) {
        const auto [a, b] = neighbors[point].points;
        if (!neighbors[point].areTwo() || network.roles[point] == PointRole::Pinned || !network.liesOn(point, {a, b})) {
            continue;
        }
        if (join(a, b)) {
            std::ranges::replace(neighbors[a].points, point, b);
            std::ranges::replace(neighbors[b].points, point, a);
            names[point] = a;
            removed.push_back(point);
        }
    }
    for (const Index point : removed | std::views::reverse) {
        names[point] = names[names[point]];
    }
    if (!removed.empty()) {
        network.rename(names);
    }
}

void polishNewPoints(Network& network) {
    std::vector<std::pair<Index, const Plane*>> incidences;
    std::vector<const Plane*> latest(network.points.size());
    for (const LooseFace& flat : network.flats) {
        const Plane* plane = &flat.surface.plane;
        for (const Link& link : flat.chain.links()) {
            for (const Index point : {link.ends.from, link.ends.to}) {
                if (network.roles[point] == PointRole::New && std::exchange(latest[point], plane) != plane) {
                    incidences.emplace_back(point, plane);
                }
            }
        }
    }
    const auto planesAt = Rows<const Plane*>::grouped(
        sizeOf(network.points), incidences, [](const auto& pair) { return pair.first; },
        [](const auto& pair) { return pair.second; });
    constexpr Index pointsPerChunk = 4096;
    forEachIndex(planesAt.size(), pointsPerChunk, [&](Index point) {
        if (planesAt[point].size() < 3) {
            return;
        }
        const auto [a, b, c] = squarestThree(planesAt[point]);
        const double determinant = glm::dot(a->normal, glm::cross(b->normal, c->normal));
        if (std::abs(determinant) > 0x1p-20) {
            Vec3& position = network.points[point];
            const Vec3 error = (certainHeight(*a, position) * glm::cross(b->normal, c->normal) +
                                certainHeight(*b, position) * glm::cross(c->normal, a->normal) +
                                certainHeight(*c, position) * glm::cross(a->normal, b->normal)) /
                               determinant;
            if (glm::length(error) < network.tolerance / 4) {
                position -= error;
            }
        }
    });
}

}  // namespace pinion
