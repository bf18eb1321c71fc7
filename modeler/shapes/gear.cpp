#include "modeler/shapes/gear.h"

#include <cmath>
#include <numbers>
#include <ranges>

#include <glm/trigonometric.hpp>

#include "modeler/geometry/angle.h"
#include "modeler/shapes/limits.h"
#include "modeler/shapes/sweeps.h"

namespace pinion {
namespace {

/// How far a tooth reaches beyond the pitch circle, and a gap within it, in modules.
constexpr double gearAddendum = 1;
constexpr double gearDedendum = 1.25;

/// One side of a tooth, for a module of 1. The side of the rack's tooth cuts an involute, and its corner a trochoid.
class ToothFlank {
public:
    /// Each is a radius, and an angle in radians from the middle of the tooth.
    using Points = std::vector<Vec2>;

    explicit ToothFlank(const Gear& gear)
        : pitch_(gear.teeth / 2.0),
          root_(pitch_ - gearDedendum),
          pressure_(glm::radians(gear.pressureAngle)),
          base_(pitch_ * std::cos(pressure_)),
          halfWidth_((std::numbers::pi - gear.backlash / gear.module) / 4) {}

    /// From the root to the tip.
    Points points() const {
        constexpr int filletSteps = 5;
        constexpr int involuteSteps = 8;
        Points points;
        const double end = endOfTrochoid();
        for (int step = 0; step < filletSteps; ++step) {
            points.push_back(onTrochoid(end * step / filletSteps));
        }
        const double first = rollAt(onTrochoid(end).x);
        const double last = rollAt(pitch_ + gearAddendum);
        for (int step = 0; step <= involuteSteps; ++step) {
            points.push_back(onInvolute(std::lerp(first, last, static_cast<double>(step) / involuteSteps)));
        }
        return points;
    }

private:
    /// How far round the base circle the involute has unwound at a radius.
    double rollAt(double radius) const { return std::sqrt(std::max(0.0, std::pow(radius / base_, 2) - 1)); }

    Vec2 onInvolute(double roll) const {
        return {base_ * std::hypot(1.0, roll),
                halfWidth_ / pitch_ + (std::tan(pressure_) - pressure_) - (roll - std::atan(roll))};
    }

    /// Where the rack's corner is, once it has gone `travel` beyond its deepest.
    Vec2 onTrochoid(double travel) const {
        const double corner = halfWidth_ + gearDedendum * std::tan(pressure_);
        return {std::hypot(root_, travel), (corner + travel) / pitch_ - std::atan(travel / root_)};
    }

    /// The travel at which it meets the involute: as a tangent, unless it undercuts that.
    double endOfTrochoid() const {
        constexpr int halvings = 52;
        double high = gearDedendum / std::tan(pressure_);
        if (gearDedendum <= pitch_ * std::pow(std::sin(pressure_), 2)) {
            return high;
        }
        double low = std::sqrt(base_ * base_ - root_ * root_);
        for (int halving = 0; halving < halvings; ++halving) {
            const double middle = (low + high) / 2;
            const Vec2 cut = onTrochoid(middle);
            (cut.y < onInvolute(rollAt(cut.x)).y ? low : high) = middle;
        }
        return high;
    }

    double pitch_;
    double root_;
    double pressure_;
    double base_;
    double halfWidth_;  ///< Of a tooth, on the pitch circle.
};

void requireSoundGear(const Gear& gear) {
    requireShapeSize(gear.module, "A gear's module");
    if (gear.teeth < Gear::fewestTeeth || gear.teeth > Gear::mostTeeth) {
        throw Error("A gear has from {} to {} teeth, not {}.", Gear::fewestTeeth, Gear::mostTeeth, gear.teeth);
    }
    requireShapeSize(gear.pitchRadius() + gearAddendum * gear.module, "A gear's radius");
    if (std::isnan(gear.pressureAngle) || gear.pressureAngle < Gear::leastPressureAngle ||
        gear.pressureAngle > Gear::mostPressureAngle) {
        throw Error("A gear's pressure angle is from {} to {} degrees, not {}.", Gear::leastPressureAngle,
                    Gear::mostPressureAngle, gear.pressureAngle);
    }
    if (gear.backlash != 0) {
        requireShapeSize(gear.backlash, "A gear's backlash");
    }
}

Outline outlineOfGear(const Gear& gear) {
    const ToothFlank::Points flank = ToothFlank(gear).points();
    if (std::ranges::any_of(flank, [](const Vec2& point) { return point.y <= 0; })) {
        throw Error("A backlash of {} leaves too little of teeth whose module is {}.", gear.backlash, gear.module);
    }
    Outline outline;
    for (int tooth = 0; tooth < gear.teeth; ++tooth) {
        const Vec2 out = directionAt(tooth, gear.teeth);
        const auto add = [&](double radius, double angle) {
            outline.push_back(gear.module * radius * (std::cos(angle) * out + std::sin(angle) * Vec2(-out.y, out.x)));
        };
        for (const Vec2& point : flank) {
            add(point.x, -point.y);
        }
        for (const Vec2& point : std::views::reverse(flank)) {
            add(point.x, point.y);
        }
    }
    return outline;
}

Outline outlineOfGearBore(const Gear& gear, double bore, int sides) {
    requireShapeSize(bore, "A gear's bore");
    requireShapeSides(sides, "A gear's bore");
    requireShapeFaces(sides, "A gear's bore");
    const double room = 2 * (gear.pitchRadius() - gearDedendum * gear.module) * std::cos(std::numbers::pi / gear.teeth);
    if (bore > room) {
        throw Error("A bore of {} would reach this gear's teeth; the most is about {:.3g}.", bore, room);
    }
    Outline outline(sides);
    for (int side = 0; side < sides; ++side) {
        outline[side] = directionAt(side, sides) * (bore / 2);
    }
    return outline;
}

}  // namespace

Body makeGear(const Gear& gear, double height, double bore, int boreSides) {
    requireSoundGear(gear);
    requireShapeSize(height, "A gear's thickness");
    std::vector<Outline> holes;
    if (bore != 0) {
        holes.push_back(outlineOfGearBore(gear, bore, boreSides));
    }
    return makePrism(outlineOfGear(gear), holes, height);
}

Transform meshingPlacement(const Gear& gear, const Gear& mate, double degrees) {
    // Counted in teeth from +x, the places at which the two touch add up to a half: a tooth faces a gap.
    const double toothAngle = fullTurnDegrees / mate.teeth;
    const double turn = degrees + fullTurnDegrees / 2 + (degrees * gear.teeth / fullTurnDegrees - 0.5) * toothAngle;
    Transform placement = Transform::rotation({0, 0, 1}, turn - toothAngle * std::floor(turn / toothAngle + 1e-9));
    placement.shift = Vec3(directionAt(degrees) * (gear.pitchRadius() + mate.pitchRadius()), 0);
    return placement;
}

}  // namespace pinion
