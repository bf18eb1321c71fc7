#include "modeler/boolean/facets/meeting.h"

#include <algorithm>

#include "modeler/boolean/search/exact.h"

namespace pinion {
namespace {

/// The corners of one triangle over another. A corner that they share has the side 0.
class Elevation {
public:
    Elevation(const DirtyTriangles& triangles, const Nudges& nudges, Index triangle, Index base)
        : triangles_(&triangles), triangle_(triangle), base_(base) {
        const Heights heights(corner(base, 0), corner(base, 1), corner(base, 2), nudges.largest());
        for (const Index k : indicesOf(sides_)) {
            if (triangles.hasCorner(base, triangles.ends((3 * triangle) + k).from)) {
                continue;
            }
            heights_[k] = heights.of(corner(triangle, k));
            sides_[k] = heights_[k].sign();
            if (sides_[k] == 0) {
                sides_[k] = nudges.side(triangles.nudged(base), corner(triangle, k), heights_[k]);
            }
            if (sides_[k] == 0) {
                if (exact::normalSigns(triangles.nudged(base), nudges.step()) != std::array{0, 0, 0}) {
                    throw Coincidence();
                }
                sides_ = {};
                overNoArea_ = true;
                return;
            }
        }
    }

    // A triangle without area is never pierced, although its edges can pierce.
    bool mayCross() const { return overNoArea_ || (std::ranges::min(sides_) < 0 && std::ranges::max(sides_) > 0); }
    bool hasNoCornerInPlane() const { return sides_[0] * sides_[1] * sides_[2] != 0; }

    /// 1 if side k enters the base's plane, -1 if it exits, and otherwise 0.
    int stepOf(Index k) const { return sides_[k] * sides_[after(k)] < 0 ? sides_[k] : 0; }
    /// There must be one.
    Index sideWithStep(int step) const {
        if (stepOf(0) == step) {
            return 0;
        }
        return stepOf(1) == step ? 1 : 2;
    }
    const Nudged& startOf(Index k) const { return corner(triangle_, k); }
    const Nudged& endOf(Index k) const { return corner(triangle_, after(k)); }

    /// Where side k pierces the base, as seen along its edge.
    Crossing piercingOf(Index k) const {
        const Segment side = triangles_->ends((3 * triangle_) + k);
        const Index from = side.from < side.to ? k : after(k);
        const Index to = side.from < side.to ? after(k) : k;
        return {triangles_->edgeOf((3 * triangle_) + k), base_, 0, sides_[from],
                zeroBetween(heights_[from], heights_[to])};
    }

    /// Tests each side by itself. One that pierces with the step `starting` gives the cut-line's start.
    void findPiercings(const Nudges& nudges, int starting, Meeting& meeting) const {
        for (const Index k : indicesOf(sides_)) {
            if (stepOf(k) != 0 && nudges.passesThrough(startOf(k), endOf(k), triangles_->nudged(base_))) {
                meeting.ends[stepOf(k) == starting ? 0 : 1] = piercingOf(k);
            }
        }
    }

private:
    static Index after(Index k) { return k == 2 ? 0 : k + 1; }
    const Nudged& corner(Index triangle, Index k) const {
        return triangles_->vertex(triangles_->ends((3 * triangle) + k).from);
    }

    const DirtyTriangles* triangles_;
    Index triangle_;
    Index base_;
    std::array<Estimate, 3> heights_{};
    std::array<int, 3> sides_{};
    bool overNoArea_ = false;
};

/// Each triangle covers a stretch of the line in which their planes meet, and the cut-line is where those overlap.
void findOverlapOfStretches(const Elevation& first, const Elevation& second, const Nudges& nudges, Meeting& meeting) {
    const auto comesAfter = [&](Index own, Index other) {
        const int turn =
            nudges.orient(first.startOf(own), first.endOf(own), second.startOf(other), second.endOf(other));
        if (turn == 0) {
            throw Coincidence();
        }
        return turn * first.stepOf(own) * second.stepOf(other) < 0;
    };
    const Index firstStart = first.sideWithStep(-1);
    const Index firstEnd = first.sideWithStep(1);
    const Index secondStart = second.sideWithStep(1);
    const Index secondEnd = second.sideWithStep(-1);
    if (comesAfter(firstEnd, secondStart) && !comesAfter(firstStart, secondEnd)) {
        meeting.ends = {
            comesAfter(firstStart, secondStart) ? first.piercingOf(firstStart) : second.piercingOf(secondStart),
            comesAfter(firstEnd, secondEnd) ? second.piercingOf(secondEnd) : first.piercingOf(firstEnd)};
    }
}

}  // namespace

std::optional<Meeting> findMeeting(const DirtyTriangles& triangles, const Nudges& nudges, Index first, Index second) {
    const Elevation firstOver(triangles, nudges, first, second);
    if (!firstOver.mayCross()) {
        return std::nullopt;
    }
    const Elevation secondOver(triangles, nudges, second, first);
    if (!secondOver.mayCross()) {
        return std::nullopt;
    }
    Meeting meeting{first, second};
    if (firstOver.hasNoCornerInPlane() && secondOver.hasNoCornerInPlane()) {
        findOverlapOfStretches(firstOver, secondOver, nudges, meeting);
    } else {
        firstOver.findPiercings(nudges, -1, meeting);
        secondOver.findPiercings(nudges, 1, meeting);
    }
    return meeting.ends[0].line != noIndex || meeting.ends[1].line != noIndex ? std::optional(meeting) : std::nullopt;
}

}  // namespace pinion
