#include "modeler/shapes/loft.h"

#include <functional>

#include "modeler/boolean/from_mesh.h"
#include "modeler/geometry/angle.h"
#include "modeler/geometry/tolerance.h"
#include "modeler/planar/plain_shapes.h"
#include "modeler/polygons/region.h"
#include "modeler/polygons/triangulate.h"
#include "modeler/shapes/limits.h"
#include "modeler/shapes/sweeps.h"

namespace pinion {
namespace {

/// The skin over a shape's places at each of `steps` + 1 stations, which advance the way that the shape faces.
class Loft {
public:
    Loft(const Shape& shape, int steps, const std::function<Vec3(const Vec2& point, int station)>& place)
        : corners_(shape.loops.items()), next_(corners_.size()) {
        for (const Index loop : indicesOf(shape.loops)) {
            const Index first = shape.loops.start(loop);
            for (const Index k : indicesOf(shape.loops[loop])) {
                next_[first + k] = first + ((k + 1) % sizeOf(shape.loops[loop]));
            }
        }
        for (int station = 0; station <= steps; ++station) {
            for (const Vec2& corner : corners_) {
                mesh_.points.push_back(place(corner, station) + 0.0);
            }
        }
        for (int station = 0; station < steps; ++station) {
            for (const Index k : indicesOf(corners_)) {
                addSide(at(station, k), at(station, next_[k]), at(station + 1, next_[k]), at(station + 1, k));
            }
        }
    }

    /// The first station's cap faces backwards.
    void addCap(int station) {
        const std::optional<Triangulation> cap = triangulate(corners_, next_);
        if (!cap) {
            throw Error("The outline crosses itself.");
        }
        for (Index side = 0; side < cap->corners.size(); side += 3) {
            const auto corner = [&](Index k) { return at(station, cap->corners[side + (station == 0 ? 2 - k : k)]); };
            mesh_.faces.addRow({corner(0), corner(1), corner(2)});
        }
    }

    Body solid(const Context& context) { return fromMesh(std::move(mesh_), context).body; }

private:
    Index at(int station, Index corner) const { return (station * sizeOf(corners_)) + corner; }

    void addSide(Index a, Index b, Index c, Index d) {
        constexpr double tie = 1 + 1e-9;  // Rounding must not choose between equal diagonals.
        const std::vector<Vec3>& points = mesh_.points;
        if (squaredLength(points[a] - points[c]) <= tie * squaredLength(points[b] - points[d])) {
            mesh_.faces.addRow({a, b, c});
            mesh_.faces.addRow({a, c, d});
        } else {
            mesh_.faces.addRow({a, b, d});
            mesh_.faces.addRow({b, c, d});
        }
    }

    std::span<const Vec2> corners_;
    std::vector<Index> next_;
    Mesh mesh_;
};

}  // namespace

Body makeTwistedPrism(const Shape& shape, double height, const Twist& twist, const Context& context) {
    if (twist.degrees == 0 && twist.topScale == Vec2(1)) {
        return makePrism(shape, height);
    }
    requireShapeSize(height, "A prism's height");
    if (twist.slices < 1 || twist.topScale.x < 0 || twist.topScale.y < 0) {
        throw Error("A twisted prism needs at least one slice, and a top that is not mirrored.");
    }
    requireShapeFaces(2.0 * twist.slices * static_cast<double>(shape.loops.items().size()), "A twisted prism");
    Loft loft(shape, twist.slices, [&](const Vec2& point, int station) {
        const double part = static_cast<double>(station) / twist.slices;
        const Vec2 way = directionAt(twist.degrees * station, fullTurnDegrees * twist.slices);
        const Vec2 turned = (way.x * point) + (way.y * Vec2(-point.y, point.x));
        return between({turned, 0}, {turned * twist.topScale, height}, part);
    });
    loft.addCap(0);
    if (twist.topScale.x > 0 && twist.topScale.y > 0) {
        loft.addCap(twist.slices);
    }
    return loft.solid(context);
}

Body revolveShape(const Shape& profile, int sides, double degrees, const Context& context) {
    const std::span<const Vec2> points = profile.loops.items();
    if (profile.loops.size() == 1 && boundsRegion(profile.loops)) {
        return makeRevolution({points.begin(), points.end()}, sides, degrees, context);
    }
    requireRevolution(points.size(), sides, degrees);
    const Box bounds = boundsOfShape(profile);
    const double tolerance = toleranceOf(bounds, 0);
    if (bounds.min.x < -tolerance) {
        throw Error("A revolution's profile must not cross the axis, but has a radius of {}.", bounds.min.x);
    }
    // A profile faces against the turn, so the stations run backwards.
    Loft loft(profile, sides, [&](const Vec2& point, int station) {
        const Vec2 way = directionAt(degrees * (sides - station), fullTurnDegrees * sides);
        return Vec3(point.x > tolerance ? point.x * way : Vec2(0), point.y);
    });
    if (degrees < fullTurnDegrees) {
        loft.addCap(0);
        loft.addCap(sides);
    }
    return loft.solid(context);
}

}  // namespace pinion
