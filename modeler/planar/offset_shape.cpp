#include "modeler/planar/offset_shape.h"

#include "modeler/geometry/angle.h"
#include "modeler/geometry/box.h"
#include "modeler/planar/overlay_shapes.h"

// The moved loop is the sum of the old one, a strip on each side and a wedge in each gap. So the result is where it
// winds positively, however it crosses itself.
namespace pinion {
namespace {

class MovedLoops {
public:
    MovedLoops(double distance, const Joint& joint) : distance_(distance), joint_(joint) {}

    const Rows<Vec2>& loops() const { return loops_; }

    void add(std::span<const Vec2> loop) {
        for (const Index k : indicesOf(loop)) {
            const Vec2& corner = loop[k];
            addCorner(corner, corner - loop[(k + loop.size() - 1) % loop.size()], loop[(k + 1) % loop.size()] - corner,
                      k == 0);
            requireShapePoints(loops_.items().size());
        }
        loops_.endRow();
    }

private:
    Vec2 shiftOf(const Vec2& along) const { return distance_ * Vec2(along.y, -along.x); }

    void addCorner(const Vec2& corner, const Vec2& arriving, const Vec2& leaving, bool isFirst) {
        const Vec2 in = arriving / glm::length(arriving);
        const Vec2 out = leaving / glm::length(leaving);
        const double cosine = glm::dot(in, out);
        const double sine = (in.x * out.y) - (in.y * out.x);
        const double turn = std::atan2(sine, cosine);
        const auto miter = [&] { return corner + ((shiftOf(in) + shiftOf(out)) / (1 + cosine)); };
        if (sine * distance_ <= 0) {
            // Where the overlap lies in both strips, it need not be counted twice. Doing so at every corner of a
            // loop could leave a place not counted at all.
            const double room = std::min(glm::length(arriving), glm::length(leaving));
            if (!isFirst && cosine >= 0 && std::abs(sine * distance_) <= room) {
                loops_.push(miter());
            } else {
                pushAll({corner + shiftOf(in), corner, corner + shiftOf(out)});
            }
        } else if (joint_.kind == Joint::Kind::Round) {
            addArc(corner, shiftOf(in), turn / (2 * std::numbers::pi));
            loops_.push(corner + shiftOf(out));
        } else if (joint_.kind == Joint::Kind::Mitered && std::cos(turn / 2) * joint_.miterLimit >= 1) {
            loops_.push(miter());
        } else {
            const double onward = distance_ * std::tan(turn / 4);
            pushAll({corner + shiftOf(in) + (onward * in), corner + shiftOf(out) - (onward * out)});
        }
    }

    /// Without its last point.
    void addArc(const Vec2& center, const Vec2& start, double turns) {
        const int steps = std::max(1, static_cast<int>(std::round(std::abs(turns) * joint_.sides)));
        for (int step = 0; step < steps; ++step) {
            const Vec2 way = directionAt(turns * step, steps);
            loops_.push(center + (way.x * start) + (way.y * Vec2(-start.y, start.x)));
        }
    }

    void pushAll(std::initializer_list<Vec2> points) {
        for (const Vec2& point : points) {
            loops_.push(point);
        }
    }

    double distance_;
    Joint joint_;
    Rows<Vec2> loops_;
};

double widthOfLoop(std::span<const Vec2> loop) {
    Box bounds;
    for (const Vec2& point : loop) {
        bounds.add(Vec3(point, 0));
    }
    return bounds.girth();
}

}  // namespace

Shape offsetShape(const Shape& shape, double distance, const Joint& joint, const Context& context) {
    if (distance == 0) {
        return shape;
    }
    MovedLoops moved(distance, joint);
    bool regionVanishes = false;
    for (const Index loop : indicesOf(shape.loops)) {
        // The sides of a loop that closes up would all cross each other, to no purpose.
        const bool vanishes = 2 * (shape.isRing[loop] ? distance : -distance) >= widthOfLoop(shape.loops[loop]);
        regionVanishes = shape.isRing[loop] ? regionVanishes : vanishes;
        if (!vanishes && !regionVanishes) {
            moved.add(shape.loops[loop]);
        }
    }
    return filledShape(moved.loops(), Fill::Positive, context);
}

}  // namespace pinion
