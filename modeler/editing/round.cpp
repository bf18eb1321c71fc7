#include "modeler/editing/round.h"

#include <map>

#include "modeler/analysis/places.h"
#include "modeler/editing/finish.h"
#include "modeler/editing/placed_error.h"
#include "modeler/editing/rewiring.h"
#include "modeler/editing/round_corners.h"
#include "modeler/editing/strips.h"
#include "modeler/shapes/limits.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/euler.h"

namespace pinion {
namespace {

/// The section of a rounded edge. Its points are given in multiples of the two ways from the edge to its borders.
struct ArcProfile {
    double reach = 0;
    double turn = 0;  ///< In radians, from one face's normal to the other's.

    Vec2 center() const { return Vec2(1 / (1 - std::cos(turn))); }
    Vec2 pointAt(double share) const {
        const Vec2 weights = Vec2(std::sin((1 - share) * turn), std::sin(share * turn)) / std::sin(turn);
        const double sag = (std::sin((1 - share) * turn / 2) * std::sin(share * turn / 2)) /
                           (std::cos(turn / 2) * std::pow(std::sin(turn / 2), 2));
        return weights - sag;
    }
};

/// Puts a flat strip in the place of each edge, bends the strips' ends into arcs, and divides the strips between them.
class EdgeRounder {
public:
    EdgeRounder(const Body& solid, std::span<const EdgeId> edges, const Rounding& rounding)
        : solid_(&solid), segments_(rounding.segments) {
        for (const EdgeId edge : edges) {
            const double turn = turnAt(solid, edge);
            const double reach = rounding.size * (rounding.by == Rounding::By::Radius ? std::tan(turn / 2) : 1);
            profiles_[edge] = {reach, turn};
        }
    }

    /// The places where an edge would end before it starts, once `rounded` has given nothing.
    const std::vector<Vec3>& misfits() const { return misfits_; }

    std::optional<Body> rounded() {
        layFlatStrips();
        if (!misfits_.empty()) {
            return std::nullopt;
        }
        std::map<Corner, Corner> ends;  // From a strip's end to the side of the solid that leaves its vertex.
        for (const EdgeId edge : profiles_ | std::views::keys) {
            const Corner side(edge, Side::P);
            ends[edited_.previous(side)] = side;
            ends[edited_.next(side)] = side.mate();
        }
        std::map<FaceId, std::vector<ArcEnd>> arcs;
        for (const auto& [end, side] : ends) {
            if (!ends.contains(end.mate())) {
                bendFreeEnd(end, side, arcs);
            } else if (end.side() == Side::P) {
                bend(end, solid_->position(side), profiles_.at(side.edge()), profiles_.at(ends.at(end.mate()).edge()));
            }
        }
        for (const EdgeId edge : profiles_ | std::views::keys) {
            Corner base(edge, Side::P);
            for (int k = 1; k < segments_; ++k) {
                base = mkfe(edited_, {edited_.previous(base), edited_.next(edited_.next(base))}).mate();
            }
        }
        for (const auto& [cap, around] : arcs) {
            if (around.size() > 2 && std::ranges::distance(edited_.corners(cap)) == segments_ * std::ssize(around)) {
                fillRoundCorner(edited_, cap, around, segments_);
            }
        }
        return edited_;
    }

private:
    bool isCut(Corner side) const { return profiles_.contains(side.edge()); }
    double reachOf(Corner side) const { return profiles_.at(side.edge()).reach; }
    Vec3 directionOf(Corner side) const { return unit(vectorOf(*solid_, side)); }

    /// How far along an edge that stays the border of the next edge meets it, if that is rounded and does so nearby.
    std::optional<double> borderAlong(Corner side, bool anticlockwise) const {
        constexpr double longestRun = 3;
        const Corner cut = sideBeside(*solid_, side, anticlockwise);
        if (!isCut(cut)) {
            return std::nullopt;
        }
        const double along =
            reachOf(cut) / glm::dot(directionOf(side), inwardFrom(*solid_, anticlockwise ? cut.mate() : cut));
        const bool carriesOn = glm::dot(directionOf(side), directionOf(cut)) < -0.5;
        const bool runsOut =
            std::abs(along) > longestRun * reachOf(cut) || along >= glm::length(vectorOf(*solid_, side));
        return !std::isfinite(along) || (carriesOn && runsOut) ? std::nullopt : std::optional(along);
    }

    /// Where the borders on both sides meet it, if they are near enough to share one point.
    std::optional<double> sharedAlong(Corner side) const {
        const double first = borderAlong(side, true).value_or(0);
        const double second = borderAlong(side, false).value_or(0);
        return first * second > 0 ? std::optional(std::lerp(first, second, 0.5)) : std::nullopt;
    }

    Vec3 endOfEdge(Corner side) const {
        const std::optional<double> first = borderAlong(side, true);
        const std::optional<double> second = borderAlong(side, false);
        const double furthest = first && second ? std::max(*first, *second) : first.value_or(second.value_or(0));
        return solid_->position(side) + sharedAlong(side).value_or(furthest) * directionOf(side);
    }

    /// Where the borders of a corner's two sides meet. Along a chain their reaches are evened out.
    Vec3 meetingOfBorders(Corner corner) const {
        const Corner before = solid_->previous(corner);
        const Vec3 leaving = inwardFrom(*solid_, corner);
        const Vec3 arriving = inwardFrom(*solid_, before);
        const double agreement = glm::dot(leaving, arriving);
        const double excess = agreement > 0.7 ? 0 : (reachOf(corner) - reachOf(before)) / (2 * (1 - agreement));
        return solid_->position(corner) + std::lerp(reachOf(corner), reachOf(before), 0.5) * miterAt(*solid_, corner) +
               excess * (leaving - arriving);
    }

    /// In the face of `side`, or in that of its mate.
    Vec3 endOfBorder(Corner side, bool ownFace) const {
        const Corner beside = sideBeside(*solid_, side, ownFace);
        if (isCut(beside)) {
            return meetingOfBorders(ownFace ? side : beside);
        }
        if (const std::optional<double> own = borderAlong(beside, !ownFace)) {
            return solid_->position(side) + sharedAlong(beside).value_or(*own) * directionOf(beside);
        }
        return solid_->position(side) + reachOf(side) * inwardFrom(*solid_, ownFace ? side : side.mate());
    }

    void layFlatStrips() {
        const auto edges = profiles_ | std::views::keys;
        LaidStrips laid = layStrips(*solid_, std::vector(edges.begin(), edges.end()),
                                    {[this](Corner side, bool ownFace) { return endOfBorder(side, ownFace); },
                                     [this](Corner side) { return endOfEdge(side); }});
        edited_ = std::move(laid.body);
        misfits_ = std::move(laid.misfits);
        // An edge that turns by less than can be told leaves a strip without ends.
        for (const EdgeId edge : profiles_ | std::views::keys) {
            if (std::ranges::distance(edited_.corners(edited_.pface(edge))) != 4) {
                misfits_.push_back(solid_->position(solid_->pvt(edge)));
            }
        }
    }

    /// The arc lies in the plane of its ends and `apex`. Two strips that differ meet halfway between their profiles.
    void bend(Corner end, const Vec3& apex, const ArcProfile& own, const ArcProfile& other) {
        const Vec3 first = edited_.position(end) - apex;
        const Vec3 last = edited_.position(edited_.head(end)) - apex;
        for (int k = 1; k < segments_; ++k) {
            const double share = static_cast<double>(k) / segments_;
            const Vec2 weights = (own.pointAt(share) + other.pointAt(share)) / 2.0;
            end = esplit(edited_, end, apex + weights.x * first + weights.y * last);
        }
    }

    /// For an end that meets a face of the solid, or one that closes the corner.
    void bendFreeEnd(Corner end, Corner side, std::map<FaceId, std::vector<ArcEnd>>& arcs) {
        const ArcProfile& profile = profiles_.at(side.edge());
        Vec3 apex = solid_->position(side);
        const FaceId beyond = edited_.face(end.mate());
        const auto cuts = std::ranges::count_if(solid_->fanFrom(side), [this](Corner c) { return isCut(c); });
        if (cuts > 2 && !solid_->contains(beyond)) {
            const Vec3 sum = edited_.position(end) + edited_.position(edited_.head(end));
            const Vec3 along = directionOf(side);
            const double first = glm::dot(along, edited_.position(end) - apex);
            const double last = glm::dot(along, sum - 2.0 * apex) - first;
            // Beside an edge that folds the other way, the arc must leave square from the end that they share.
            apex += along * (first * last < 0 ? std::max(first, last) : (first + last) / 2);
            const Vec3 opposite = solid_->plane(solid_->face(solid_->nextAtVertex(side))).normal;
            arcs[beyond].push_back({edited_.head(end), apex + profile.center().x * (sum - 2.0 * apex),
                                    foldsOutward(*solid_, side),
                                    std::abs(glm::dot(along, opposite)) + (1e-6 * std::abs(along.z))});
        }
        bend(end, apex, profile, profile);
    }

    const Body* solid_;
    Body edited_;
    int segments_;
    std::map<EdgeId, ArcProfile> profiles_;
    std::vector<Vec3> misfits_;
};

std::vector<Vec3> misfitsOf(const Body& solid, std::span<const EdgeId> edges, const Rounding& rounding,
                            const Context& context) {
    constexpr std::size_t mostShown = 200;
    EdgeRounder rounder(solid, edges, rounding);
    std::optional<Body> edited = rounder.rounded();
    if (!edited) {
        std::vector<Vec3> places = rounder.misfits();
        places.resize(std::min(places.size(), mostShown));
        return places;
    }
    examineEdit(solid, *edited, context);
    const FaceId crossed = findSelfContact(*edited, changedFaces(solid, *edited), context).face;
    if (!crossed.valid()) {
        return {};
    }
    const Vec3 near = centroidOf(*edited, crossed);
    const EdgeId edge = std::ranges::min(edges, {}, [&](EdgeId each) { return distanceToEdge(solid, each, near); });
    return {nearestOnLine({solid.position(solid.pvt(edge)), solid.position(solid.nvt(edge))}, near)};
}

}  // namespace

Body roundEdges(const Body& body, std::span<const EdgeId> edges, const Rounding& rounding, const Context& context) {
    std::vector<EdgeId> chosen = chosenAmong(body, edges, "edges");
    const Body solid = solidToEdit(body, context);
    requireWidth(solid, rounding.size, "A rounding");
    if (rounding.segments < 1) {
        throw Error("A rounding needs at least 1 segment, not {}.", rounding.segments);
    }
    std::map<VertexId, int> meeting;
    double rows = sizeOf(chosen);
    for (const EdgeId edge : chosen) {
        for (const VertexId end : {solid.pvt(edge), solid.nvt(edge)}) {
            rows += ++meeting[end] > 2 ? rounding.segments : 0;
        }
    }
    requireShapeFaces(rows * rounding.segments, "A rounding");
    std::erase_if(chosen, [&](EdgeId edge) { return isFlat(solid, edge, toleranceOf(solid)); });
    if (chosen.empty()) {
        throw Error("The faces on both sides lie in one plane, so there is no corner to round.");
    }
    const auto cut = [&](double size) {
        context.throwIfCancelled();
        return EdgeRounder(solid, chosen, {size, rounding.segments, rounding.by}).rounded();
    };
    try {
        return cutToFit(solid, rounding.size, "A rounding", cut, context);
    } catch (const Error& error) {
        throw PlacedError(misfitsOf(solid, chosen, rounding, context), "{}", error.what());
    }
}

Body withRoundCorners(const Body& prism, double radius, int segments, const Context& context) {
    constexpr double leastTurn = 0.3;
    std::vector<EdgeId> corners;
    for (const EdgeId edge : prism.edges()) {
        if (radius != 0 && Vec2(vectorOf(prism, {edge, Side::P})) == Vec2(0) && turnAt(prism, edge) > leastTurn) {
            corners.push_back(edge);
        }
    }
    return corners.empty() ? prism : roundEdges(prism, corners, {radius, segments}, context);
}

}  // namespace pinion
