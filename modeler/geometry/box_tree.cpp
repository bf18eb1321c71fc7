#include "modeler/geometry/box_tree.h"

#include <algorithm>
#include <bit>

#include "modeler/geometry/morton.h"

namespace pinion {

BoxTree::BoxTree(std::vector<Item> items) : items_(std::move(items)) {
    if (items_.empty()) {
        return;
    }
    for (const Item& item : items_) {
        meanItemGirth_ += item.box.girth();
    }
    meanItemGirth_ /= sizeOf(items_);
    nodes_.reserve((items_.size() / 2) + 1);
    buildAlongCurve(0, sizeOf(items_));
}

void BoxTree::addLeaf(Index first, Index count) {
    Box box;
    for (const Item& item : std::span(items_).subspan(first, count)) {
        box.add(item.box);
    }
    nodes_.push_back({box, sizeOf(nodes_) + 1, first, count});
}

void BoxTree::buildAlongCurve(Index first, Index count) {
    if (count <= largestLeaf) {
        addLeaf(first, count);
        return;
    }
    const std::vector<Item> unsorted(items_.begin() + first, items_.begin() + first + count);
    std::vector<Vec3> centers(count);
    // Clamped, so that an empty or endless box has a centre too.
    std::ranges::transform(unsorted, centers.begin(), [](const Item& item) {
        return glm::clamp(item.box.min, -0x1p900, 0x1p900) + glm::clamp(item.box.max, -0x1p900, 0x1p900);
    });
    const std::vector<MortonPlace> places = mortonPlaces(centers);
    std::ranges::transform(places, items_.begin() + first, [&](MortonPlace place) { return unsorted[place.point]; });
    divide(first, places);
}

/// At the leading bit in which the codes differ. Items that one curve cannot tell apart get a finer one.
void BoxTree::divide(Index first, std::span<const MortonPlace> places) {
    const std::uint64_t bit = std::bit_floor(places.front().code ^ places.back().code);
    const auto isLow = [bit](MortonPlace place) { return (place.code & bit) == 0; };
    const Index half = bit == 0 ? sizeOf(places) / 2
                                : static_cast<Index>(std::ranges::partition_point(places, isLow) - places.begin());
    const Index at = sizeOf(nodes_);
    nodes_.emplace_back();
    Box box;
    for (const std::span<const MortonPlace> part : {places.first(half), places.subspan(half)}) {
        const Index child = sizeOf(nodes_);
        if (part.size() > largestLeaf && part.front().code != part.back().code) {
            divide(first, part);
        } else {
            buildAlongCurve(first, sizeOf(part));
        }
        box.add(nodes_[child].box);
        first += sizeOf(part);
    }
    nodes_[at] = {box, sizeOf(nodes_)};
}

}  // namespace pinion
