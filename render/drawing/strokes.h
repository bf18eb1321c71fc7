#pragma once

#include <span>

#include "modeler/core/context.h"
#include "modeler/core/index.h"
#include "modeler/geometry/box.h"
#include "render/drawing/drawing.h"

/// Straight lines on a page. Throughout, `grain` is the distance below which the page shows no difference.
namespace pinion {

struct Stroke {
    Vec2 from{};
    Vec2 to{};
    Index figure = 0;

    Vec2 at(double share) const { return share == 1 ? to : from + share * (to - from); }
    double length() const { return glm::distance(from, to); }
    /// The distance of `point` from its line: positive on the side to which +y lies from +x.
    double offsetOf(const Vec2& point) const {
        return ((to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x)) / length();
    }
    /// Flat, at z = 0.
    Box bounds() const { return {Vec3(glm::min(from, to), 0), Vec3(glm::max(from, to), 0)}; }
    /// False only if it stays further than `margin` from `box`.
    bool comesNear(const Box& box, double margin) const;
};

/// A part of a line, which runs from 0 to 1.
struct Stretch {
    double from = 0;
    double to = 1;

    bool empty() const { return from >= to; }
    /// Keeps the part where a quantity is not negative, given its values at 0 and 1. It must vary linearly.
    void keepWhere(double first, double last);
};

/// Cuts `stroke` into what the stretches `covers` leave open and what they cover, and appends the pieces. One that
/// would be shorter than `grain` goes to its neighbours.
void divideStroke(const Stroke& stroke, std::span<Stretch> covers, double grain, std::vector<Stroke>& open,
                  std::vector<Stroke>& covered);

/// What is left of each of `strokes` where it runs along neither one of `above` nor an earlier one of its own.
std::vector<Stroke> withoutOverdraw(std::span<const Stroke> strokes, std::span<const Stroke> above, double grain,
                                    const Context& context = {});

/// Joins strokes end to end. Where more than two meet, those most nearly in line go on.
std::vector<Polyline> joinStrokes(std::span<const Stroke> strokes, double grain);

}  // namespace pinion
