#pragma once

#include <span>
#include <vector>

#include "modeler/core/rows.h"
#include "modeler/geometry/vector.h"
#include "modeler/polygons/segment.h"

namespace pinion {

/// An exact plane sweep by x, then y. Points at one position make one stop, so loops may touch there.
/// Of two segments between the same stops, the one that runs backwards counts as the lower.
class Sweep {
public:
    Sweep(std::span<const Vec2> points, std::span<const Segment> segments);

    /// Moves to the next stop. False at the end, or if the segments are tangled.
    bool advance();
    /// True if segments cross or overlap, or a point lies inside one, or one has no length.
    bool tangled() const { return tangled_; }

    /// One of the points at this stop.
    Index point() const { return pointAt_[stop_]; }
    /// The segments that end here and those that start here, each from the lowest up.
    std::span<const Index> ending() const { return ending_; }
    std::span<const Index> starting() const { return starting_[stop_]; }
    /// The segment that passes next below this stop, if any.
    Index below() const { return below_; }

    /// True if the segment runs the way of the sweep, and so has its left side above it.
    bool forward(Index segment) const { return spans_[segment].forward; }

private:
    struct Span {
        Index left;
        Index right;
        bool forward;
    };

    int sideOf(Index segment, Index stop) const;
    bool staysBelow(Index lower, Index upper) const;

    std::vector<Vec2> positions_;  // By stop.
    std::vector<Index> pointAt_;
    std::vector<Span> spans_;
    Rows<Index> starting_;
    std::vector<Index> active_;
    std::vector<Index> ending_;
    Index stop_ = noIndex;
    Index below_ = noIndex;
    bool tangled_ = false;
};

}  // namespace pinion
