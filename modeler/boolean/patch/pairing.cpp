#include "modeler/boolean/patch/pairing.h"

#include <algorithm>

#include "modeler/core/error.h"
#include "modeler/polygons/edge_groups.h"

namespace pinion {
namespace {

/// Orders the sides anticlockwise about the direction of the first.
void sortRoundEdge(std::span<Index> group, std::span<const Segment> sides, std::span<const Vec3> points,
                   const std::function<Vec3(Index)>& normalOf) {
    const Segment ahead = sides[group.front()];
    const Vec3 axis = unit(points[ahead.to] - points[ahead.from]);
    const auto spokeOf = [&](Index side) { return glm::cross(normalOf(side), sides[side] == ahead ? axis : -axis); };
    const Vec3 x = spokeOf(group.front());
    const Vec3 y = glm::cross(axis, x);
    std::vector<std::pair<double, Index>> angles;
    for (const Index side : group) {
        // Of two faces that lie against each other, the one that ends material comes first, so there is a gap between.
        const double tieBreak = sides[side] == ahead ? -0x1p-44 : 0x1p-44;
        angles.emplace_back(std::atan2(glm::dot(spokeOf(side), y), glm::dot(spokeOf(side), x)) + tieBreak, side);
    }
    std::ranges::sort(angles);
    std::ranges::copy(std::views::values(angles), group.begin());
}

}  // namespace

Pairing pairSides(std::span<const Segment> sides, std::span<const Vec3> points,
                  const std::function<Vec3(Index side)>& normalOf) {
    Pairing pairing{std::vector(sides.size(), noIndex), {}};
    Rows<Index> groups = groupByEnds(sides, sizeOf(points));
    std::vector<Index> open;
    for (const Index row : indicesOf(groups)) {
        const std::span<Index> group = groups[row];
        const Segment ahead = sides[group.front()];
        if (group.size() == 2 && sides[group.back()] != ahead) {
            pairing.partners[group.front()] = group.back();
            pairing.partners[group.back()] = group.front();
            continue;
        }
        if (group.size() > 2) {
            sortRoundEdge(group, sides, points, normalOf);
            pairing.crowded.insert(pairing.crowded.end(), group.begin(), group.end());
        }
        // Turning anticlockwise, material begins at a side that runs back and ends at one that runs ahead. Rounding
        // may keep them from alternating, so they are matched like brackets, twice round.
        open.clear();
        for (const bool firstTurn : {true, false}) {
            for (const Index side : group) {
                if (sides[side] != ahead && firstTurn) {
                    open.push_back(side);
                } else if (sides[side] == ahead && pairing.partners[side] == noIndex && !open.empty()) {
                    pairing.partners[side] = open.back();
                    pairing.partners[open.back()] = side;
                    open.pop_back();
                }
            }
        }
    }
    if (std::ranges::find(pairing.partners, noIndex) != pairing.partners.end()) {
        throw Error("The result's surface does not close. This is a fault in Pinion.");
    }
    return pairing;
}

}  // namespace pinion
