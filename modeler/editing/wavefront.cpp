#include "modeler/editing/wavefront.h"

#include <queue>

#include "modeler/analysis/places.h"
#include "modeler/boolean/bin.h"
#include "modeler/boolean/from_mesh.h"
#include "modeler/boolean/import/merge_faces.h"
#include "modeler/boolean/repair.h"
#include "modeler/editing/finish.h"
#include "modeler/editing/moved_planes.h"
#include "modeler/editing/moving_surface.h"
#include "modeler/editing/placed_error.h"
#include "modeler/editing/rewiring.h"
#include "modeler/surface/face_checks.h"
#include "modeler/surface/face_polygon.h"
#include "modeler/surface/face_tree.h"
#include "modeler/surface/face_triangles.h"

// Vertices travel until an edge shrinks to nothing, or a corner of a face reaches another of its sides. Euler operators
// then collapse the edge or divide the face, and the vertex gets a new course. So no face turns over, all that the
// faces sweep counts the same way round, and `repair` can unite afterwards whatever else has collided.
namespace pinion {
namespace {

constexpr double neverDue = std::numeric_limits<double>::infinity();

/// The work that is left before a body counts as too intricate.
struct FrontBudget {
    double partings = 4000;
    double events = 20'000;
    double repairedFaces = 200'000;
    double cornersAgainstSides = 4e8;

    static void spend(double& left, double amount) {
        if (left -= amount; left < 0) {
            throw Error("The surface is too intricate to mitre, as a scan's is.");
        }
    }
};

/// Takes a surface from event to event, for as long as Euler operators can keep up with it.
class Wavefront {
public:
    Wavefront(const Body& solid, double distance, std::vector<double> speeds, FrontBudget& budget)
        : end_(distance),
          tolerance_(toleranceOf(solid)),
          slack_(std::min(tolerance_ / (4 * distance), 1e-6)),
          surface_(solid, std::move(speeds), slack_),
          budget_(&budget) {}

    const MovingSurface& surface() const { return surface_; }

    /// Gives every vertex its course. Returns the place of one that can have none.
    std::optional<Vec3> start(const Context& context) {
        std::vector<VertexId> parting;
        for (const VertexId vertex : links().vertices()) {
            if (!surface_.steerWhole(vertex)) {
                FrontBudget::spend(budget_->partings, 1);
                parting.push_back(vertex);
            }
        }
        for (const VertexId vertex : parting) {
            context.throwIfCancelled();
            if (const Vec3 place = surface_.placeOf(vertex); !surface_.steer(vertex, MovingSurface::Effort::Tangled)) {
                return place;
            }
        }
        return std::nullopt;
    }

    /// Goes on to the end, or until something closes up that only a repair can take away.
    void run(const Context& context) {
        while (true) {
            context.throwIfCancelled();
            scheduleSteered();
            const double next = std::min(nextCollapse(), end_);
            if (!hits_.empty() && hits_.top().time < next - tolerance_) {
                takeHit();
                continue;
            }
            surface_.advanceTo(next);
            if (next == end_ || !collapseDueEdges()) {
                return;
            }
        }
    }

private:
    template <class Event>
    using Queue = std::priority_queue<Event, std::vector<Event>, std::greater<>>;

    /// When an edge has no length, and from when on it has none that counts.
    struct Fate {
        double time = neverDue;
        double due = neverDue;
    };
    /// When a reflex corner will reach a side of its face, unless their courses change.
    struct Hit {
        double time = 0;
        Corner corner{};
        Corner side{};

        bool operator>(const Hit& other) const { return time > other.time; }
    };
    struct Mover {
        Corner corner;
        Vec3 place;
        Vec3 velocity;
        bool isNew;
    };

    const Body& links() const { return surface_.links(); }

    /// The queues keep what was scheduled earlier too, and `fates_` says what still holds.
    double nextCollapse() {
        while (!byTime_.empty() && fates_[byTime_.top().second].time != byTime_.top().first) {
            byTime_.pop();
        }
        return byTime_.empty() ? neverDue : byTime_.top().first;
    }

    void scheduleSteered() {
        const std::set<VertexId> steered = surface_.takeSteered();
        std::set<FaceId> faces;
        for (const VertexId vertex : steered) {
            for (const Corner side : links().corners(vertex)) {
                scheduleCollapse(side);
                faces.insert(links().face(side));
            }
        }
        for (const FaceId face : faces) {
            scheduleHits(face, steered);
        }
    }

    void scheduleCollapse(Corner side) {
        fates_.resize(std::max<std::size_t>(fates_.size(), side.edge().index + 1));
        Fate& fate = fates_[side.edge().index];
        fate = {};
        const Vec3 gap = surface_.gapOf(side);
        const Vec3 drift = surface_.driftOf(side);
        if (glm::dot(gap, drift) < 0 && glm::length(drift) > slack_) {
            const double wait = -glm::dot(gap, drift) / squaredLength(drift);
            // The ends of an edge within one plane may pass each other by.
            if (glm::length(gap + wait * drift) <= 16 * tolerance_) {
                fate = {surface_.now() + wait, surface_.now() + wait - (tolerance_ / glm::length(drift))};
                byTime_.emplace(fate.time, side.edge().index);
                byDue_.emplace(fate.due, side.edge().index);
            }
        }
    }

    /// Of the pairs of a corner and a side that have a steered vertex.
    void scheduleHits(FaceId face, const std::set<VertexId>& steered) {
        std::vector<Mover> reflex;
        for (const Corner corner : links().corners(face)) {
            const Vec3 turn = glm::cross(surface_.rayOf(links().previous(corner)), surface_.rayOf(corner));
            if (const VertexId vertex = links().vertex(corner); glm::dot(turn, surface_.normalOf(face)) < 0) {
                reflex.push_back(
                    {corner, surface_.placeOf(vertex), surface_.velocityOf(vertex), steered.contains(vertex)});
            }
        }
        const std::span<const Mover> newOnes = std::ranges::partition(reflex, std::logical_not(), &Mover::isNew);
        for (const Corner side : links().corners(face)) {
            const bool isNew = steered.contains(links().vertex(side)) || steered.contains(links().head(side));
            scheduleHitsOn(side, isNew ? std::span<const Mover>(reflex) : newOnes);
        }
    }

    void scheduleHitsOn(Corner side, std::span<const Mover> movers) {
        if (movers.empty()) {
            return;
        }
        FrontBudget::spend(budget_->cornersAgainstSides, sizeOf(movers));
        const Vec3 ray = surface_.rayOf(side);
        const Vec3 inward = glm::cross(surface_.normalOf(links().face(side)), ray);
        const Vec3 start = surface_.placeOf(links().vertex(side));
        const Vec3 velocity = surface_.velocityOf(links().vertex(side));
        for (const Mover& mover : movers) {
            const double gap = glm::dot(inward, mover.place - start);
            const double speed = glm::dot(inward, velocity - mover.velocity);
            if (gap < -tolerance_ || speed <= slack_ || gap >= speed * (end_ - surface_.now())) {
                continue;
            }
            const double wait = std::max(gap, 0.0) / speed;
            const double along = glm::dot(ray, mover.place - start + wait * (mover.velocity - velocity));
            const double length = glm::dot(ray, surface_.gapOf(side) + wait * surface_.driftOf(side));
            // Vertices that have only just parted stand at the ends of each other's sides.
            const double margin = gap <= tolerance_ ? 8 * tolerance_ : -tolerance_;
            if (along >= margin && along <= length - margin) {
                hits_.push({surface_.now() + wait, mover.corner, side});
            }
        }
    }

    void takeHit() {
        const auto [time, corner, side] = hits_.top();
        hits_.pop();
        surface_.advanceTo(std::max(surface_.now(), time));
        if (!links().contains(corner) || !links().contains(side) || links().face(corner) != links().face(side) ||
            side == corner || links().next(side) == corner) {
            return;
        }
        const Vec3 point = surface_.placeOf(links().vertex(corner));
        const Line line{surface_.placeOf(links().vertex(side)), surface_.placeOf(links().head(side))};
        if (glm::distance(point, nearestOnLine(line, point)) <= 2 * tolerance_) {
            FrontBudget::spend(budget_->events, 1);
            surface_.divide(corner, side, 4 * tolerance_);
        }
    }

    bool collapseDueEdges() {
        std::set<VertexId> merged;
        for (; !byDue_.empty() && byDue_.top().first <= surface_.now(); byDue_.pop()) {
            const Index index = byDue_.top().second;
            if (fates_[index].due > surface_.now()) {
                continue;
            }
            fates_[index] = {};
            if (const EdgeId edge{index}; links().contains(edge)) {
                if (!surface_.isOrdinary(links().pvt(edge))) {
                    return false;
                }
                FrontBudget::spend(budget_->events, 1);
                merged.insert(surface_.collapse(edge));
            }
        }
        std::erase_if(merged, [&](VertexId vertex) { return !links().contains(vertex); });
        return std::ranges::all_of(merged, [&](VertexId vertex) {
            return surface_.isOrdinary(vertex) && surface_.steer(vertex, MovingSurface::Effort::Forest);
        });
    }

    double end_;
    double tolerance_;
    double slack_;  ///< Speeds that differ by less make no difference on the whole way.
    MovingSurface surface_;
    FrontBudget* budget_;
    std::vector<Fate> fates_;  ///< By edge.
    Queue<std::pair<double, Index>> byTime_;
    Queue<std::pair<double, Index>> byDue_;
    Queue<Hit> hits_;
};

/// Faces that are tangled or have collapsed become fans of triangles, whose overlaps cancel.
Mesh looseTrianglesOf(const Body& surface) {
    const double tolerance = toleranceOf(surface);
    Mesh mesh;
    mesh.precision = surface.precision();
    mesh.points.resize(surface.records().vertices.slots());
    for (const VertexId vertex : surface.vertices()) {
        mesh.points[vertex.index] = surface.position(vertex);
    }
    for (const FaceId face : surface.faces()) {
        std::vector<CornerTriangle> triangles;
        if (isDegenerate(surface, face, tolerance) || FacePolygon(surface, face).isTangled()) {
            for (const Corner side : surface.corners(face)) {
                triangles.push_back({surface.corner(surface.loop(side)), side, surface.next(side)});
            }
        } else {
            appendTriangles(surface, face, triangles);
        }
        for (const auto& [a, b, c] : triangles) {
            mesh.faces.addRow({surface.vertex(a).index, surface.vertex(b).index, surface.vertex(c).index});
            mesh.colors.push_back(surface.color(face));
        }
    }
    return mesh;
}

/// A repair keeps the faces' own planes. Where too much has collapsed for it, the surface is welded anew.
Body enclosedBy(const Body& surface, bool& wasWelded, const Context& context) {
    try {
        return repair(surface, {.stop = context.stop, .strict = true});
    } catch (const Error&) {
        wasWelded = true;
        return fromMesh(looseTrianglesOf(surface), context).body;
    }
}

[[noreturn]] void refuseCorner(const Vec3& place) {
    throw PlacedError({place}, "The faces near {} cannot be mitred. Chamfer that corner, or try another distance.",
                      placeInWords(place));
}

/// By face: how far each goes in `time`.
std::vector<double> shiftsOf(const Body& body, const FaceSpeeds& speedOf, double time) {
    std::vector<double> shifts(body.records().faces.slots());
    for (const FaceId face : body.faces()) {
        shifts[face.index] = time * speedOf(body.color(face));
    }
    return shifts;
}

/// By face of a repaired surface. At a saddle without a mitre a face has turned over, and must go backwards to stay in
/// its plane.
std::vector<double> speedsWithin(const MovedPlanes& planes, const Body& body, const FaceSpeeds& speedOf,
                                 const Context& context) {
    std::vector<double> speeds = shiftsOf(body, speedOf, 1);
    for (const FaceId face : body.faces()) {
        context.throwIfCancelled();
        const int facing = planes.facingOf(body, face, 64 * toleranceOf(body));
        if (facing == 0) {
            refuseCorner(pointInside(body, face));
        }
        speeds[face.index] *= facing;
    }
    return speeds;
}

/// Where a face had to turn over, the result may have stayed behind.
void requireDistanceKept(const Body& solid, const Body& result, double distance, const FaceSpeeds& speedOf,
                         const Context& context) {
    constexpr double leastShare = 0.999;
    const auto check = [&](const Vec3& point) {
        context.throwIfCancelled();
        const FaceId near = faceWithin(solid, point, (leastShare * distance) - (16 * toleranceOf(solid)));
        if (near.valid() && speedOf(solid.color(near)) != 0) {
            refuseCorner(point);
        }
    };
    for (const VertexId vertex : result.vertices()) {
        check(result.position(vertex));
    }
    for (const FaceId face : result.faces()) {
        check(pointInside(result, face));
    }
}

/// Welding mends a surface as it would a file's, and so might drop a piece or fill a cavity.
void requireNested(const std::array<Body, 2>& innerAndOuter, const Context& context) {
    if (const Body outside = bsub(innerAndOuter, context); !outside.empty()) {
        refuseCorner(boundsOf(outside).center());
    }
}

}  // namespace

Body advanceFaces(const Body& solid, double distance, const FaceSpeeds& speedOf, const Context& context) {
    constexpr double leastCostOfRepair = 500;
    const Context quiet{context.stop};  // On the way there are slivers that the result will not have.
    FrontBudget budget;
    bool wasWelded = false;
    const Body start = mergeCoplanarFaces(solid, quiet);
    Body body = start;
    std::vector<double> speeds = shiftsOf(start, speedOf, 1);
    for (double left = distance; left > toleranceOf(solid) / 4 && !body.empty();) {
        context.progress("Offsetting", 1 - (left / distance));
        Wavefront front(body, left, speeds, budget);
        if (const std::optional<Vec3> stuck = front.start(context)) {
            refuseCorner(*stuck);
        }
        front.run(context);
        left -= front.surface().now();
        const Body moved = front.surface().body();
        Body examined = moved;
        const bool isSound = left == 0 && examineEdit(body, examined, context) == SelfContact::None;
        FrontBudget::spend(budget.repairedFaces, left == 0 ? 0 : std::max<double>(body.faceCount(), leastCostOfRepair));
        body = withoutSeams(isSound ? examined : enclosedBy(moved, wasWelded, left == 0 ? context : quiet), quiet);
        if (!isSound) {
            speeds =
                speedsWithin(MovedPlanes(start, shiftsOf(start, speedOf, distance - left)), body, speedOf, context);
        }
    }
    requireDistanceKept(solid, body, distance, speedOf, context);
    if (wasWelded) {
        requireNested(speedOf({}) > 0 ? std::array{solid, body} : std::array{body, solid}, quiet);
    }
    return body;
}

}  // namespace pinion
