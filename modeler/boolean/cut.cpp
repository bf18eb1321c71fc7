#include "modeler/boolean/cut.h"

#include <algorithm>

#include "modeler/boolean/operands.h"
#include "modeler/boolean/settle/settle.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/euler.h"
#include "modeler/topology/wiring.h"

namespace pinion {
namespace {

/// A vertex within the tolerance of the plane counts as below it, which is all the nudge that a cut needs.
enum class Level : std::uint8_t { Below, OnPlane, Above };

/// Cuts a body in two with Euler operators. A rung is one of the zero-length edges across the plane.
class Cutter {
public:
    Cutter(const Body& body, const Plane& plane, const Scale& scale, const Context& context)
        : original_(&body), body_(body), plane_(plane), scale_(scale), context_(&context) {
        levels_.resize(body.records().vertices.slots());
        for (const VertexId vertex : body.vertices()) {
            const double height = plane.height(body.position(vertex));
            if (height >= -scale.tolerance) {
                levels_[vertex.index] = height > scale.tolerance ? Level::Above : Level::OnPlane;
            }
        }
    }

    bool hasVertices(Level level) const {
        return std::ranges::any_of(original_->vertices(), [&](VertexId v) { return levels_[v.index] == level; });
    }

    void cutThrough() {
        makePiercingVertices();
        noteFacesToSettle();
        for (auto first = rungs_.begin(); first != rungs_.end();) {
            context_->progress("Cutting", first - rungs_.begin(), rungs_.size());
            const auto last =
                std::find_if(first, rungs_.end(), [&](const Rung& rung) { return rung.face != first->face; });
            spanFace({first, last});
            first = last;
        }
        for (const Rung& rung : rungs_) {
            if (body_.contains(rung.side.edge())) {
                openBand(rung.side);
            }
        }
        // The pieces of a face have inherited its plane, and the caps are about to get theirs.
        Wiring(body_).records().checked = original_->checked();
    }

    /// Settling nests the rings of the caps, removes zero-length edges and cancels faces that lie in the plane.
    Body half(bool above) const {
        Patchwork work({&body_, 1});
        std::vector<FaceId> own;
        std::ranges::copy_if(body_.faces(), std::back_inserter(own),
                             [&](FaceId face) { return isAbove(body_.corner(face)) == above; });
        // A small half is built anew, or it would carry the storage of the whole body through every later operation.
        work.setDistantFate(0, 2 * own.size() < body_.faceCount() ? Fate::Dropped : Fate::Kept);
        for (const FaceId face : body_.faces()) {
            work.setFate({0, face}, Fate::Dropped);
        }
        for (const FaceId face : own) {
            work.setFate({0, face}, Fate::Kept);
        }
        std::vector<LooseFace> outlines;
        const auto addOutline = [&](const Surface& surface, std::span<const Corner> corners) {
            LooseFace& outline = outlines.emplace_back(LooseFace{surface, {}});
            for (const Corner corner : corners) {
                if (const FaceRef face{0, body_.face(corner)}; work.stays(face)) {
                    work.makeDirty(face);
                    work.addOutline(face, 1, outline.chain);
                }
            }
        };
        for (const Index k : indicesOf(unsettled_)) {
            addOutline(unsettled_[k], unsettledCorners_[k]);
        }
        const FittedPlane capPlane{plane_, scale_.reach * scale_.reach * 16};
        addOutline({above ? capPlane.flipped() : capPlane, {}, true}, capCorners_);
        return settle(work, std::move(outlines), scale_, *context_);
    }

private:
    struct Rung {
        FaceId face;
        bool rises;
        Corner side;
        auto operator<=>(const Rung&) const = default;
    };

    bool isAbove(Corner corner) const { return levels_[body_.vertex(corner).index] == Level::Above; }

    /// Each edge that crosses the plane gets a vertex for each side, with a rung between them.
    void makePiercingVertices() {
        for (const EdgeId edge : original_->edges()) {
            const Corner forward(edge, Side::P);
            if (isAbove(forward) == isAbove(forward.mate())) {
                continue;
            }
            const Corner rising = isAbove(forward) ? forward.mate() : forward;
            const Vec3 position = piercingPosition(rising);
            const Corner rung = esplit(body_, rising, position);
            const Corner rest = esplit(body_, rung, position);
            levels_.resize(body_.records().vertices.slots());
            levels_[body_.vertex(rung).index] = Level::Below;
            levels_[body_.vertex(rest).index] = Level::Above;
            rungs_.push_back({body_.face(rung), true, rung});
            rungs_.push_back({body_.face(rung.mate()), false, rung.mate()});
        }
        std::ranges::sort(rungs_);
    }

    Vec3 piercingPosition(Corner rising) const {
        const Vec3 low = body_.position(rising);
        const bool onPlane = levels_[body_.vertex(rising).index] == Level::OnPlane;
        return onPlane ? low : plane_.crossing(low, body_.position(rising.mate()));
    }

    /// Those with a vertex on the plane, and crossed faces whose pieces may need their rings given out again.
    void noteFacesToSettle() {
        std::vector<FaceId> faces;
        for (const VertexId vertex : original_->vertices()) {
            if (levels_[vertex.index] == Level::OnPlane) {
                std::ranges::copy(original_->faces(vertex), std::back_inserter(faces));
            }
        }
        for (const Index k : indicesOf(rungs_)) {
            if (const FaceId face = rungs_[k].face; body_.hasRings(face) || (k >= 2 && rungs_[k - 2].face == face)) {
                faces.push_back(face);
            }
        }
        std::ranges::sort(faces);
        faces.erase(std::ranges::unique(faces).begin(), faces.end());
        for (const FaceId face : faces) {
            const FittedPlane plane = original_->plane(face);
            unsettled_.push_back(
                {plane, body_.color(face), std::abs(glm::dot(plane.normal, plane_.normal)) > parallelNormals});
            for (const Corner corner : body_.corners(face)) {
                if (isAbove(corner) == isAbove(corner.mate())) {
                    unsettledCorners_.push(corner);
                }
            }
            unsettledCorners_.endRow();
        }
    }

    /// Spans each stretch of material twice, once for each side, which leaves a face without area between.
    /// The falling rungs come first, and each pairs with the rising one of the same rank along the cut.
    void spanFace(std::span<Rung> rungs) {
        const FaceId face = rungs.front().face;
        while (body_.hasRings(face)) {
            mfkrh(body_, {*std::next(body_.loops(face).begin())});
        }
        const auto positionOf = [&](const Rung& rung) { return body_.position(rung.side); };
        const int axis = largestAxis(boxAround(rungs | std::views::transform(positionOf)).size());
        std::ranges::sort(rungs, {},
                          [&](const Rung& rung) { return std::tuple(rung.rises, positionOf(rung)[axis], rung.side); });
        const std::size_t stretches = rungs.size() / 2;
        for (std::size_t k = 0; k < stretches; ++k) {
            const Corner falling = rungs[k].side;
            const Corner rising = rungs[stretches + k].side;
            if (body_.loop(rising) == body_.loop(falling)) {
                mkfe(body_, {body_.next(rising), falling});
            } else {
                glue(body_, Bridge{body_.next(rising), falling});
            }
            mkfe(body_, {body_.next(falling), rising});
        }
    }

    /// Kills the rungs round one closed band of such faces. The last has the same face on both sides, a wasp edge,
    /// and ungluing it leaves a cap on each half.
    void openBand(Corner rung) {
        while (body_.face(rung) != body_.face(rung.mate())) {
            const Corner following = body_.next(body_.next(rung.mate()));
            klfe(body_, rung.mate());
            rung = following;
        }
        capCorners_.insert(capCorners_.end(), {body_.next(rung), body_.previous(rung)});
        unglue(body_, rung);
    }

    const Body* original_;
    Body body_;
    Plane plane_;
    Scale scale_;
    const Context* context_;
    std::vector<Level> levels_;  // By vertex.
    std::vector<Rung> rungs_;    // Both sides of each, by face.
    std::vector<Surface> unsettled_;
    Rows<Corner> unsettledCorners_;  // By unsettled face: corners by which to find all its pieces.
    std::vector<Corner> capCorners_;
};

}  // namespace

Halves cut(const Body& body, const Plane& plane, const Context& context) {
    if (body.everted()) {
        throw Error("An everted body cannot be cut, because its halves would have no end.");
    }
    const std::vector<Body> solids = solidsOf({&body, 1}, context);
    const Body& solid = solids.front();
    const Scale scale = Scale::of(boundsOf(solid), solid.precision());
    Cutter cutter(solid, plane, scale, context);
    if (!cutter.hasVertices(Level::Above)) {
        return {{}, solid};
    }
    if (!cutter.hasVertices(Level::Below)) {
        return {solid, {}};
    }
    warnOfCoarseness(solids, scale, context);
    cutter.cutThrough();
    return {cutter.half(true), cutter.half(false)};
}

}  // namespace pinion
