#include <algorithm>

#include "modeler/geometry/angle.h"
#include "modeler/geometry/tolerance.h"
#include "modeler/shapes/construction.h"
#include "modeler/shapes/limits.h"
#include "modeler/shapes/outline.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"

namespace pinion {
namespace {

bool isOnAxis(const Vec2& point) {
    return point.x == 0;
}

/// Runs clockwise, so that the face that it bounds looks the way that it turns. Points that only rounding keeps off
/// the axis, like the ends of a computed arc, are put on it.
Outline tidyProfile(Outline profile) {
    Box bounds;
    for (const Vec2& point : profile) {
        bounds.add({point.x, 0, 0});
    }
    const double tolerance = isWithinLimit(bounds.size()) ? toleranceOf(bounds, 0) : 0;
    for (Vec2& point : profile) {
        point.x = std::abs(point.x) <= tolerance ? 0 : point.x;
        if (point.x < 0) {
            throw Error("A revolution's profile must not cross the axis, but has a radius of {}.", point.x);
        }
    }
    return tidyOutline(std::move(profile), Turning::Clockwise, "A revolution's profile");
}

/// Turns profiles into shells of one body.
class Lathe {
public:
    Lathe(Body& body, int sides, double degrees, const Context& context)
        : body_(&body), sides_(sides), degrees_(degrees), context_(&context) {}

    /// A full turn of a closed profile that is clear of the axis.
    void turnRing(std::span<const Vec2> profile) {
        const Corner start = mklamina(*body_, placed(profile, 0));
        const Corner end = sweepSteps(profile, start, sides_);
        glue(*body_, FacePair{start.mate(), end});
        mergeFlats();
    }

    /// A full turn of an open profile that meets the axis at its two ends.
    void turnWire(std::span<const Vec2> profile) {
        const Corner start = mkwire(*body_, placed(profile, 0));
        const Corner end = sweepSteps(profile, start, sides_ - 1);
        noteFlats(profile, end, sides_ - 1);
        rotcom(*body_, end);
        mergeFlats();
    }

    /// Less than a turn of a closed profile, whose first and last places are the end caps.
    void turnSector(std::span<const Vec2> profile) {
        const Corner end = sweepSteps(profile, mklamina(*body_, placed(profile, 0)), sides_);
        mergeFlats();
        if (2 * degrees_ == fullTurnDegrees) {
            mergeCaps(end);
        }
    }

private:
    bool isFull() const { return degrees_ == fullTurnDegrees; }
    double radiusOf(VertexId vertex) const { return glm::length(Vec2(body_->position(vertex))); }

    std::vector<Vec3> placed(std::span<const Vec2> profile, int step) const {
        // Scaling the turn up, and not the step down, keeps quarter turns exact.
        const Vec2 direction =
            step == sides_ ? directionAt(degrees_) : directionAt(degrees_ * step, fullTurnDegrees * sides_);
        std::vector<Vec3> points(profile.size());
        std::ranges::transform(profile, points.begin(),
                               [&](const Vec2& p) { return Vec3(p.x * direction + 0.0, p.y); });
        return points;
    }

    Corner sweepSteps(std::span<const Vec2> profile, Corner first, int steps) {
        for (int step = 0; step < steps; ++step) {
            context_->throwIfCancelled();
            noteFlats(profile, first, step);
            first = sweep(*body_, first, placed(profile, step + 1));
        }
        return first;
    }

    /// Notes the level sides of the profile in its place at `step`, where it starts at `first`.
    void noteFlats(std::span<const Vec2> profile, Corner first, int step) {
        const bool isWire = isFull() && isOnAxis(profile[0]);
        Corner side = first;
        for (std::size_t i = 0; i < profile.size() - (isWire ? 1 : 0); ++i, side = body_->next(side)) {
            if (profile[i].y != profile[(i + 1) % profile.size()].y) {
                continue;
            }
            if (step > 0) {
                spokes_.push_back(side);
            } else if (isFull()) {
                lastSpokes_.push_back(side);
            }
        }
    }

    /// Makes one face of each level band.
    void mergeFlats() {
        for (const Corner spoke : std::exchange(spokes_, {})) {
            klfe(*body_, spoke);
        }
        for (const Corner spoke : std::exchange(lastSpokes_, {})) {
            const Corner inward = radiusOf(body_->head(spoke)) < radiusOf(body_->vertex(spoke)) ? spoke : spoke.mate();
            if (body_->next(inward) == inward.mate()) {
                klev(*body_, inward.mate());
            } else {
                kemr(*body_, inward);
            }
        }
    }

    /// Makes one face of the two caps of a half turn, if they meet along the axis.
    void mergeCaps(Corner cap) {
        std::vector<Corner> rising;
        std::ranges::copy_if(body_->cornersFrom(cap), std::back_inserter(rising), [&](Corner c) {
            return radiusOf(body_->vertex(c)) == 0 && radiusOf(body_->head(c)) == 0;
        });
        // From the top down, each side but the first leads to a cavity's outline.
        std::ranges::sort(rising, std::greater{}, [&](Corner c) { return body_->position(c).z; });
        for (const Corner side : rising) {
            const std::array ends{body_->vertex(side), body_->head(side)};
            if (side == rising.front()) {
                klfe(*body_, side);
            } else {
                kemr(*body_, side);
            }
            for (const VertexId end : ends) {
                // Below a level band it is left in the middle of a diameter.
                if (std::ranges::distance(body_->corners(end)) == 2) {
                    klev(*body_, body_->corner(end));
                }
            }
        }
    }

    Body* body_;
    int sides_;
    double degrees_;
    const Context* context_;
    std::vector<Corner> spokes_;      ///< Sides between the pieces of a level band, each in the later piece.
    std::vector<Corner> lastSpokes_;  ///< Those at which a full turn closes.
};

/// Each stretch of the profile from the axis back to the axis makes a shell: the outside, or a cavity.
void turnStretches(Lathe& lathe, Outline profile) {
    std::ranges::rotate(profile, std::ranges::find_if(profile, isOnAxis));
    profile.push_back(profile.front());
    for (auto start = profile.begin(); start + 1 != profile.end();) {
        const auto end = std::find_if(start + 1, profile.end(), isOnAxis);
        if (end != start + 1) {
            lathe.turnWire({start, end + 1});
        }
        start = end;
    }
}

}  // namespace

Body makeRevolution(const Outline& profile, int sides, double degrees, const Context& context) {
    requireRevolution(profile.size(), sides, degrees);
    const Outline tidy = tidyProfile(profile);

    Body body;
    Lathe lathe(body, sides, degrees, context);
    if (degrees < fullTurnDegrees) {
        lathe.turnSector(tidy);
    } else if (std::ranges::any_of(tidy, isOnAxis)) {
        turnStretches(lathe, tidy);
    } else {
        lathe.turnRing(tidy);
    }
    markChecked(body);
    return body;
}

}  // namespace pinion
