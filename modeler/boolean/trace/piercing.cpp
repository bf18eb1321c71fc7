#include "modeler/boolean/trace/piercing.h"

#include <algorithm>
#include <atomic>
#include <utility>

#include "modeler/boolean/trace/findings.h"
#include "modeler/boolean/trace/perimeters.h"
#include "modeler/core/chunks.h"
#include "modeler/core/hash.h"
#include "modeler/core/shared_progress.h"
#include "modeler/core/sort.h"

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

    /// Adds to `findings`, given near faces of two operands. False if it is too close to tell.
    bool compare(std::span<const NearFaces> pairs, PiercingFindings& findings, const Context& context) {
        if (pairs.empty()) {
            return true;
        }
        constexpr std::size_t mostToReserveFor = 1U << 16U;
        const std::size_t expected = std::min(pairs.size(), mostToReserveFor);
        const auto [first, second] = pairs.front();
        perimeters_[0].turnTo(work_->body(first.operand), expected / 4);
        perimeters_[1].turnTo(work_->body(second.operand), expected / 4);
        margin_ = search_->marginBetween(first.operand, second.operand);
        findings_ = &findings;
        findings.vertices.reserve(expected);
        findings.names.reserve(expected);
        return std::ranges::all_of(pairs, [&](const NearFaces& faces) {
            context.throwIfCancelled();
            return compare(faces);
        });
    }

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
                findings_->flushFaces.push_back(faces);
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

    /// The same for a second face with corners in the first's plane. Sides may leave those only for the half-space in
    /// which they are kept, so none is opposed only if the whole face is flush.
    bool findOpposedSidesAtRest() {
        std::vector<OpposedSide>& sides = opposed_[1];
        sides.clear();
        bool isClear = leeway_->distance > 0;
        const bool restsInFront = isClear && leeway_->isKeptInside(ids_[1].operand);
        const auto isInFront = [&](double height) { return leeway_->covers(height) ? restsInFront : height > 0; };
        const auto test = [&](Index post, double before, double after) {
            const bool isOpposed = isInFront(before) != isInFront(after);
            isClear = isClear && (leeway_->covers(after) || std::abs(after) > margin_) &&
                      (isOpposed || leeway_->covers(before) == leeway_->covers(after));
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
        tooClose_ = tooClose_ || !leeway_->covers(distance);
        findings_->touchingEdges.push_back(keyOf(own.edge().index, other.edge().index));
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

    std::uint64_t nameOf(End end) const {
        return PiercingFindings::nameOf(end.owner, edgeOf(end), ids_[1 - end.owner]);
    }

    /// Edge fission, in a table instead of in the operand. A surface edge makes the piercing vertex at its start.
    void fission(End from, End to) {
        const Perimeters& posts = perimeters_[from.owner];
        const bool isP = posts[from.side->post].side.side() == Side::P;
        const Vec3& pvt = posts[from.side->post + (isP ? 0 : 1)].position;
        const Vec3& nvt = posts[from.side->post + (isP ? 1 : 0)].position;
        const Plane& plane = faces_[1 - from.owner]->plane;
        Vec3 position = plane.crossing(pvt, nvt);
        for (const Vec3* end : {&pvt, &nvt}) {
            if (leeway_->covers(plane.height(*end))) {
                position = plane.snapped(*end);
                ++findings_->restingCorners;
            }
        }
        findings_->vertices.push_back({position, glm::distance(pvt, position), edgeOf(from), noIndex, ids_, from.owner,
                                       from.side->enters == isP});
        findings_->names.push_back({nameOf(from), nameOf(to)});
    }

    const Patchwork* work_;
    const Search* search_;
    const Leeway* leeway_;
    PiercingFindings* findings_ = nullptr;
    double margin_ = 0;
    std::array<Perimeters, 2> perimeters_;
    bool tooClose_ = false;

    // Of the present two faces.
    std::array<FaceRef, 2> ids_;
    std::array<const Perimeters::Perimeter*, 2> faces_{};
    std::array<std::vector<OpposedSide>, 2> opposed_;
};

/// A row of tasks for each two operands. Those of one larger operand follow each other, so its faces stay laid out.
Rows<Search::Task> tasksByOperands(const Search& search) {
    std::vector<Search::Task> tasks = search.tasks();
    sortByKey(tasks, [](const Search::Task& task) { return task.other; });
    Rows<Search::Task> rows;
    for (const Index k : indicesOf(tasks)) {
        rows.push(tasks[k]);
        if (k + 1 == tasks.size() || tasks[k + 1].operand != tasks[k].operand || tasks[k + 1].other != tasks[k].other) {
            rows.endRow();
        }
    }
    return rows;
}

/// Shares out the work in few chunks, since each lays out a large face anew.
class Piercer {
public:
    Piercer(const Patchwork& work, const Search& search, const Leeway& leeway, const Context& context)
        : work_(&work),
          search_(&search),
          leeway_(&leeway),
          context_(&context),
          tasks_(tasksByOperands(search)),
          grain_(std::max(Search::tasksPerChunk, sizeOf(tasks_.items()) / mostChunks)),
          progress_(context, "Piercing faces", sizeOf(tasks_.items())) {}

    std::optional<std::vector<PiercingVertex>> run() {
        const auto weigh = [this](Index row) { return tasks_[row].size(); };
        auto chunks = mapChunksByWeight(tasks_.size(), grain_, weigh, [this](Index first, Index end) {
            FaceEdgeCompare compare(*work_, *search_, *leeway_);
            std::vector<std::vector<PiercingVertex>> found;
            for (Index row = first; row < end && !declined_; ++row) {
                PiercingFindings findings = findAll(tasks_[row], compare);
                declineUnless(!declined_ && findings.link(*work_, *leeway_));
                found.push_back(std::move(findings.vertices));
            }
            return found;
        });
        return declined_ ? std::nullopt : std::optional(joined(chunks | std::views::join));
    }

private:
    static constexpr Index mostChunks = 16;

    void declineUnless(bool isClear) {
        if (!isClear) {
            declined_ = true;
        }
    }

    PiercingFindings find(std::span<const Search::Task> tasks, FaceEdgeCompare& compare) {
        progress_.begin(sizeOf(tasks));
        std::vector<NearFaces> pairs;
        pairs.reserve(poolBlockSize);
        for (const Search::Task& task : declined_ ? tasks.first(0) : tasks) {
            search_->run(task, pairs);
        }
        PiercingFindings findings;
        declineUnless(compare.compare(pairs, findings, *context_));
        return findings;
    }

    PiercingFindings findAll(std::span<const Search::Task> tasks, FaceEdgeCompare& compare) {
        if (tasks.size() <= grain_) {
            return find(tasks, compare);
        }
        const std::vector<PiercingFindings> parts = mapChunks(sizeOf(tasks), grain_, [&](Index first, Index end) {
            FaceEdgeCompare own(*work_, *search_, *leeway_);
            return find(tasks.subspan(first, end - first), own);
        });
        PiercingFindings all;
        std::ranges::for_each(parts, [&](const PiercingFindings& part) { all.append(part); });
        return all;
    }

    static std::vector<PiercingVertex> joined(auto lists) {
        if (std::ranges::distance(lists) == 1) {
            return std::move(lists.front());
        }
        std::vector<PiercingVertex> all;
        all.reserve(std::ranges::distance(lists | std::views::join));
        for (const std::vector<PiercingVertex>& list : lists) {
            const Index offset = sizeOf(all);
            for (const PiercingVertex& vertex : list) {
                all.emplace_back(vertex).next += offset;
            }
        }
        return all;
    }

    const Patchwork* work_;
    const Search* search_;
    const Leeway* leeway_;
    const Context* context_;
    Rows<Search::Task> tasks_;
    Index grain_;
    SharedProgress progress_;
    std::atomic<bool> declined_ = false;
};

}  // namespace

std::optional<std::vector<PiercingVertex>> findPiercingVertices(const Patchwork& work, const Search& search,
                                                                const Leeway& leeway, const Context& context) {
    return Piercer(work, search, leeway, context).run();
}

}  // namespace pinion
