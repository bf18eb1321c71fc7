#include <numbers>

#include "modeler/boolean/bin.h"
#include "modeler/editing/faces.h"
#include "modeler/editing/finish.h"
#include "modeler/editing/rewiring.h"
#include "modeler/editing/slabs.h"
#include "modeler/geometry/view.h"
#include "modeler/polygons/region.h"
#include "modeler/shapes/construction.h"
#include "modeler/surface/face_polygon.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/edits.h"

namespace pinion {
namespace {

/// The loops of a face that is yet to be drawn, the outer one first.
using InnerFace = std::vector<std::vector<Vec3>>;

/// Each loop with its corners mitred, unless an edge would vanish or the loops would meet.
std::optional<InnerFace> miteredLoops(const Body& body, FaceId face, double distance) {
    const Plane plane = body.plane(face);
    const View view(plane.normal);
    const double shortest = 8 * toleranceOf(body);
    const auto movedIn = [&](Corner c) { return plane.snapped(body.position(c) + distance * miterAt(body, c)); };
    InnerFace inner;
    Rows<Vec2> inside;
    Rows<Vec2> rim;
    for (const LoopId loop : body.loops(face)) {
        std::vector<Vec3>& points = inner.emplace_back();
        for (const Corner c : body.corners(loop)) {
            points.push_back(movedIn(c));
            if (glm::dot(movedIn(body.next(c)) - points.back(), unit(vectorOf(body, c))) <= shortest) {
                return std::nullopt;
            }
        }
        inside.addRow(points | std::views::transform(view));
        rim.addRow(points | std::views::reverse | std::views::transform(view));
        const std::vector<Vec3> edge = positionsOf(body, loop);
        rim.addRow(edge | std::views::transform(view));
    }
    return boundsRegion(inside) && boundsRegion(rim) ? std::optional(inner) : std::nullopt;
}

/// What one side passes over as it moves in, as a prism that stands well clear of the face above and below.
Body stripAlong(const Body& body, Corner side, double distance) {
    const Vec3 normal = body.plane(body.face(side)).normal;
    const auto movedIn = [&](Corner c) {
        const bool isReflex = glm::dot(inwardFrom(body, body.previous(c)), vectorOf(body, c)) < 0;
        return body.position(c) + distance * (isReflex ? miterAt(body, c) : inwardFrom(body, side));
    };
    const auto lifted = [&](double height) {
        std::array points{body.position(side), body.position(body.next(side)), movedIn(body.next(side)), movedIn(side)};
        for (Vec3& point : points) {
            point += height * normal;
        }
        return points;
    };
    Body strip;
    sweep(strip, mklamina(strip, lifted(-2 * distance)), lifted(distance));
    markChecked(strip);
    return strip;
}

/// No circle that fits in the face is larger.
double widestInsetOf(const Body& body, FaceId face) {
    double perimeter = 0;
    for (const Corner side : body.corners(face)) {
        perimeter += glm::length(vectorOf(body, side));
    }
    const double area = body.fittedPlane(face).area;
    return FacePolygon(body, face).isConvex() ? 2 * area / perimeter : std::sqrt(area / std::numbers::pi);
}

std::vector<InnerFace> innerFacesOf(const Body& body, FaceId face, double distance, const Context& context) {
    if (distance >= widestInsetOf(body, face)) {
        return {};
    }
    if (std::optional<InnerFace> inner = miteredLoops(body, face, distance)) {
        return {std::move(*inner)};
    }
    // Edges vanish, or the face falls into pieces: a boolean finds what is left.
    std::vector<Body> operands = slabsOf(body, std::array{face}, -distance, context);
    for (const Corner side : body.corners(face)) {
        operands.push_back(stripAlong(body, side, distance));
    }
    const Body rest = bsub(operands, context);
    std::vector<InnerFace> inners;
    for (const FaceId top : rest.faces()) {
        if (glm::dot(rest.plane(top).normal, body.plane(face).normal) > 0.5) {
            InnerFace& inner = inners.emplace_back();
            for (const LoopId loop : rest.loops(top)) {
                inner.push_back(positionsOf(rest, loop));
            }
        }
    }
    return inners;
}

}  // namespace

Body inset(const Body& body, std::span<const FaceId> faces, double distance, const Context& context) {
    const std::vector<FaceId> chosen = chosenAmong(body, faces, "faces");
    const Body solid = solidToEdit(body, context);
    requireWidth(solid, distance, "An inset");
    Body edited = solid;
    for (const FaceId face : chosen) {
        context.throwIfCancelled();
        std::vector<InnerFace> inners = innerFacesOf(solid, face, distance, context);
        if (inners.empty()) {
            const double most = largestThatWorks(std::min(distance, widestInsetOf(solid, face)), [&](double less) {
                return !innerFacesOf(solid, face, less, context).empty();
            });
            throw Error("An inset of {:g} leaves nothing of {}; it must be less than {:g}.", distance,
                        chosen.size() == 1 ? "this face" : "one of these faces", most);
        }
        for (InnerFace& inner : inners) {
            const FaceId made = drawLoop(edited, face, inner.front());
            for (std::vector<Vec3>& ring : inner | std::views::drop(1)) {
                std::ranges::reverse(ring);
                drawLoop(edited, made, ring);
            }
        }
    }
    if (std::optional<Body> result = finishRedrawing(solid, std::move(edited))) {
        return std::move(*result);
    }
    throw Error("At an inset of {:g} the new outlines just touch. Make it a little more or less.", distance);
}

}  // namespace pinion
