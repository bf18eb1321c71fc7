#include "modeler/geometry/equal_points.h"

#include <atomic>
#include <bit>

#include "modeler/core/hash.h"
#include "modeler/core/parallel.h"

namespace pinion {
namespace {

/// A hash table that all threads fill at once. Each position takes one slot, which ends up holding the least of its
/// points whatever the order of their coming.
class PointTable {
public:
    explicit PointTable(std::span<const Vec3> points)
        : points_(points), slots_(std::bit_ceil(points.size() + (points.size() / 16) + 1), noIndex) {}

    Index homeOf(Index point) const {
        const auto slot = static_cast<Index>(hashOfPosition(points_[point]) & (slots_.size() - 1));
        __builtin_prefetch(&slots_[slot]);
        return slot;
    }

    /// Returns the position's slot.
    Index insert(Index point, Index slot) {
        for (;; slot = (slot + 1) & (sizeOf(slots_) - 1)) {
            const std::atomic_ref<Index> entry(slots_[slot]);
            Index held = entry.load(std::memory_order_relaxed);
            while (held == noIndex || points_[held] == points_[point]) {
                if (held < point || entry.compare_exchange_weak(held, point, std::memory_order_relaxed)) {
                    return slot;
                }
            }
        }
    }

    Index operator[](Index slot) const { return slots_[slot]; }

private:
    std::span<const Vec3> points_;
    std::vector<Index> slots_;
};

}  // namespace

std::uint64_t hashOfPosition(const Vec3& point) {
    const auto bits = [](double value) { return std::bit_cast<std::uint64_t>(value + 0.0); };
    return scramble(scramble(scramble(bits(point.x)) + bits(point.y)) + bits(point.z));
}

std::vector<Index> firstEqualPoints(std::span<const Vec3> points) {
    constexpr Index pointsPerChunk = 65536;
    constexpr Index lookahead = 16;  // The table is larger than any cache, so slots are fetched before they are needed.
    PointTable table(points);
    std::vector<Index> found(points.size());
    forEachChunk(sizeOf(points), pointsPerChunk, [&](Index first, Index end) {
        for (Index point = first; point < end + lookahead; ++point) {
            if (point < end) {
                found[point] = table.homeOf(point);
            }
            if (point >= first + lookahead) {
                found[point - lookahead] = table.insert(point - lookahead, found[point - lookahead]);
            }
        }
    });
    forEachIndex(sizeOf(points), pointsPerChunk, [&](Index point) { found[point] = table[found[point]]; });
    return found;
}

}  // namespace pinion
