#include "modeler/polygons/sweep.h"

#include <algorithm>
#include <numeric>

#include "modeler/core/sort.h"
#include "modeler/geometry/orient2d.h"

namespace pinion {

Sweep::Sweep(std::span<const Vec2> points, std::span<const Segment> segments) {
    std::vector<Index> order(points.size());
    std::iota(order.begin(), order.end(), 0);
    sortByKey(order, [&](Index point) { return sortKeyOf(points[point].y); });
    sortByKey(order, [&](Index point) { return sortKeyOf(points[point].x); });
    std::vector<Index> stopOf(points.size());
    positions_.reserve(points.size());
    pointAt_.reserve(points.size());
    for (const Index point : order) {
        if (positions_.empty() || positions_.back() != points[point]) {
            positions_.push_back(points[point]);
            pointAt_.push_back(point);
        }
        stopOf[point] = sizeOf(positions_) - 1;
    }
    spans_.reserve(segments.size());
    active_.reserve(segments.size());
    ending_.reserve(4);
    for (const Segment& segment : segments) {
        const Index from = stopOf[segment.from];
        const Index to = stopOf[segment.to];
        tangled_ = tangled_ || from == to;
        spans_.push_back({std::min(from, to), std::max(from, to), from < to});
    }
    starting_ = Rows<Index>::grouped(sizeOf(positions_), indicesOf(spans_), [&](Index s) { return spans_[s].left; });
}

int Sweep::sideOf(Index segment, Index stop) const {
    const Span& span = spans_[segment];
    return span.right == stop ? 0 : orient2d(positions_[span.left], positions_[span.right], positions_[stop]);
}

// Any crossing is between neighbours at some time, so testing each new pair of neighbours finds it.
bool Sweep::staysBelow(Index lower, Index upper) const {
    const Index lowerEnd = spans_[lower].right;
    const Index upperEnd = spans_[upper].right;
    return lowerEnd == upperEnd || (lowerEnd < upperEnd ? sideOf(upper, lowerEnd) < 0 : sideOf(lower, upperEnd) > 0);
}

bool Sweep::advance() {
    if (tangled_ || ++stop_ == positions_.size()) {
        return false;
    }
    const auto low = std::ranges::partition_point(active_, [&](Index s) { return sideOf(s, stop_) > 0; });
    const auto high = std::find_if(low, active_.end(), [&](Index s) { return spans_[s].right != stop_; });
    tangled_ = high != active_.end() && sideOf(*high, stop_) == 0;
    below_ = low == active_.begin() ? noIndex : *(low - 1);
    ending_.assign(low, high);

    const std::span<Index> fresh = starting_[stop_];
    std::ranges::sort(fresh, [&](Index a, Index b) {
        const int side = sideOf(a, spans_[b].right);
        return side != 0 ? side > 0 : std::pair(forward(a), a) < std::pair(forward(b), b);
    });
    const auto first = static_cast<std::size_t>(low - active_.begin());
    if (fresh.size() == ending_.size()) {
        std::ranges::copy(fresh, low);
    } else {
        active_.insert(active_.erase(low, high), fresh.begin(), fresh.end());
    }
    for (std::size_t k = std::max<std::size_t>(first, 1); k <= first + fresh.size() && k < active_.size(); ++k) {
        tangled_ = tangled_ || !staysBelow(active_[k - 1], active_[k]);
    }
    return !tangled_;
}

}  // namespace pinion
