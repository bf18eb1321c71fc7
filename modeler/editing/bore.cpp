#include "modeler/editing/bore.h"

#include <numbers>
#include <set>

#include <glm/mat2x2.hpp>
#include <glm/matrix.hpp>

#include "modeler/analysis/places.h"
#include "modeler/editing/placed_error.h"
#include "modeler/editing/rewiring.h"
#include "modeler/surface/face_tree.h"

namespace pinion {
namespace {

/// In radians: a little more than a side of eight spans.
constexpr double widestBoreSide = 0.8;
/// As a part of the radius, or in radians: enough for a file that keeps few digits.
constexpr double boreSlack = 2e-3;

bool isBendOfBore(const Body& body, Corner side) {
    const double agreement = glm::dot(body.plane(body.face(side)).normal, body.plane(body.face(side.mate())).normal);
    return side.hasEdge() && !foldsOutward(body, side) && agreement > std::cos(widestBoreSide) &&
           !isFlat(body, side.edge(), toleranceOf(body));
}

/// The faces that slight concave bends along one direction join, and those bends.
struct WallBends {
    std::set<FaceId> faces;
    std::vector<Corner> bends;
    Vec3 axis{0.0};
};

WallBends wallAlong(const Body& body, Corner first) {
    const Vec3 along = unit(vectorOf(body, first));
    const double tolerance = toleranceOf(body);
    WallBends wall{{body.face(first)}, {}};
    for (std::vector pending{body.face(first)}; !pending.empty();) {
        const FaceId face = pending.back();
        pending.pop_back();
        for (const Corner side : body.corners(face)) {
            const Vec3 way = vectorOf(body, side);
            const bool isBend = glm::length(glm::cross(unit(way), along)) <= boreSlack && isBendOfBore(body, side);
            if (isBend && glm::dot(way, along) > 0) {
                wall.bends.push_back(side);
                wall.axis += way;
            }
            if ((isBend || isFlat(body, side.edge(), tolerance)) && wall.faces.insert(body.face(side.mate())).second) {
                pending.push_back(body.face(side.mate()));
            }
        }
    }
    wall.axis = unit(wall.axis * (wall.axis[largestAxis(wall.axis)] < 0 ? -1.0 : 1.0)) + 0.0;
    return wall;
}

/// Of the circle that fits the points best. It is not finite if they lie in line.
Vec2 centerAmong(const std::vector<Vec2>& points) {
    Vec2 mean(0);
    for (const Vec2& point : points) {
        mean += point;
    }
    mean /= static_cast<double>(points.size());
    glm::dmat2 moments(0);
    Vec2 pull(0);
    for (const Vec2& point : points) {
        const Vec2 spoke = point - mean;
        moments += glm::outerProduct(spoke, spoke);
        pull += spoke * glm::dot(spoke, spoke) / 2.0;
    }
    return mean + glm::inverse(moments) * pull;
}

/// How many different directions the spokes have, or 0 if they leave a gap.
int sidesAmong(const std::vector<Vec2>& spokes) {
    std::vector<double> angles(spokes.size());
    std::ranges::transform(spokes, angles.begin(), [](const Vec2& spoke) { return std::atan2(spoke.y, spoke.x); });
    std::ranges::sort(angles);
    int sides = 0;
    for (double last = angles.back() - (2 * std::numbers::pi); const double angle : angles) {
        const double gap = angle - std::exchange(last, angle);
        if (gap > widestBoreSide) {
            return 0;
        }
        sides += gap > boreSlack / 10 ? 1 : 0;
    }
    return sides;
}

/// A short decimal, if the length is one but for the noise in the body's numbers.
double withoutNoise(double length, double tolerance) {
    const double scale = std::pow(10.0, -std::ceil(std::log10(tolerance)));
    const double rounded = std::round(length * scale) / scale;
    return std::abs(rounded - length) <= tolerance ? rounded : length;
}

std::optional<Bore> boreThrough(const Body& body, const WallBends& wall) {
    const glm::dmat3 axes = frameAlong(wall.axis, Vec3(0)).linear;
    std::vector<Vec2> spokes(wall.bends.size());
    std::ranges::transform(wall.bends, spokes.begin(), [&](Corner bend) { return Vec2(body.position(bend) * axes); });
    const Vec2 center = centerAmong(spokes);
    double radius = 0;
    for (Vec2& spoke : spokes) {
        spoke -= center;
        radius += glm::length(spoke) / sizeOf(spokes);
    }
    const bool fits = std::ranges::all_of(
        spokes, [&](const Vec2& spoke) { return std::abs(glm::length(spoke) - radius) <= boreSlack * radius; });
    const int sides = fits && std::isfinite(radius) ? sidesAmong(spokes) : 0;
    if (sides == 0) {
        return std::nullopt;
    }
    Box extent;
    for (const FaceId face : wall.faces) {
        for (const Corner corner : body.corners(face)) {
            extent.add(body.position(corner) * axes);
        }
    }
    const Vec3 across = unit(axes * Vec3(std::ranges::max(spokes, {}, [](const Vec2& spoke) { return spoke.x; }), 0));
    return Bore{{glm::dmat3(across, glm::cross(wall.axis, across), wall.axis), axes * Vec3(center, extent.min.z)},
                withoutNoise(2 * radius, toleranceOf(body)),
                extent.size().z,
                sides,
                {wall.faces.begin(), wall.faces.end()}};
}

/// True of a narrow face that looks in on the axis, as one of a countersink or of a counterbore's wall does.
bool looksInOn(const Body& body, const Bore& bore, FaceId face) {
    constexpr double widestRecess = 1.5;  // In diameters, from the axis. Anything wider is a pocket with a hole in it.
    const Vec2 inward(body.plane(face).normal * bore.frame.linear);
    return glm::length(inward) > boreSlack && std::ranges::all_of(body.corners(face), [&](Corner corner) {
               const Vec2 spoke((body.position(corner) - bore.frame.shift) * bore.frame.linear);
               const double radius = glm::length(spoke);
               return radius <= widestRecess * bore.diameter &&
                      -glm::dot(spoke, glm::normalize(inward)) >=
                          (std::cos(widestBoreSide / 2) * radius) - (boreSlack * bore.diameter);
           });
}

bool isFloorOf(const Body& body, const Bore& bore, FaceId face) {
    return std::ranges::all_of(body.corners(body.outerLoop(face)), [&](Corner side) {
        return !foldsOutward(body, side) && looksInOn(body, bore, body.face(side.mate()));
    });
}

}  // namespace

bool Bore::continuesAs(const Bore& other) const {
    const auto isOnAxis = [&](double height) {
        const Vec3 point = other.frame({0, 0, height});
        return glm::distance(point, frame({0, 0, heightOf(point)})) <= boreSlack * diameter;
    };
    return std::abs(other.diameter - diameter) <= boreSlack * diameter && isOnAxis(0) && isOnAxis(other.length);
}

std::optional<Bore> boreOf(const Body& body, FaceId face) {
    constexpr int mostTries = 8;
    int tries = 0;
    for (const Corner side : body.corners(face)) {
        if (tries < mostTries && side.hasEdge() && isBendOfBore(body, side)) {
            ++tries;
            if (std::optional<Bore> bore = boreThrough(body, wallAlong(body, side))) {
                return bore;
            }
        }
    }
    return std::nullopt;
}

std::optional<Bore> boreAtOrBeside(const Body& body, FaceId face) {
    constexpr int mostTries = 8;
    std::optional<Bore> bore = boreOf(body, face);
    for (const Corner side : body.corners(face) | std::views::take(mostTries)) {
        if (bore || !side.hasEdge()) {
            break;
        }
        bore = boreOf(body, body.face(side.mate()));
        if (bore && !std::ranges::binary_search(facesOfHole(body, *bore), face)) {
            bore.reset();
        }
    }
    return bore;
}

Bore boreNear(const Body& body, const Vec3& point) {
    constexpr int doublings = 10;
    constexpr std::size_t mostFacesTried = 20'000;
    const double size = body.empty() ? 0 : glm::length(boundsOf(body).size());
    std::set<FaceId> tried;
    for (int step = -doublings; step <= 0 && size > 0 && tried.size() < mostFacesTried; ++step) {
        const double reach = std::ldexp(size, step);
        std::vector<std::pair<double, FaceId>> nearest;
        forEachFaceNear(body, Box{point, point}.grown(reach), [&](FaceId face) {
            if (const double gap = tried.contains(face) ? 2 * reach : distanceToFace(body, face, point); gap <= reach) {
                nearest.emplace_back(gap, face);
            }
        });
        std::ranges::sort(nearest);
        for (const FaceId face : nearest | std::views::values) {
            if (const std::optional<Bore> bore = tried.insert(face).second ? boreOf(body, face) : std::nullopt) {
                const Vec3 onAxis = bore->frame({0, 0, std::clamp(bore->heightOf(point), 0.0, bore->length)});
                if (glm::distance(point, onAxis) <= bore->diameter) {
                    return *bore;
                }
                tried.insert(bore->wall.begin(), bore->wall.end());
            }
        }
    }
    throw PlacedError({point}, "There is no round hole near {}.", placeInWords(point));
}

std::vector<FaceId> facesOfHole(const Body& body, const Bore& bore) {
    std::set<FaceId> seen(bore.wall.begin(), bore.wall.end());
    std::vector<FaceId> faces = bore.wall;
    for (std::size_t visited = 0; visited < faces.size(); ++visited) {
        for (const Corner side : body.corners(faces[visited])) {
            const FaceId next = body.face(side.mate());
            if (seen.insert(next).second && (looksInOn(body, bore, next) || isFloorOf(body, bore, next))) {
                faces.push_back(next);
            }
        }
    }
    std::ranges::sort(faces);
    return faces;
}

}  // namespace pinion
