#include <set>

#include "modeler/boolean/bin.h"
#include "modeler/editing/faces.h"
#include "modeler/editing/finish.h"
#include "modeler/editing/rewiring.h"
#include "modeler/editing/slabs.h"
#include "modeler/shapes/construction.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/edits.h"

namespace pinion {
namespace {

/// The two cases that need no boolean, unless the faces then run into something.
class FaceMove {
public:
    FaceMove(const Body& solid, std::span<const FaceId> faces, double distance)
        : solid_(&solid), faces_(faces), distance_(distance), moves_(outwardMoves(solid, faces)) {}

    /// Where all the neighbours run along the move, they only grow or shrink.
    std::optional<Body> slid() const {
        Body edited = *solid_;
        std::set<VertexId> done;
        for (const auto& [corner, move] : moves_) {
            if (!done.insert(solid_->vertex(corner)).second) {
                continue;
            }
            if (!std::ranges::all_of(solid_->fanFrom(corner), [&, own = move](Corner c) {
                    return moves_.contains(c) ? moves_.at(c) == own : runsAlong(solid_->face(c), own);
                })) {
                return std::nullopt;
            }
            moveVertex(edited, solid_->vertex(corner), targetOf(corner));
        }
        return edited;
    }

    /// Where none does, SWEEP raises a wall on every edge.
    std::optional<Body> swept() const {
        for (const auto& [side, move] : moves_) {
            if (moves_.contains(side.mate()) || runsAlong(solid_->face(side.mate()), move)) {
                return std::nullopt;
            }
        }
        Body edited = *solid_;
        for (const FaceId face : faces_) {
            for (const LoopId loop : solid_->loops(face)) {
                std::vector<Vec3> targets;
                for (const Corner corner : solid_->corners(loop)) {
                    targets.push_back(targetOf(corner));
                }
                sweep(edited, solid_->corner(loop), targets);
            }
        }
        return edited;
    }

private:
    Vec3 targetOf(Corner corner) const { return solid_->position(corner) + distance_ * moves_.at(corner); }

    bool runsAlong(FaceId face, const Vec3& move) const {
        return std::abs(distance_ * glm::dot(solid_->plane(face).normal, move)) <= tolerance_ / 4;
    }

    const Body* solid_;
    std::span<const FaceId> faces_;
    double distance_;
    std::map<Corner, Vec3> moves_;
    double tolerance_ = toleranceOf(*solid_);
};

}  // namespace

Body pushPull(const Body& body, std::span<const FaceId> faces, double distance, const Context& context) {
    const std::vector<FaceId> chosen = chosenAmong(body, faces, "faces");
    const Body solid = solidToEdit(body, context);
    requireNoticeable(solid, distance, "A push or pull");

    const FaceMove move(solid, chosen, distance);
    std::optional<Body> edited = move.slid();
    edited = edited ? edited : move.swept();
    if (edited && examineEdit(solid, *edited, context) == SelfContact::None) {
        return *edited;
    }
    std::vector<Body> operands = slabsOf(solid, chosen, distance, context);
    operands.insert(operands.begin(), solid);
    Body result = distance > 0 ? bun(operands, context) : bsub(operands, context);
    if (result.empty()) {
        throw Error("A push of {:g} leaves nothing of the body. Push less far.", -distance);
    }
    return result;
}

}  // namespace pinion
