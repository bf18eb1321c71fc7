#include <map>

#include "modeler/editing/edges.h"
#include "modeler/editing/finish.h"
#include "modeler/editing/rewiring.h"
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
        const Corner beside = turned(side, ownFace);
        if (isCut(beside)) {
            return apex_ + distance_ * miterAt(*body_, ownFace ? side : beside);
        }
        const Vec3 foot = apex_ + distance_ * inwardFrom(*body_, ownFace ? side : side.mate());
        const std::optional<double> own = reachAlong(beside, !ownFace);
        if (!own) {
            return foot;
        }
        // Of two chamfers that meet unevenly, one runs on until it meets the other's plane.
        if (const Corner beyond = turned(beside, ownFace); std::abs(*own - slideOf(beside)) > toleranceOf(*body_) &&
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
    Corner turned(Corner side, bool anticlockwise) const {
        return anticlockwise ? body_->nextAtVertex(side) : body_->next(side.mate());
    }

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
        const Corner cut = turned(side, anticlockwise);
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
            const bool outward = foldsOutward(*body_, turned(side, true));
            const bool spreads =
                outward == foldsOutward(*body_, turned(side, false)) && outward != foldsOutward(*body_, side);
            return spreads ? std::min(*first, *second) : std::max(*first, *second);
        }
        if (first || second) {
            return first.value_or(second.value_or(0));
        }
        double slide = 0;
        if (!isCut(turned(side, true)) && !isCut(turned(side, false))) {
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
    const double tolerance = toleranceOf(solid);
    Body edited = solid;
    std::map<EdgeId, EdgeId> twins;  // The border in PFACE, which runs the same way. The edge itself stays in NFACE.
    std::vector<VertexId> vertices;
    for (const EdgeId edge : edges) {
        const Corner side(edge, Side::P);
        twins[edge] = mkfe(edited, {.from = side, .to = edited.next(side), .side = Side::N}).edge();
        vertices.insert(vertices.end(), {solid.pvt(edge), solid.nvt(edge)});
    }
    vertices = chosenAmong<VertexId>(solid, vertices, "vertices");
    std::vector<FaceId> caps;
    std::vector<std::pair<Corner, Vec3>> courses;
    for (const VertexId vertex : vertices) {
        const ChamferCorner corner(solid, edges, distance, vertex);
        std::vector<std::pair<Corner, Vec3>> fan;
        for (const Corner side : solid.corners(vertex)) {
            if (corner.isCut(side)) {
                const Corner twin(twins.at(side.edge()), side.side());
                const bool isP = side.side() == Side::P;
                fan.emplace_back(side, corner.endOfBorder(side, !isP));
                fan.emplace_back(twin, corner.endOfBorder(side, isP));
                courses.emplace_back(twin, unit(vectorOf(solid, side)));
            } else {
                fan.emplace_back(side, corner.endOfEdge(side));
            }
            courses.emplace_back(side, unit(vectorOf(solid, side)));
        }
        caps.push_back(cutCorner(edited, fan, tolerance));
    }
    if (std::ranges::any_of(courses, [&](const auto& course) {
            return glm::dot(vectorOf(edited, course.first), course.second) < -tolerance;
        })) {
        return std::nullopt;
    }
    for (const FaceId cap : caps | std::views::filter(&FaceId::valid)) {
        absorbCap(solid, edited, cap, tolerance);
    }
    return edited;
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
