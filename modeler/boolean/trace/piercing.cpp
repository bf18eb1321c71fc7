#include "modeler/boolean/trace/piercing.h"

#include <algorithm>
#include <atomic>
#include <numeric>
#include <utility>

#include "modeler/boolean/trace/perimeters.h"
#include "modeler/core/hash.h"
#include "modeler/core/parallel.h"
#include "modeler/core/shared_progress.h"

namespace pinion {
namespace {

/// A side of a face that has its ends on opposite sides of another face's plane.
struct OpposedSide {
    Index post = 0;       ///< Where it starts.
    bool enters = false;  ///< Going from in front of the plane to behind it.
    double place = 0;     ///< Along the line in which the two planes meet.
};

/// Each of two faces covers some stretches of the line in which their planes meet, from one opposed side to the next.
/// Where stretches of both overlap there is a surface edge, and the sides at its ends are enclosed by the other face.
/// Baumgart's convex faces are the case of one stretch each.
class FaceEdgeCompare {
public:
    FaceEdgeCompare(const Patchwork& work, const Search& search, const Leeway& leeway)
        : work_(&work), search_(&search), leeway_(&leeway) {}

    /// Adds the piercing vertices of two operands, given all their near faces. False if it is too close to tell.
    bool compareOperands(std::span<const NearFaces> pairs, const Context& context) {
        constexpr std::size_t mostToReserveFor = 1U << 16U;
        const std::size_t expected = std::min(pairs.size(), mostToReserveFor);
        const Index first = pairs.front().first.operand;
        const Index second = pairs.front().second.operand;
        perimeters_[0].turnTo(work_->body(first), expected / 4);
        perimeters_[1].turnTo(work_->body(second), expected / 4);
        margin_ = search_->marginBetween(first, second);
        if (vertices_.empty()) {
            vertices_.reserve(expected);
            names_.reserve(expected);
        }
        names_.clear();
        flushFaces_.clear();
        touchingEdges_.clear();
        restingCorners_ = 0;
        const auto isClear = [&](const NearFaces& faces) {
            context.throwIfCancelled();
            return compare(faces);
        };
        return std::ranges::all_of(pairs, isClear) && link() && flushFacesRest() && touchingEdgesCross();
    }

    std::vector<PiercingVertex> take() { return std::move(vertices_); }

private:
    struct End {
        std::uint8_t owner;
        const OpposedSide* side;
    };

    bool compare(const NearFaces& faces) {
        ids_ = {faces.first, faces.second};
        faces_ = {&perimeters_[0].of(faces.first.face), &perimeters_[1].of(faces.second.face)};
        std::array<bool, 2> isClear{};
        for (const Index owner : {0, 1}) {
            isClear[owner] = findOpposedSides(owner);
            if (isClear[owner] && opposed_[owner].empty()) {
                return true;
            }
        }
        if (!isClear[1]) {
            if (!findOpposedSidesAtRest()) {
                return false;
            }
            if (opposed_[1].empty()) {
                flushFaces_.push_back(faces);
                return true;
            }
        }
        if (!isClear[0] || !sortIntoStretches(0) || !sortIntoStretches(1)) {
            return false;
        }
        overlapStretches();
        return !tooClose_;
    }

    /// The opposition test: which sides of a face have a vertex in each half-space of the other's plane? False if it is
    /// too close to tell.
    bool findOpposedSides(Index owner) {
        std::vector<OpposedSide>& sides = opposed_[owner];
        sides.clear();
        double nearest = std::numeric_limits<double>::infinity();
        const auto test = [&](Index post, double before, double after) {
            nearest = std::min(nearest, std::abs(after));
            if ((before > 0) != (after > 0)) {
                OpposedSide& side = sides.emplace_back();
                side.post = post;
                side.enters = before > 0;
            }
        };
        perimeters_[owner].forEachSideNear(*faces_[owner], faces_[1 - owner]->plane, margin_, test);
        return nearest > margin_;
    }

    bool coincides(double height) const { return std::abs(height) < leeway_->distance; }

    /// The same for a second face with corners in the first's plane. Sides may leave those only for the half-space in
    /// which they are kept, so none is opposed only if the whole face is flush.
    bool findOpposedSidesAtRest() {
        std::vector<OpposedSide>& sides = opposed_[1];
        sides.clear();
        bool isClear = leeway_->distance > 0;
        const bool restsInFront = isClear && leeway_->isKeptInside(ids_[1].operand);
        const auto isInFront = [&](double height) { return coincides(height) ? restsInFront : height > 0; };
        const auto test = [&](Index post, double before, double after) {
            const bool isOpposed = isInFront(before) != isInFront(after);
            isClear = isClear && (coincides(after) || std::abs(after) > margin_) &&
                      (isOpposed || coincides(before) == coincides(after));
            if (isOpposed) {
                sides.push_back({post, isInFront(before)});
            }
        };
        perimeters_[1].forEachSideNear(*faces_[1], faces_[0]->plane, margin_, test);
        return isClear;
    }

    /// The first face's stretches start where a side exits, and the second's where one enters.
    bool sortIntoStretches(Index owner) {
        std::vector<OpposedSide>& sides = opposed_[owner];
        const bool startsByEntering = owner == 1;
        if (sides.size() == 2) {
            if (sides[0].enters != startsByEntering) {
                std::swap(sides[0], sides[1]);
            }
            return true;
        }
        const Vec3 line = glm::cross(faces_[0]->plane.normal, faces_[1]->plane.normal);
        for (OpposedSide& side : sides) {
            const Perimeters& posts = perimeters_[owner];
            side.place = glm::dot(
                line, faces_[1 - owner]->plane.crossing(posts[side.post].position, posts[side.post + 1].position));
        }
        std::ranges::sort(sides, {}, &OpposedSide::place);
        return std::ranges::all_of(indicesOf(sides),
                                   [&](Index k) { return (sides[k].enters == startsByEntering) == (k % 2 == 0); });
    }

    /// The enclosure test: does a side of the first face pass the line after a side of the second? It measures the
    /// distance between two edges, so the faces on both sides of an edge cannot disagree.
    bool comesAfter(const OpposedSide& first, const OpposedSide& second) {
        const Vec3& start = perimeters_[0][first.post].position;
        const Vec3& otherStart = perimeters_[1][second.post].position;
        const Vec3 across = glm::cross(perimeters_[0][first.post + 1].position - start,
                                       perimeters_[1][second.post + 1].position - otherStart);
        const double distance = glm::dot(across, otherStart - start);
        const bool isOver = distance * distance > margin_ * margin_ * squaredLength(across)
                                ? distance > 0
                                : liftApart(first, second, distance / glm::length(across));
        return isOver == (first.enters == second.enters);
    }

    /// Of two edges that touch, takes the same one to pass over the other, from whichever sides they are seen.
    bool liftApart(const OpposedSide& first, const OpposedSide& second, double distance) {
        const Corner own = perimeters_[0][first.post].side;
        const Corner other = perimeters_[1][second.post].side;
        tooClose_ = tooClose_ || !coincides(distance);
        touchingEdges_.insert(keyOf(own.edge().index, other.edge().index));
        return own.side() == other.side();
    }

    void overlapStretches() {
        for (std::span<const OpposedSide> first = opposed_[0], second = opposed_[1];
             !first.empty() && !second.empty();) {
            if (!comesAfter(first[1], second[0])) {
                first = first.subspan(2);
            } else if (comesAfter(first[0], second[1])) {
                second = second.subspan(2);
            } else {
                const bool firstOutlasts = comesAfter(first[1], second[1]);
                fission(comesAfter(first[0], second[0]) ? End{0, first.data()} : End{1, second.data()},
                        firstOutlasts ? End{1, &second[1]} : End{0, &first[1]});
                std::span<const OpposedSide>& ended = firstOutlasts ? second : first;
                ended = ended.subspan(2);
            }
        }
    }

    EdgeId edgeOf(End end) const { return perimeters_[end.owner][end.side->post].side.edge(); }

    /// An edge and the face that it pierces.
    static std::uint64_t nameOf(Index owner, EdgeId edge, FaceRef pierced) {
        return keyOf((2 * edge.index) + owner, pierced.face.index);
    }
    std::uint64_t nameOf(End end) const { return nameOf(end.owner, edgeOf(end), ids_[1 - end.owner]); }

    /// Edge fission, in a table instead of in the operand. A surface edge makes the piercing vertex at its start.
    void fission(End from, End to) {
        const Perimeters& posts = perimeters_[from.owner];
        const bool isP = posts[from.side->post].side.side() == Side::P;
        const Vec3& pvt = posts[from.side->post + (isP ? 0 : 1)].position;
        const Vec3& nvt = posts[from.side->post + (isP ? 1 : 0)].position;
        const Plane& plane = faces_[1 - from.owner]->plane;
        Vec3 position = plane.crossing(pvt, nvt);
        for (const Vec3* end : {&pvt, &nvt}) {
            if (coincides(plane.height(*end))) {
                position = plane.snapped(*end);
                ++restingCorners_;
            }
        }
        vertices_.push_back({position, glm::distance(pvt, position), edgeOf(from), noIndex, ids_, from.owner,
                             from.side->enters == isP});
        names_.push_back({nameOf(from), nameOf(to)});
    }

    /// Those of the present two operands.
    std::span<PiercingVertex> latestVertices() { return std::span(vertices_).last(names_.size()); }

    /// Fills in NEXTPV. Each piercing vertex must start one surface edge and end one.
    bool link() {
        const Index offset = sizeOf(vertices_) - sizeOf(names_);
        named_ = KeyMap<Index>(2 * names_.size());
        for (const Index k : indicesOf(names_)) {
            if (!named_.try_emplace(names_[k][0], offset + k).second) {
                return false;
            }
        }
        for (const Index k : indicesOf(names_)) {
            const auto next = named_.find(names_[k][1]);
            if (next == named_.end()) {
                return false;
            }
            vertices_[offset + k].next = next->second;
        }
        return true;
    }

    /// Each corner of a flush face must have one more edge, which pierces the face that it rests in. No other corner
    /// may rest there. Anything else could leave a crack or a sheet without thickness.
    bool flushFacesRest() const {
        const Body& body = perimeters_[1].body();
        std::size_t corners = 0;
        for (const auto [bed, flush] : flushFaces_) {
            for (const Corner corner : body.corners(flush.face)) {
                const Corner leaving = body.nextAtVertex(body.nextAtVertex(corner));
                if (body.nextAtVertex(leaving) != corner || !named_.contains(nameOf(1, leaving.edge(), bed))) {
                    return false;
                }
                ++corners;
            }
        }
        return corners == restingCorners_;
    }

    /// Where two edges touch, a surface loop must pass through both, one straight after the other.
    bool touchingEdgesCross() {
        std::size_t crossings = 0;
        for (const PiercingVertex& vertex : touchingEdges_.empty() ? std::span<PiercingVertex>() : latestVertices()) {
            PiercingVertex& next = vertices_[vertex.next];
            const std::array edges{vertex.edge.index, next.edge.index};
            next.repeatsLast = vertex.owner != next.owner &&
                               touchingEdges_.contains(keyOf(edges[vertex.owner], edges[next.owner])) &&
                               coincides(glm::distance(vertex.position, next.position));
            crossings += next.repeatsLast ? 1 : 0;
        }
        return crossings == touchingEdges_.size();
    }

    const Patchwork* work_;
    const Search* search_;
    const Leeway* leeway_;
    std::vector<PiercingVertex> vertices_;
    bool tooClose_ = false;

    // Of the present two operands.
    double margin_ = 0;
    std::array<Perimeters, 2> perimeters_;
    std::vector<std::array<std::uint64_t, 2>> names_;  // By piercing vertex: its own, and that of the next.
    KeyMap<Index> named_;
    std::vector<NearFaces> flushFaces_;
    std::size_t restingCorners_ = 0;
    KeySet touchingEdges_;

    // Of the present two faces.
    std::array<FaceRef, 2> ids_;
    std::array<const Perimeters::Perimeter*, 2> faces_{};
    std::array<std::vector<OpposedSide>, 2> opposed_;
};

/// A row of tasks for each two operands.
Rows<Search::Task> tasksByOperands(const Search& search) {
    const std::vector<Search::Task> tasks = search.tasks();
    Rows<Search::Task> rows;
    for (const Index k : indicesOf(tasks)) {
        rows.push(tasks[k]);
        if (k + 1 == tasks.size() || tasks[k + 1].operand != tasks[k].operand || tasks[k + 1].other != tasks[k].other) {
            rows.endRow();
        }
    }
    return rows;
}

std::vector<NearFaces> nearFacesOf(std::span<const Search::Task> tasks, const Search& search,
                                   SharedProgress& progress) {
    return gather<NearFaces>(sizeOf(tasks), Search::tasksPerChunk, [&](Index first, Index end, auto& found) {
        progress.begin(end - first);
        found.reserve(poolBlockSize);
        for (const Search::Task& task : tasks.subspan(first, end - first)) {
            search.run(task, found);
        }
    });
}

std::vector<PiercingVertex> joinedPiercings(std::vector<std::vector<PiercingVertex>> chunks) {
    if (chunks.size() == 1) {
        return std::move(chunks.front());
    }
    std::vector<PiercingVertex> all;
    all.reserve(std::transform_reduce(chunks.begin(), chunks.end(), std::size_t{0}, std::plus(), std::ranges::size));
    for (const std::vector<PiercingVertex>& chunk : chunks) {
        const Index offset = sizeOf(all);
        for (const PiercingVertex& vertex : chunk) {
            all.emplace_back(vertex).next += offset;
        }
    }
    return all;
}

}  // namespace

std::optional<std::vector<PiercingVertex>> findPiercingVertices(const Patchwork& work, const Search& search,
                                                                const Leeway& leeway, const Context& context) {
    // Each chunk lays out a large face anew, so they are few.
    constexpr std::size_t mostChunks = 32;
    const Rows<Search::Task> tasks = tasksByOperands(search);
    const std::size_t grain = std::max<std::size_t>(Search::tasksPerChunk, tasks.items().size() / mostChunks);
    SharedProgress progress(context, "Piercing faces", sizeOf(tasks.items()));
    std::atomic<bool> declined = false;
    const auto weigh = [&](Index row) { return tasks[row].size(); };
    auto chunks = mapChunksByWeight(tasks.size(), grain, weigh, [&](Index first, Index end) {
        FaceEdgeCompare compare(work, search, leeway);
        for (Index row = first; row < end && !declined; ++row) {
            const std::vector<NearFaces> pairs = nearFacesOf(tasks[row], search, progress);
            if (!pairs.empty() && !compare.compareOperands(pairs, context)) {
                declined = true;
            }
        }
        return compare.take();
    });
    return declined ? std::nullopt : std::optional(joinedPiercings(std::move(chunks)));
}

}  // namespace pinion
