#include "modeler/geometry/grid.h"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "modeler/core/sort.h"
#include "modeler/geometry/box_tree.h"

namespace pinion {
namespace {

constexpr std::size_t mostForBruteForce = 40;

class Grid {
public:
    struct Entry {
        std::uint64_t cell;
        Index item;
    };

    /// Cells start at twice the mean box, and grow until a few large boxes no longer flood the list.
    explicit Grid(std::span<const Box> boxes) : boxes_(boxes) {
        constexpr double mostCellsAcross = 0x1p20;
        constexpr double mostCellsPerBox = 6;
        Box bounds;
        Vec3 total(0);
        for (const Box& box : boxes) {
            bounds.add(box);
            total += box.size();
        }
        const auto count = static_cast<double>(boxes.size());
        const Vec3 finest = glm::max(bounds.size() / mostCellsAcross, std::numeric_limits<double>::min());
        const Vec3 cell = glm::max(2.0 * total / count, finest);
        // Shifted, because models crowd on round coordinates and would straddle the cells' walls.
        origin_ = bounds.min - 0.23 * cell;
        density_ = 1.0 / cell;
        while (entryCount() > mostCellsPerBox * count) {
            density_ /= 2;
        }
    }

    std::vector<Entry> sortedEntries() const {
        std::vector<Entry> entries;
        entries.reserve(2 * boxes_.size());
        for (const Index item : indicesOf(boxes_)) {
            const glm::uvec3 low = cellOf(boxes_[item].min);
            const glm::uvec3 high = cellOf(boxes_[item].max);
            for (Index x = low.x; x <= high.x; ++x) {
                for (Index y = low.y; y <= high.y; ++y) {
                    for (Index z = low.z; z <= high.z; ++z) {
                        entries.push_back({code({x, y, z}), item});
                    }
                }
            }
        }
        sortByKey(entries, [](const Entry& entry) { return entry.cell; });
        return entries;
    }

    /// Of the cells that two boxes share, the one that reports them.
    std::uint64_t homeOf(Index a, Index b) const { return code(cellOf(glm::max(boxes_[a].min, boxes_[b].min))); }

private:
    glm::uvec3 cellOf(const Vec3& point) const { return {(point - origin_) * density_}; }

    static std::uint64_t code(const glm::uvec3& cell) {
        return (std::uint64_t{cell.x} << 42U) | (std::uint64_t{cell.y} << 21U) | cell.z;
    }

    double entryCount() const {
        double count = 0;
        for (const Box& box : boxes_) {
            const Vec3 cells(cellOf(box.max) - cellOf(box.min) + 1U);
            count += cells.x * cells.y * cells.z;
        }
        return count;
    }

    std::span<const Box> boxes_;
    Vec3 origin_{};
    Vec3 density_{};
};

/// A crowded cell gets a tree, which keeps clustered data from taking quadratic time.
template <class Items, class Visit>
void forEachOverlapAmong(const Items& items, std::span<const Box> boxes, const Visit& visit) {
    if (items.size() > mostForBruteForce) {
        std::vector<BoxTree::Item> crowd;
        crowd.reserve(items.size());
        for (const Index item : items) {
            crowd.push_back({boxes[item], item});
        }
        const BoxTree tree(std::move(crowd));
        tree.forEachPairWithin(0, [&](Index a, Index b) { visit(std::min(a, b), std::max(a, b)); });
        return;
    }
    for (auto second = items.begin(); second != items.end(); ++second) {
        for (auto first = items.begin(); first != second; ++first) {
            if (boxes[*first].overlaps(boxes[*second])) {
                visit(*first, *second);
            }
        }
    }
}

}  // namespace

void forEachOverlap(std::span<const Box> boxes, const std::function<void(Index, Index)>& visit) {
    if (boxes.size() <= mostForBruteForce) {
        forEachOverlapAmong(indicesOf(boxes), boxes, visit);
        return;
    }
    const Grid grid(boxes);
    const std::vector<Grid::Entry> entries = grid.sortedEntries();
    for (auto first = entries.begin(); first != entries.end();) {
        const std::uint64_t cell = first->cell;
        const auto last = std::find_if(first, entries.end(), [cell](const auto& entry) { return entry.cell != cell; });
        forEachOverlapAmong(std::span(first, last) | std::views::transform(&Grid::Entry::item), boxes,
                            [&](Index a, Index b) {
                                if (grid.homeOf(a, b) == cell) {
                                    visit(a, b);
                                }
                            });
        first = last;
    }
}

}  // namespace pinion
