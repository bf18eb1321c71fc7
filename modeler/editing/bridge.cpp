#include "modeler/analysis/places.h"
#include "modeler/editing/faces.h"
#include "modeler/editing/finish.h"
#include "modeler/editing/rewiring.h"
#include "modeler/polygons/segment.h"
#include "modeler/topology/euler.h"

namespace pinion {
namespace {

constexpr std::size_t mostBridgeRungs = 25'000'000;

/// One end of a bridge: its corners in the order in which the rungs meet them, and the shape that they make.
struct BridgeEnd {
    std::vector<Corner> corners;
    std::vector<Vec3> shape;  ///< About its centre and in units of its size, so that ends of any size can be compared.

    BridgeEnd(const Body& body, FaceId face, bool backwards)
        : corners(body.corners(face).begin(), body.corners(face).end()) {
        if (backwards) {
            std::ranges::reverse(corners);
        }
        const Vec3 center = centroidOf(body, face);
        const double size = std::sqrt(body.fittedPlane(face).area);
        for (const Corner corner : corners) {
            shape.push_back((body.position(corner) - center) / size);
        }
    }

    Index size() const { return sizeOf(corners); }

    void startAt(Index first) {
        std::ranges::rotate(corners, corners.begin() + first);
        std::ranges::rotate(shape, shape.begin() + first);
    }
};

double rungCost(const BridgeEnd& a, const BridgeEnd& b, Index i, Index j) {
    return squaredLength(a.shape[i % a.size()] - b.shape[j % b.size()]);
}

/// Corner to corner, with the least twist.
std::vector<Segment> evenRungs(const BridgeEnd& a, BridgeEnd& b) {
    std::vector<double> costs(b.size());
    for (const Index turn : indicesOf(costs)) {
        for (const Index k : indicesOf(costs)) {
            costs[turn] += rungCost(a, b, k, k + turn);
        }
    }
    b.startAt(static_cast<Index>(std::ranges::min_element(costs) - costs.begin()));
    std::vector<Segment> rungs;
    for (const Index k : indicesOf(a.corners)) {
        rungs.push_back({k, k});
    }
    return rungs;
}

/// The band of triangles whose rungs are shortest in all, starting from the shortest one.
std::vector<Segment> unevenRungs(BridgeEnd& a, BridgeEnd& b) {
    std::pair shortest(std::numeric_limits<double>::infinity(), Segment{});
    for (const Index i : indicesOf(a.corners)) {
        for (const Index j : indicesOf(b.corners)) {
            shortest = std::min(shortest, std::pair(rungCost(a, b, i, j), Segment{i, j}));
        }
    }
    a.startAt(shortest.second.from);
    b.startAt(shortest.second.to);

    std::vector advancesA(a.size() + 1, std::vector<bool>(b.size() + 1));
    std::vector<double> total(b.size() + 1);
    for (Index i = 0; i <= a.size(); ++i) {
        for (Index j = 0; j <= b.size(); ++j) {
            advancesA[i][j] = j == 0 || (i > 0 && total[j] <= total[j - 1]);
            total[j] = total[advancesA[i][j] ? j : j - 1] + rungCost(a, b, i, j);
        }
    }
    std::vector<Segment> rungs;
    for (Segment at{a.size(), b.size()}; at != Segment{0, 0};) {
        --(advancesA[at.from][at.to] ? at.from : at.to);
        rungs.push_back(at);
    }
    std::ranges::reverse(rungs);
    return rungs;
}

void requireBridgeEnds(const Body& body, FaceId first, FaceId second) {
    if (chosenAmong<FaceId>(body, std::array{first, second}, "faces").size() != 2) {
        throw Error("A bridge needs two different faces.");
    }
    if (body.hasRings(first) || body.hasRings(second)) {
        throw Error("A bridge cannot start on a face with a hole. Inset or divide the face first.");
    }
    for (const VertexId vertex : body.vertices(first)) {
        if (std::ranges::count(body.faces(vertex), second) > 0) {
            throw Error("These faces touch, so there is no gap to bridge. Inset them first.");
        }
    }
}

/// GLUE makes the first rung, a wasp edge, and each MKFE then cuts one wall from the face between the two ends.
std::vector<EdgeId> buildRungs(Body& body, const BridgeEnd& a, const BridgeEnd& b, std::span<const Segment> rungs) {
    Corner down = glue(body, Bridge{a.corners.front(), b.corners.front()}).mate();
    std::vector edges{down.edge()};
    for (std::size_t k = 1; k < rungs.size(); ++k) {
        const Corner from = rungs[k].to == rungs[k - 1].to ? down : body.previous(down);
        const Corner to = rungs[k].from == rungs[k - 1].from ? body.next(down) : body.next(body.next(down));
        down = mkfe(body, {from, to}).mate();
        edges.push_back(down.edge());
    }
    return edges;
}

}  // namespace

Body bridge(const Body& body, FaceId first, FaceId second, const Context& context) {
    requireBridgeEnds(body, first, second);
    const Body solid = solidToEdit(body, context);
    BridgeEnd a(solid, first, false);
    BridgeEnd b(solid, second, true);
    if (std::size_t{a.size()} * b.size() > mostBridgeRungs) {
        throw Error("Faces of {} and {} edges are too many to bridge; the product may be {}.", a.size(), b.size(),
                    mostBridgeRungs);
    }
    Body edited = solid;
    std::vector<EdgeId> edges = buildRungs(edited, a, b, a.size() == b.size() ? evenRungs(a, b) : unevenRungs(a, b));
    context.throwIfCancelled();
    const Body result = finishOrRefuse(
        solid, std::move(edited),
        "The bridge would cross the body or itself. Choose faces that look at each other, or lie back to back.",
        context);
    std::ranges::copy(solid.edges(first), std::back_inserter(edges));
    std::ranges::copy(solid.edges(second), std::back_inserter(edges));
    std::erase_if(edges, [&](EdgeId edge) { return !result.contains(edge); });
    return withoutFlatEdges(result, std::move(edges));
}

}  // namespace pinion
