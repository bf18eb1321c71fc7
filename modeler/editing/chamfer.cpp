
#include "modeler/editing/edges.h"
#include "modeler/editing/finish.h"
#include "modeler/editing/rewiring.h"
#include "modeler/editing/strips.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/euler.h"

namespace pinion {
namespace {

/// As a multiple of the chamfer's distance: how far it may run on along an edge that nearly continues its own.
constexpr double longestRunOut = 3;

/// Where the edges at one vertex end after a chamfer. A chamfered edge becomes two, one in each of its faces. Every end
/// stays in the planes of its faces, so only the face that closes the corner can be warped.
class ChamferCorner {
public:
    ChamferCorner(const Body& body, std::span<const EdgeId> edges, double distance, VertexId vertex)
        : body_(&body), edges_(edges), distance_(distance), vertex_(vertex), apex_(body.position(vertex)) {}

    bool isCut(Corner side) const { return std::ranges::binary_search(edges_, side.edge()); }

    /// For a chamfered edge, in the face of `side` or in that of its mate.
    Vec3 endOfBorder(Corner side, bool ownFace) const {
        const Corner beside = sideBeside(*body_, side, ownFace);
        if (isCut(beside)) {
            return apex_ + distance_ * miterAt(*body_, ownFace ? side : beside);
        }
        const Vec3 foot = apex_ + distance_ * inwardFrom(*body_, ownFace ? side : side.mate());
        const std::optional<double> own = reachAlong(beside, !ownFace);
        if (!own) {
            return foot;
        }
        // Of two chamfers that meet unevenly, one runs on until it meets the other's plane.
        if (const Corner beyond = sideBeside(*body_, beside, ownFace);
            std::abs(*own - slideOf(beside)) > toleranceOf(*body_) &&
            foldsOutward(*body_, side) == foldsOutward(*body_, beyond)) {
            if (const std::optional<double> along = meeting(foot, directionOf(side), beyond)) {
                return foot + *along * directionOf(side);
            }
        }
        return apex_ + *own * directionOf(beside);
    }

    /// For any other edge.
    Vec3 endOfEdge(Corner side) const { return apex_ + slideOf(side) * directionOf(side); }

private:
    Vec3 directionOf(Corner side) const { return unit(vectorOf(*body_, side)); }

    /// How far along a line it meets the plane of the chamfer of `cut`, if that is nearby.
    std::optional<double> meeting(const Vec3& start, const Vec3& direction, Corner cut) const {
        const Vec3 first = inwardFrom(*body_, cut);
        const Vec3 normal = glm::cross(vectorOf(*body_, cut), first - inwardFrom(*body_, cut.mate()));
        const double along = glm::dot(apex_ + distance_ * first - start, normal) / glm::dot(direction, normal);
        return std::abs(along) <= longestRunOut * distance_ ? std::optional(along) : std::nullopt;
    }

    /// How far along `side` the border of the next edge's chamfer meets it, if there is one that does.
    std::optional<double> reachAlong(Corner side, bool anticlockwise) const {
        const Corner cut = sideBeside(*body_, side, anticlockwise);
        if (!isCut(cut)) {
            return std::nullopt;
        }
        const Vec3 direction = directionOf(side);
        const double reach = distance_ / glm::dot(direction, inwardFrom(*body_, anticlockwise ? cut.mate() : cut));
        const bool carriesOn = glm::dot(direction, directionOf(cut)) < -0.5;
        const bool runsOut =
            std::abs(reach) > longestRunOut * distance_ || reach >= glm::length(vectorOf(*body_, side));
        return !std::isfinite(reach) || (carriesOn && runsOut) ? std::nullopt : std::optional(reach);
    }

    double slideOf(Corner side) const {
        const std::optional<double> first = reachAlong(side, true);
        const std::optional<double> second = reachAlong(side, false);
        if (first && second) {
            const bool outward = foldsOutward(*body_, sideBeside(*body_, side, true));
            const bool spreads = outward == foldsOutward(*body_, sideBeside(*body_, side, false)) &&
                                 outward != foldsOutward(*body_, side);
            return spreads ? std::min(*first, *second) : std::max(*first, *second);
        }
        if (first || second) {
            return first.value_or(second.value_or(0));
        }
        double slide = 0;
        if (!isCut(sideBeside(*body_, side, true)) && !isCut(sideBeside(*body_, side, false))) {
            for (const Corner cut : body_->corners(vertex_)) {
                slide = std::max(slide, isCut(cut) ? meeting(apex_, directionOf(side), cut).value_or(0) : 0);
            }
        }
        return slide < glm::length(vectorOf(*body_, side)) / 2 ? slide : 0;
    }

    const Body* body_;
    std::span<const EdgeId> edges_;
    double distance_;
    VertexId vertex_;
    Vec3 apex_;
};

/// A corner's face that only continues one of the chamfers becomes part of it.
void absorbCap(const Body& solid, Body& edited, FaceId cap, double tolerance) {
    for (const Corner side : edited.corners(cap)) {
        if (!solid.contains(edited.face(side.mate())) && isFlat(edited, side.edge(), tolerance)) {
            const std::array ends{edited.vertex(side), edited.head(side)};
            klfe(edited, side);
            for (const VertexId end : ends) {
                removeIfStraight(edited, end, tolerance);
            }
            return;
        }
    }
}

/// Nothing, if the chamfer is so wide that an edge would end before it starts.
std::optional<Body> chamfered(const Body& solid, std::span<const EdgeId> edges, double distance) {
    const auto cornerAt = [&](Corner side) { return ChamferCorner(solid, edges, distance, solid.vertex(side)); };
    LaidStrips laid = layStrips(solid, edges,
                                {[&](Corner side, bool ownFace) { return cornerAt(side).endOfBorder(side, ownFace); },
                                 [&](Corner side) { return cornerAt(side).endOfEdge(side); }});
    if (!laid.misfits.empty()) {
        return std::nullopt;
    }
    for (const FaceId cap : laid.caps) {
        absorbCap(solid, laid.body, cap, toleranceOf(solid));
    }
    return std::move(laid.body);
}

}  // namespace

Body chamfer(const Body& body, std::span<const EdgeId> edges, double distance, const Context& context) {
    std::vector<EdgeId> chosen = chosenAmong(body, edges, "edges");
    const Body solid = solidToEdit(body, context);
    requireWidth(solid, distance, "A chamfer");
    std::erase_if(chosen, [&](EdgeId edge) { return isFlat(solid, edge, toleranceOf(solid)); });
    if (chosen.empty()) {
        throw Error("The faces on both sides lie in one plane, so there is no corner to chamfer.");
    }
    return cutToFit(
        solid, distance, "A chamfer", [&](double width) { return chamfered(solid, chosen, width); }, context);
}

}  // namespace pinion
