#include "modeler/planar/overlay_shapes.h"

#include <algorithm>

#include "modeler/boolean/settle/network.h"
#include "modeler/geometry/grid.h"
#include "modeler/geometry/orient2d.h"
#include "modeler/polygons/overlay.h"
#include "modeler/polygons/region.h"

namespace pinion {
namespace {

const Vec3 outOfThePage(0, 0, 1);

/// Closed loops in layers, and the same with their edges split wherever they meet.
class ShapeOverlay {
public:
    explicit ShapeOverlay(const Context& context) : context_(&context) {}

    ShapeOverlay(std::span<const Shape> shapes, const Context& context) : context_(&context) {
        for (const Index layer : indicesOf(shapes)) {
            add(shapes[layer].loops, layer);
        }
    }

    void add(const Rows<Vec2>& loops, Index layer) {
        requireShapePoints(points_.size() + loops.items().size());
        for (const Index loop : indicesOf(loops)) {
            const Index first = sizeOf(points_);
            const Index size = sizeOf(loops[loop]);
            for (Index k = 0; k < size; ++k) {
                if (!isWithinLimit(points_.emplace_back(loops[loop][k], 0))) {
                    throw Error("An outline needs finite points, within {} of the origin.", coordinateLimit);
                }
                chain_.add({first + k, first + ((k + 1) % size)}, 1, layer);
            }
        }
    }

    /// The places with a label other than 0. Edges that stay tangled are split again, at twice the tolerance.
    Shape where(const Labeler& isInside) {
        constexpr int mostDoublings = 14;
        if (chain_.empty()) {
            return {};
        }
        if (network_.flats.empty()) {
            requireFewCrossings();
            split(toleranceOf(boxAround(points_), 0));
        }
        for (int doublings = 0; doublings < mostDoublings; ++doublings) {
            if (std::optional<Shape> shape = traced(isInside)) {
                return std::move(*shape);
            }
            split(2 * network_.tolerance);
        }
        throw Error("The outlines cross too closely to be told apart.");
    }

private:
    /// Crossings grow with the square of the points, so they are counted before any is stored.
    void requireFewCrossings() const {
        constexpr std::size_t mostPairs = 200 * mostShapeCrossings;
        const std::span<const Link> links = chain_.links();
        std::vector<Box> boxes(links.size());
        std::ranges::transform(links, boxes.begin(), [&](const Link& link) {
            return boxAround(std::array{points_[link.ends.from], points_[link.ends.to]});
        });
        const auto parts = [&](Segment edge, Segment other) {
            const auto sideOf = [&](Index k) { return orient2d(points_[edge.from], points_[edge.to], points_[k]); };
            return sideOf(other.from) * sideOf(other.to) < 0;
        };
        std::size_t pairs = 0;
        std::size_t crossings = 0;
        forEachOverlap(boxes, [&](Index a, Index b) {
            context_->throwIfCancelled();
            crossings += parts(links[a].ends, links[b].ends) && parts(links[b].ends, links[a].ends) ? 1 : 0;
            if (crossings > mostShapeCrossings || ++pairs > mostPairs) {
                throw Error("The outlines are too tangled: their sides may cross at most {} times.",
                            mostShapeCrossings);
            }
        });
    }

    void split(double tolerance) {
        network_ = {};
        network_.points = points_;
        network_.roles.assign(points_.size(), PointRole::Old);
        network_.tolerance = tolerance;
        network_.context = context_;
        LooseFace& flat = network_.flats.emplace_back();
        flat.surface.plane.normal = outOfThePage;
        flat.chain = chain_;
        flat.chain.normalize();
        untangle(network_);
        polishCrossings(0);
        polishCrossings(1);
    }

    /// A crossing with a level or upright side takes that side's coordinate exactly.
    void polishCrossings(int axis) {
        std::vector<double> given(points_.size());
        std::ranges::transform(points_, given.begin(), [axis](const Vec3& point) { return point[axis]; });
        std::ranges::sort(given);
        const double rounding = 0x1p-15 * network_.tolerance;
        for (Vec3& point : std::span(network_.points).subspan(points_.size())) {
            const auto near = std::ranges::lower_bound(given, point[axis] - rounding);
            if (near != given.end() && *near <= point[axis] + rounding) {
                point[axis] = *near;
            }
        }
    }

    std::optional<Shape> traced(const Labeler& isInside) const {
        Projection projection;
        auto boundaries = overlay(network_.flats.front().chain, network_.points, outOfThePage, isInside, projection);
        if (!boundaries || (*boundaries)[1].empty()) {
            return boundaries ? std::optional(Shape()) : std::nullopt;
        }
        Network result = network_;
        result.flats.front().chain = std::move((*boundaries)[1]);
        removeStraightPoints(result);
        projection.project(result.flats.front().chain.segments(), result.points, outOfThePage);
        const std::optional<RegionLoops> regions = traceRegions(projection.points(), projection.segments());
        if (!regions) {
            return std::nullopt;
        }
        Shape shape{{}, regions->isRing};
        for (const Index loop : indicesOf(regions->loops)) {
            // A loop starts at the point that was given first.
            std::vector<Index> corners(regions->loops[loop].begin(), regions->loops[loop].end());
            std::ranges::rotate(corners,
                                std::ranges::min_element(corners, {}, [&](Index k) { return projection.original(k); }));
            for (const Index corner : corners) {
                shape.loops.push(projection.points()[corner] + 0.0);
            }
            shape.loops.endRow();
        }
        return shape;
    }

    const Context* context_;
    std::vector<Vec3> points_;
    Chain chain_;
    Network network_;
};

// A shape winds once round its places, so a winding lists the shapes that cover a place.

int isInAny(Winding covers) {
    return covers.empty() ? 0 : 1;
}

int isInOddNumber(Winding covers) {
    return static_cast<int>(covers.size() % 2);
}

Labeler isInAll(std::size_t count) {
    return [count](Winding covers) { return covers.size() == count ? 1 : 0; };
}

Labeler isOnlyIn(Index layer) {
    return [layer](Winding covers) { return covers.size() == 1 && covers.front().key == layer ? 1 : 0; };
}

}  // namespace

Shape filledShape(const Rows<Vec2>& loops, Fill fill, const Context& context) {
    ShapeOverlay layers(context);
    layers.add(loops, 0);
    return layers.where([fill](Winding winding) {
        const int number = valueAt(winding, 0);
        if (fill == Fill::EvenOdd) {
            return std::abs(number % 2);
        }
        return number > 0 || (number < 0 && fill == Fill::NonZero) ? 1 : 0;
    });
}

Shape unionOfShapes(std::span<const Shape> shapes, const Context& context) {
    return shapes.size() == 1 ? shapes.front() : ShapeOverlay(shapes, context).where(isInAny);
}

Shape intersectionOfShapes(std::span<const Shape> shapes, const Context& context) {
    return ShapeOverlay(shapes, context).where(isInAll(shapes.size()));
}

Shape differenceOfShapes(std::span<const Shape> shapes, const Context& context) {
    return ShapeOverlay(shapes, context).where(isOnlyIn(0));
}

Shape xorOfShapes(std::span<const Shape> shapes, const Context& context) {
    return ShapeOverlay(shapes, context).where(isInOddNumber);
}

Shape stackOfShapes(std::span<const Shape> shapes, const std::vector<bool>& erases, const Context& context) {
    return ShapeOverlay(shapes, context).where([&](Winding covers) {
        return covers.empty() || erases[covers.back().key] ? 0 : 1;
    });
}

ShapeCombinations combineShapes(const Shape& a, const Shape& b, const Context& context) {
    ShapeOverlay layers(context);
    layers.add(a.loops, 0);
    layers.add(b.loops, 1);
    return {layers.where(isInAny), layers.where(isInAll(2)), layers.where(isOnlyIn(0)), layers.where(isOnlyIn(1)),
            layers.where(isInOddNumber)};
}

}  // namespace pinion
