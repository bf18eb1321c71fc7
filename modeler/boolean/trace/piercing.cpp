#include "modeler/boolean/trace/piercing.h"

#include <algorithm>
#include <utility>

#include "modeler/core/hash.h"

namespace pinion {
namespace {

enum class Certainty : std::uint8_t { No, Yes, TooClose };

/// The opposition test: are the vertices of `piece` in both half-spaces of `plane`?
Certainty opposition(const Part& piece, const Plane& plane, double margin, std::vector<double>& heights) {
    heights.clear();
    bool close = false;
    for (const Vec3& position : piece.positions) {
        heights.push_back(plane.height(position));
        close = close || std::abs(heights.back()) <= margin;
    }
    if (close) {
        return Certainty::TooClose;
    }
    const auto [lowest, highest] = std::ranges::minmax(heights);
    return lowest < 0 && highest > 0 ? Certainty::Yes : Certainty::No;
}

/// The enclosure test: does the edge from `front` to `back` of a convex piece pass inside each of its sides?
/// It measures the distance between two lines, so the pieces on both sides of a line cannot disagree.
Certainty enclosure(const Vec3& front, const Vec3& back, const Part& piece, double margin) {
    Certainty verdict = Certainty::Yes;
    Vec3 from = piece.positions.back();
    for (const Vec3& to : piece.positions) {
        const Vec3 across = glm::cross(back - front, to - from);
        const double inside = glm::dot(across, from - front);
        if (inside * inside <= margin * margin * squaredLength(across)) {
            verdict = Certainty::TooClose;
        } else if (inside < 0) {
            return Certainty::No;
        }
        from = to;
    }
    return verdict;
}

class FaceEdgeCompare {
public:
    FaceEdgeCompare(const Patchwork& work, double margin) : work_(&work), margin_(margin) {}

    /// Two convex pieces meet in one surface edge or none. Returns false if it is too close to tell.
    bool operator()(const Part& first, const Part& second) {
        const std::array pieces{&first, &second};
        const std::array<Plane, 2> planes{work_->body(0).plane(first.face.face),
                                          work_->body(1).plane(second.face.face)};
        bool close = false;
        for (const Index operand : {0, 1}) {
            const Certainty verdict = opposition(*pieces[operand], planes[1 - operand], margin_, heights_[operand]);
            if (verdict == Certainty::No) {
                return true;
            }
            close = close || verdict == Certainty::TooClose;
        }
        Segment surfaceEdge;
        if (close || !pierce(first, second, planes[1], surfaceEdge) || !pierce(second, first, planes[0], surfaceEdge)) {
            return false;
        }
        if (surfaceEdge.from == noIndex || surfaceEdge.to == noIndex) {
            return surfaceEdge.from == surfaceEdge.to;
        }
        PiercingVertex& start = vertices_[surfaceEdge.from];
        start.faces = {first.face.face, second.face.face};
        return std::exchange(start.next, surfaceEdge.to) == noIndex;
    }

    std::vector<PiercingVertex> take() { return std::move(vertices_); }

private:
    /// An edge of one operand and a piece of the other.
    using Key = std::array<std::uint64_t, 2>;
    struct KeyHasher {
        std::size_t operator()(const Key& key) const { return scramble(scramble(key[0]) + key[1]); }
    };

    bool pierce(const Part& piece, const Part& other, const Plane& plane, Segment& surfaceEdge) {
        const std::vector<double>& heights = heights_[piece.face.operand];
        for (const Index from : indicesOf(heights)) {
            const Index to = from + 1 == heights.size() ? 0 : from + 1;
            const bool enters = heights[from] > 0;
            if (enters == (heights[to] > 0)) {
                continue;
            }
            const Certainty verdict =
                enclosure(piece.positions[enters ? from : to], piece.positions[enters ? to : from], other, margin_);
            Index& end = enters == (piece.face.operand == 1) ? surfaceEdge.from : surfaceEdge.to;
            if (verdict == Certainty::TooClose || (verdict == Certainty::Yes && end != noIndex)) {
                return false;
            }
            if (verdict == Certainty::Yes) {
                end = fission(piece, {from, to}, other, plane);
            }
        }
        return true;
    }

    /// Edge fission, in a table instead of in the operand. The pieces on both sides of the edge get one vertex.
    Index fission(const Part& piece, Segment side, const Part& other, const Plane& plane) {
        const Index operand = piece.face.operand;
        const Body& body = work_->body(operand);
        const Corner from = piece.corners[side.from];
        const Corner to = piece.corners[side.to];
        const EdgeId edge = body.next(from) == to ? from.edge() : EdgeId{};
        const Key key{edge.valid() ? keyOf(noIndex, edge.index) : Segment{from.code(), to.code()}.key(),
                      keyOf(other.face.face.index, (2 * other.index) + operand)};
        const auto [known, isNew] = table_.try_emplace(key, sizeOf(vertices_));
        if (isNew) {
            side = from.side() == Side::P ? side : side.reversed();
            const Vec3& pvt = piece.positions[side.from];
            const Vec3 position = plane.crossing(pvt, piece.positions[side.to]);
            vertices_.push_back(
                {position, operand, edge, glm::distance(pvt, position), heights_[operand][side.from] > 0});
        }
        return known->second;
    }

    const Patchwork* work_;
    double margin_;
    std::array<std::vector<double>, 2> heights_;
    tsl::robin_map<Key, Index, KeyHasher> table_;
    std::vector<PiercingVertex> vertices_;
};

}  // namespace

std::optional<std::vector<PiercingVertex>> findPiercingVertices(const Patchwork& work, const Search& search,
                                                                const Context& context) {
    FaceEdgeCompare compare(work, search.marginBetween(0, 1));
    return search.forEachPair(PartShape::Convex, context, std::ref(compare)) ? std::optional(compare.take())
                                                                             : std::nullopt;
}

}  // namespace pinion
