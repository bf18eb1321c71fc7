#pragma once

#include <array>
#include <vector>

#include "modeler/core/lazy.h"
#include "modeler/geometry/greene.h"

namespace pinion {

struct VisitedCell {
    Box box{};  ///< Round what the cell holds. This is the box that is tested.
    Verdict verdict = Verdict::Outside;
    int depth = 0;
    bool last = false;  ///< No cell within it was visited.
};

/// A loose octree of boxes. Each is filed by its centre, no deeper than the smallest cube as large as itself, so it
/// is never in two cells. The root grows to take in whatever is added.
class Octree {
public:
    struct Entry {
        Index item = 0;
        Index chunk = 0;
    };
    using Handle = Index;

    struct Search {
        const ConvexPolyhedron& region;
        std::vector<VisitedCell>* cells = nullptr;
        std::size_t cellsVisited = 0;
        std::size_t inequalities = 0;
    };

    /// The box must not be empty.
    Handle insert(const Box& box, Entry entry);
    void remove(Handle handle);

    std::size_t cellCount() const { return cells_.size() - freeCells_.size(); }

    /// Visits each entry whose box intersects the region. A cell's contents skip the planes that it lies inside.
    template <class Visit>
    void forEachIn(Search& search, const Visit& visit) const {
        if (root_ != noIndex) {
            descend(cells_[root_], allPlanes, 0, search, visit);
        }
    }

    /// True as soon as an entry whose box is `wanted` is `found`. That test must pass every box round a wanted one.
    template <class Wanted, class Found>
    bool any(const Wanted& wanted, const Found& found) const {
        return root_ != noIndex && anyIn(cells_[root_], wanted, found);
    }

private:
    struct Slot {
        Box box;
        Handle handle = 0;
    };
    struct Cell {
        Box bounds{};
        std::vector<Entry> entries{};  // Apart from their boxes, which a cell inside the region never needs.
        std::vector<Slot> slots{};
        Lazy<std::vector<Entry>> contents{};  ///< With those of every cell within it, so that they are read in one run.
        std::array<Index, 8> children{noIndex, noIndex, noIndex, noIndex, noIndex, noIndex, noIndex, noIndex};
        Vec3 center{};
        double reach = 0;  ///< Half the side of its cube.
        Index parent = noIndex;
        bool divided = false;
    };
    struct Place {
        Index cell = noIndex;
        Index slot = 0;
    };

    Index addCell(const Vec3& center, double reach, Index parent);
    void growRootOver(const Box& box);
    void file(Index cell, const Slot& slot, Entry entry);
    void divide(Index cell);
    void shrink(Index cell);
    std::span<const Entry> contentsOf(const Cell& cell) const;
    /// Cells and their lists lie scattered, and a search of many spends most of its time waiting for memory.
    void prefetchChildren(const Cell& cell) const;

    template <class Visit>
    void descend(const Cell& cell, PlaneMask planes, int depth, Search& search, const Visit& visit) const {
        const Overlap overlap = search.region.classify(cell.bounds, planes, search.inequalities);
        ++search.cellsVisited;
        if (search.cells != nullptr) {
            const bool last = overlap.verdict != Verdict::Partial || std::ranges::min(cell.children) == noIndex;
            search.cells->push_back({cell.bounds, overlap.verdict, depth, last});
        }
        if (overlap.verdict == Verdict::Inside) {
            std::ranges::for_each(contentsOf(cell), visit);
        }
        if (overlap.verdict != Verdict::Partial) {
            return;
        }
        prefetchChildren(cell);
        visitSlots(cell, overlap.crossed, search, visit);
        for (const Index child : cell.children) {
            if (child != noIndex) {
                descend(cells_[child], overlap.crossed, depth + 1, search, visit);
            }
        }
    }

    template <class Visit>
    static void visitSlots(const Cell& cell, PlaneMask planes, Search& search, const Visit& visit) {
        const HalfSpace<Vec3>* only = search.region.onlyPlaneIn(planes);
        search.inequalities += only != nullptr ? cell.slots.size() : 0;
        for (const Index k : indicesOf(cell.slots)) {
            const Box& box = cell.slots[k].box;
            if (only != nullptr ? !only->excludes(box)
                                : !isOutside(search.region.classify(box, planes, search.inequalities).verdict)) {
                visit(cell.entries[k]);
            }
        }
    }

    template <class Wanted, class Found>
    bool anyIn(const Cell& cell, const Wanted& wanted, const Found& found) const {
        const auto inSlot = [&](Index k) { return wanted(cell.slots[k].box) && found(cell.entries[k]); };
        const auto inChild = [&](Index child) { return child != noIndex && anyIn(cells_[child], wanted, found); };
        return wanted(cell.bounds) &&
               (std::ranges::any_of(indicesOf(cell.slots), inSlot) || std::ranges::any_of(cell.children, inChild));
    }

    std::vector<Cell> cells_;
    std::vector<Index> freeCells_;
    std::vector<Place> places_;  ///< By handle.
    std::vector<Handle> freeHandles_;
    Index root_ = noIndex;
};

}  // namespace pinion
