#include "modeler/boolean/cut.h"

#include <algorithm>

#include "modeler/boolean/operands.h"
#include "modeler/boolean/settle/settle.h"
#include "modeler/core/sort.h"
#include "modeler/core/tasks.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/euler.h"
#include "modeler/topology/wiring.h"

namespace pinion {
namespace {

/// A vertex within the tolerance of the plane counts as below it, which is all the nudge that a cut needs.
enum class Level : std::uint8_t { Below, OnPlane, Above, Unknown };

/// Cuts a body in two with Euler operators. A rung is one of the zero-length edges across the plane.
class Cutter {
public:
    Cutter(const Body& body, const Plane& plane, const Scale& scale, const Context& context)
        : original_(&body),
          body_(body),
          plane_(plane),
          scale_(scale),
          margin_((2 * scale.tolerance) + (0x1p-46 * largestMagnitude(plane.anchor))),
          context_(&context) {}

    /// Above or below.
    bool hasVertices(Level level) const {
        const double sign = level == Level::Above ? 1 : -1;
        bool found = false;
        forEachFaceWhere(
            *original_,
            [&](const Box& box) { return !found && (sign * plane_.height(box.center()) > 0 || isNear(box)); },
            [&](FaceId face) {
                found = std::ranges::any_of(original_->vertices(face), [&](VertexId v) { return levelOf(v) == level; });
            });
        return found;
    }

    bool isLarge() const { return rungs_.size() > poolBlockSize; }

    void cutThrough() {
        std::vector<FaceId> near;
        forEachFaceWhere(
            *original_, [this](const Box& box) { return isNear(box); }, [&](FaceId face) { near.push_back(face); });
        sortByKey(near, [](FaceId face) { return face.index; });
        makePiercingVertices(near);
        noteFacesToSettle(near);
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
        sortFaces();
    }

    /// Settling nests the rings of the caps, removes zero-length edges and cancels faces that lie in the plane.
    Body half(bool above, const Context& context) const {
        Patchwork work({&body_, 1});
        const Share& other = sides_[above ? 0 : 1];
        std::ranges::for_each(other.blocks, [&](Index block) { work.setFateOfBlock(0, block, Fate::Dropped); });
        std::ranges::for_each(other.faces, [&](FaceId face) { work.setFate({0, face}, Fate::Dropped); });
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
        return settle(work, std::move(outlines), scale_, context);
    }

private:
    struct Rung {
        FaceId face;
        bool rises;
        Corner side;
    };
    struct Share {
        std::vector<Index> blocks;
        std::vector<FaceId> faces;  ///< Of the other blocks.
    };

    bool isNear(const Box& box) const { return !plane_.misses(box, margin_); }

    /// Of a vertex that the body had before the cut.
    Level levelOf(VertexId vertex) const {
        const double height = plane_.height(body_.position(vertex));
        if (std::abs(height) <= scale_.tolerance) {
            return Level::OnPlane;
        }
        return height > 0 ? Level::Above : Level::Below;
    }

    bool isAbove(Corner corner) const {
        const VertexId vertex = body_.vertex(corner);
        const Level given = newLevels_[vertex.index];
        return (given == Level::Unknown ? levelOf(vertex) : given) == Level::Above;
    }

    /// A block that the plane misses goes to its side whole.
    void sortFaces() {
        const auto& faces = body_.records().faces;
        const auto& before = original_->records().faces;
        for (Index block = 0; block < faces.blockCount(); ++block) {
            const bool isUnchanged =
                block < before.blockCount() && faces.blockAddress(block) == before.blockAddress(block);
            if (const Box box = isUnchanged ? faceTreeOf(*original_, block).bounds() : Box{};
                !box.empty() && !isNear(box)) {
                sides_[plane_.height(box.center()) > 0 ? 1 : 0].blocks.push_back(block);
            } else {
                faces.forEachIn(
                    block, [&](FaceId face) { sides_[isAbove(body_.corner(face)) ? 1 : 0].faces.push_back(face); });
            }
        }
    }

    /// Each edge that crosses the plane gets a vertex for each side, with a rung between them.
    void makePiercingVertices(std::span<const FaceId> near) {
        std::vector<Corner> risings;
        for (const FaceId face : near) {
            std::ranges::copy_if(original_->corners(face), std::back_inserter(risings), [&](Corner side) {
                return levelOf(body_.vertex(side)) != Level::Above && levelOf(body_.head(side)) == Level::Above;
            });
        }
        newLevels_ = PagedArray(body_.records().vertices.slots() + (2 * sizeOf(risings)), Level::Unknown);
        for (const Corner rising : risings) {
            const Vec3 position = piercingPosition(rising);
            const Corner rung = esplit(body_, rising, position);
            const Corner rest = esplit(body_, rung, position);
            newLevels_.edit(body_.vertex(rung).index) = Level::Below;
            newLevels_.edit(body_.vertex(rest).index) = Level::Above;
            rungs_.push_back({body_.face(rung), true, rung});
            rungs_.push_back({body_.face(rung.mate()), false, rung.mate()});
        }
        sortByKey(rungs_, [](const Rung& rung) { return rung.face.index; });
    }

    Vec3 piercingPosition(Corner rising) const {
        const Vec3 low = body_.position(rising);
        const bool onPlane = levelOf(body_.vertex(rising)) == Level::OnPlane;
        return onPlane ? low : plane_.crossing(low, body_.position(rising.mate()));
    }

    /// Those with a vertex on the plane, and crossed faces whose pieces may need their rings given out again.
    void noteFacesToSettle(std::span<const FaceId> near) {
        std::vector<FaceId> faces;
        std::ranges::copy_if(near, std::back_inserter(faces), [&](FaceId face) {
            return std::ranges::any_of(original_->vertices(face),
                                       [&](VertexId v) { return levelOf(v) == Level::OnPlane; });
        });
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
                span(body_.next(rising), falling);
            } else {
                glue(body_, Bridge{body_.next(rising), falling});
            }
            span(body_.next(falling), rising);
        }
    }

    /// MKFE takes as long as the loop that it makes, so that is the shorter of the two.
    void span(Corner from, Corner to) {
        Corner ahead = from;
        for (Corner behind = to; ahead != to && behind != from; behind = body_.next(behind)) {
            ahead = body_.next(ahead);
        }
        mkfe(body_, ahead == to ? Chord{from, to} : Chord{to, from});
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
    double margin_;  // No box further from the plane holds a vertex on it.
    const Context* context_;
    PagedArray<Level> newLevels_;  // By vertex.
    std::array<Share, 2> sides_;   // Below, then above.
    std::vector<Rung> rungs_;      // Both sides of each, by face.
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
    if (!cutter.isLarge()) {
        return {cutter.half(true, context), cutter.half(false, context)};
    }
    Halves halves;
    runTasks(2, context, [&](Index task, const Context& own) {
        (task == 0 ? halves.above : halves.below) = cutter.half(task == 0, own);
    });
    return halves;
}

}  // namespace pinion
