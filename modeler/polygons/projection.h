#pragma once

#include <span>
#include <vector>

#include "modeler/core/paged_array.h"
#include "modeler/geometry/view.h"
#include "modeler/polygons/segment.h"

namespace pinion {

/// Some segments among many points in space, seen in a plane and with their own points numbered from 0.
/// One object serves many sets of segments in turn, so that each costs only its own size.
class Projection {
public:
    void project(std::span<const Segment> segments, std::span<const Vec3> points, const Vec3& normal) {
        const View view(normal);
        for (const Index original : originals_) {
            localOf_.edit(original) = noIndex;
        }
        if (points.size() > capacity_) {
            capacity_ = 2 * sizeOf(points);
            localOf_ = PagedArray(capacity_, noIndex);
        }
        originals_.clear();
        points_.clear();
        segments_.clear();
        originals_.reserve(segments.size());
        points_.reserve(segments.size());
        segments_.reserve(segments.size());
        const auto localOf = [&](Index original) {
            if (localOf_[original] == noIndex) {
                localOf_.edit(original) = sizeOf(points_);
                originals_.push_back(original);
                points_.push_back(view(points[original]));
            }
            return localOf_[original];
        };
        for (const Segment& segment : segments) {
            segments_.push_back({localOf(segment.from), localOf(segment.to)});
        }
    }

    std::span<const Vec2> points() const { return points_; }
    std::span<const Segment> segments() const { return segments_; }
    Index original(Index point) const { return originals_[point]; }

private:
    PagedArray<Index> localOf_;
    Index capacity_ = 0;
    std::vector<Index> originals_;
    std::vector<Vec2> points_;
    std::vector<Segment> segments_;
};

}  // namespace pinion
