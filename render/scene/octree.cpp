#include "render/scene/octree.h"

#include <utility>

#include "render/scene/prefetch.h"

namespace pinion {
namespace {

constexpr std::size_t mostInUndividedCell = 64;

unsigned octantOf(const Vec3& point, const Vec3& center) {
    return (point.x > center.x ? 1U : 0U) | (point.y > center.y ? 2U : 0U) | (point.z > center.z ? 4U : 0U);
}

Vec3 towardsOctant(unsigned octant) {
    return {(octant & 1U) != 0 ? 1 : -1, (octant & 2U) != 0 ? 1 : -1, (octant & 4U) != 0 ? 1 : -1};
}

/// The reach of the smallest cell that may hold the box. Even a point has one, or equal points would divide for ever.
double reachNeededBy(const Box& box) {
    return std::max({largestMagnitude(box.size()) / 2, 0x1p-40 * largestMagnitude(box.center()), 1 / coordinateLimit});
}

template <class T>
Index takeFreeOrAppend(std::vector<T>& items, std::vector<Index>& free) {
    if (free.empty()) {
        items.emplace_back();
        return sizeOf(items) - 1;
    }
    const Index taken = free.back();
    free.pop_back();
    return taken;
}

}  // namespace

Octree::Handle Octree::insert(const Box& box, Entry entry) {
    growRootOver(box);
    const Handle handle = takeFreeOrAppend(places_, freeHandles_);
    file(root_, {box, handle}, entry);
    return handle;
}

void Octree::remove(Handle handle) {
    const Place place = places_[handle];
    Cell& cell = cells_[place.cell];
    places_[cell.slots.back().handle].slot = place.slot;
    cell.slots[place.slot] = cell.slots.back();
    cell.entries[place.slot] = cell.entries.back();
    cell.slots.pop_back();
    cell.entries.pop_back();
    freeHandles_.push_back(handle);
    for (Index above = place.cell; above != noIndex; above = cells_[above].parent) {
        cells_[above].contents.reset();
    }
    shrink(place.cell);
}

Index Octree::addCell(const Vec3& center, double reach, Index parent) {
    const Cell cell{.center = center, .reach = reach, .parent = parent};
    const Index index = takeFreeOrAppend(cells_, freeCells_);
    cells_[index] = cell;
    return index;
}

void Octree::growRootOver(const Box& box) {
    if (root_ == noIndex) {
        root_ = addCell(box.center(), reachNeededBy(box), noIndex);
    }
    while (std::max(largestMagnitude(box.center() - cells_[root_].center), reachNeededBy(box)) > cells_[root_].reach) {
        Cell& root = cells_[root_];
        const unsigned outwards = octantOf(box.center(), root.center);
        const Vec3 center = root.center + towardsOctant(outwards) * root.reach;
        if (!root.divided) {
            root.center = center;
            root.reach *= 2;
            continue;
        }
        const Index old = std::exchange(root_, addCell(center, 2 * root.reach, noIndex));
        cells_[old].parent = root_;
        cells_[root_].children.at(outwards ^ 7U) = old;
        cells_[root_].bounds = cells_[old].bounds;
        cells_[root_].divided = true;
    }
}

void Octree::file(Index cell, const Slot& slot, Entry entry) {
    const double needed = reachNeededBy(slot.box);
    const auto enter = [&slot](Cell& entered) {
        entered.bounds.add(slot.box);
        entered.contents.reset();
    };
    enter(cells_[cell]);
    while (cells_[cell].divided && needed <= cells_[cell].reach / 2) {
        const unsigned octant = octantOf(slot.box.center(), cells_[cell].center);
        if (cells_[cell].children.at(octant) == noIndex) {
            const double reach = cells_[cell].reach / 2;
            const Index child = addCell(cells_[cell].center + towardsOctant(octant) * reach, reach, cell);
            cells_[cell].children.at(octant) = child;
        }
        cell = cells_[cell].children.at(octant);
        enter(cells_[cell]);
    }
    places_[slot.handle] = {cell, sizeOf(cells_[cell].slots)};
    cells_[cell].slots.push_back(slot);
    cells_[cell].entries.push_back(entry);
    if (!cells_[cell].divided && cells_[cell].slots.size() > mostInUndividedCell) {
        divide(cell);
    }
}

void Octree::divide(Index cell) {
    cells_[cell].divided = true;
    const std::vector<Slot> slots = std::exchange(cells_[cell].slots, {});
    const std::vector<Entry> entries = std::exchange(cells_[cell].entries, {});
    for (const Index k : indicesOf(slots)) {
        file(cell, slots[k], entries[k]);
    }
}

/// Draws in the bounds of a cell and of those above it, and frees any that is left empty.
void Octree::shrink(Index cell) {
    for (; cell != noIndex; cell = cells_[cell].parent) {
        Cell& shrunk = cells_[cell];
        const Box before = std::exchange(shrunk.bounds, {});
        for (const Index child : shrunk.children) {
            shrunk.bounds.add(child == noIndex ? Box{} : cells_[child].bounds);
        }
        for (auto slot = shrunk.slots.begin(); slot != shrunk.slots.end() && shrunk.bounds != before; ++slot) {
            shrunk.bounds.add(slot->box);
        }
        if (shrunk.bounds == before) {
            return;
        }
        if (shrunk.bounds.empty()) {
            freeCells_.push_back(cell);
            (cell == root_ ? root_ : *std::ranges::find(cells_[shrunk.parent].children, cell)) = noIndex;
        }
    }
}

void Octree::prefetchChildren(const Cell& cell) const {
    for (const Index child : cell.children) {
        if (child != noIndex) {
            prefetch(std::span(&cells_[child], 1));
        }
    }
    for (const Index child : cell.children) {
        if (child != noIndex) {
            prefetch(std::span(cells_[child].entries));
            prefetch(std::span(cells_[child].slots));
        }
    }
}

std::span<const Octree::Entry> Octree::contentsOf(const Cell& cell) const {
    if (!cell.divided) {
        return cell.entries;
    }
    if (cell.entries.empty() && std::ranges::count(cell.children, noIndex) == 7) {
        return contentsOf(cells_[std::ranges::min(cell.children)]);
    }
    return cell.contents.get([&] {
        std::vector<Entry> contents = cell.entries;
        for (const Index child : cell.children) {
            if (child != noIndex) {
                const std::span<const Entry> within = contentsOf(cells_[child]);
                contents.insert(contents.end(), within.begin(), within.end());
            }
        }
        return contents;
    });
}

}  // namespace pinion
