#include "modeler/analysis/polygon_names.h"

#include <algorithm>
#include <array>
#include <cctype>

#include <glm/trigonometric.hpp>

namespace pinion {
namespace {

/// Wide enough for a file in single precision, and narrower than the labels can show.
constexpr double likeness = 1e-5;

bool areAlike(double a, double b) {
    return std::abs(a - b) <= likeness * std::max(a, b);
}

/// True if each value is like the one `period` places on.
bool repeatsEvery(const std::vector<double>& values, Index period) {
    return std::ranges::all_of(indicesOf(values), [&](Index k) { return areAlike(values[k], values[k % period]); });
}

bool hasReflexCorner(const LessonPolygon& polygon) {
    return std::ranges::max(polygon.angles) > 180;
}

std::string triangleName(const LessonPolygon& triangle) {
    const std::vector<double>& sides = triangle.sides;
    if (triangle.hasEqualSides()) {
        return "equilateral triangle";
    }
    const bool isosceles = areAlike(sides[0], sides[1]) || areAlike(sides[1], sides[2]) || areAlike(sides[2], sides[0]);
    if (areAlike(std::ranges::max(triangle.angles), 90)) {
        return isosceles ? "right isosceles triangle" : "right triangle";
    }
    return isosceles ? "isosceles triangle" : "scalene triangle";
}

std::string quadrilateralName(const LessonPolygon& polygon) {
    const std::vector<double>& sides = polygon.sides;
    const std::vector<double>& angles = polygon.angles;
    if (hasReflexCorner(polygon)) {
        return "concave quadrilateral";
    }
    if (repeatsEvery(angles, 1)) {
        return polygon.hasEqualSides() ? "square" : "rectangle";
    }
    if (repeatsEvery(angles, 2)) {
        return polygon.hasEqualSides() ? "rhombus" : "parallelogram";
    }
    for (const Index leg : {0U, 1U}) {
        if (areAlike(angles[leg] + angles[leg + 1], 180)) {
            return areAlike(sides[leg], sides[leg + 2]) ? "isosceles trapezium" : "trapezium";
        }
        if (areAlike(sides[leg], sides[leg + 1]) && areAlike(sides[leg + 2], sides[(leg + 3) % 4])) {
            return "kite";
        }
    }
    return "quadrilateral";
}

/// The corners that turn by more than rounding, without repeats.
std::vector<Vec3> trueCornersOf(std::span<const Vec3> loop) {
    const double least = 0.1 * likeness * largestMagnitude(boxAround(loop).size());
    std::vector<Vec3> distinct;
    for (const Index k : indicesOf(loop)) {
        if (glm::distance(loop[k], loop[(k + 1) % loop.size()]) > least) {
            distinct.push_back(loop[k]);
        }
    }
    std::vector<Vec3> corners;
    for (const Index k : indicesOf(distinct)) {
        const Vec3 arriving = unit(distinct[k] - distinct[(k + distinct.size() - 1) % distinct.size()]);
        if (glm::distance(arriving, unit(distinct[(k + 1) % distinct.size()] - distinct[k])) > likeness) {
            corners.push_back(distinct[k]);
        }
    }
    return corners;
}

}  // namespace

LessonPolygon::LessonPolygon(std::span<const Vec3> loop) : corners(trueCornersOf(loop)) {
    const auto at = [this](std::size_t k) { return corners[k % corners.size()]; };
    Vec3 front(0);
    for (const Index k : indicesOf(corners)) {
        front += glm::cross(at(k) - at(0), at(k + 1) - at(0));
    }
    for (const Index k : indicesOf(corners)) {
        const Vec3 arriving = at(k) - at(k + corners.size() - 1);
        const Vec3 leaving = at(k + 1) - at(k);
        sides.push_back(glm::length(leaving));
        angles.push_back(180 - glm::degrees(std::atan2(glm::dot(glm::cross(arriving, leaving), unit(front)),
                                                       glm::dot(arriving, leaving))));
    }
}

bool LessonPolygon::hasEqualSides() const {
    return repeatsEvery(sides, 1);
}

std::string LessonPolygon::name() const {
    constexpr std::array named{"pentagon", "hexagon", "heptagon",   "octagon",
                               "nonagon",  "decagon", "hendecagon", "dodecagon"};
    constexpr std::array points{"three", "four", "five", "six", "seven", "eight"};
    const std::size_t count = corners.size();
    if (count < 3) {
        return "sliver";
    }
    if (count <= 4) {
        return count == 3 ? triangleName(*this) : quadrilateralName(*this);
    }
    const bool concave = hasReflexCorner(*this);
    if (concave && count % 2 == 0 && count / 2 - 3 < points.size() && hasEqualSides() && repeatsEvery(angles, 2)) {
        return fmt::format("{}-pointed star", points.at((count / 2) - 3));
    }
    const std::string plain = count - 5 < named.size() ? named.at(count - 5) : fmt::format("{}-gon", count);
    if (hasEqualSides() && repeatsEvery(angles, 1)) {
        return "regular " + plain;
    }
    return concave && count - 5 < named.size() ? "concave " + plain : plain;
}

std::string shapeNameOf(const Section& section) {
    const auto regions = std::ranges::count(section.isRing, false);
    if (regions != 1) {
        return regions == 0 ? "No section" : fmt::format("{} separate regions", regions);
    }
    std::string name = LessonPolygon(section.loops[0]).name();
    name.front() = static_cast<char>(std::toupper(name.front()));
    const Index holes = section.loops.size() - 1;
    if (holes != 1) {
        return holes == 0 ? name : fmt::format("{} with {} holes", name, holes);
    }
    const std::string hole = LessonPolygon(section.loops[1]).name();
    if (hole.ends_with("-gon")) {
        return name + " with a hole";
    }
    return fmt::format("{} with {} {} hole", name, std::string_view("eio").find(hole.front()) < 3 ? "an" : "a", hole);
}

}  // namespace pinion
