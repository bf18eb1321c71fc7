#include "modeler/geometry/box_tree.h"

#include <algorithm>

namespace pinion {
namespace {

constexpr Index largestLeaf = 6;

}  // namespace

BoxTree::BoxTree(std::vector<Item> items) : items_(std::move(items)) {
    if (!items_.empty()) {
        nodes_.reserve((items_.size() / 2) + 1);
        build(0, sizeOf(items_));
    }
}

void BoxTree::build(Index first, Index count) {
    const std::span items = std::span(items_).subspan(first, count);
    const Index at = sizeOf(nodes_);
    nodes_.emplace_back();
    Box box;
    if (count <= largestLeaf) {
        for (const Item& item : items) {
            box.add(item.box);
        }
        nodes_[at] = {box, at + 1, first, count};
        return;
    }
    Box centers;
    for (const Item& item : items) {
        centers.add(item.box.min + item.box.max);
    }
    const int axis = largestAxis(centers.size());
    const Index half = count / 2;
    std::ranges::nth_element(items, items.begin() + half, {},
                             [axis](const Item& item) { return item.box.min[axis] + item.box.max[axis]; });
    build(first, half);
    box = nodes_[at + 1].box;
    const Index second = sizeOf(nodes_);
    build(first + half, count - half);
    box.add(nodes_[second].box);
    nodes_[at] = {box, sizeOf(nodes_)};
}

}  // namespace pinion
