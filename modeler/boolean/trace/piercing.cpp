#include "modeler/boolean/trace/piercing.h"

#include <algorithm>
#include <utility>

#include "modeler/core/hash.h"
#include "modeler/core/parallel.h"
#include "modeler/core/shared_progress.h"
#include "modeler/geometry/box_tree.h"

namespace pinion {
namespace {

/// A side of a face that has its ends on opposite sides of another face's plane.
struct OpposedSide {
    Index post = 0;       ///< Where it starts.
    bool enters = false;  ///< Going from in front of the plane to behind it.
    double place = 0;     ///< Along the line in which the two planes meet.
};

/// The faces of one operand that have been compared, laid out to be compared again.
class Perimeters {
public:
    /// The start of a side. Each loop ends with a post that repeats its first position and has no side.
    struct Post {
        Vec3 position{};
        Corner side;
    };
    struct Perimeter {
        Plane plane;
        Index first = 0;
        Index last = 0;
        Index tree = noIndex;  ///< Over runs of its sides, if they are many.
    };

    Perimeters(const Body& body, std::size_t expected) : body_(&body), numbers_(body.records().faces.slots(), noIndex) {
        perimeters_.reserve(expected);
        posts_.reserve(5 * expected);
    }

    const Post& operator[](Index post) const { return posts_[post]; }

    /// Another call invalidates the reference.
    const Perimeter& of(FaceId face) {
        if (numbers_[face.index] == noIndex) {
            layOut(face);
        }
        return perimeters_[numbers_[face.index]];
    }

    /// The opposition test: which sides have a vertex in each half-space of `plane`? False if it is too close to tell.
    bool findOpposedSides(const Perimeter& face, const Plane& plane, double margin,
                          std::vector<OpposedSide>& sides) const {
        sides.clear();
        double nearest = std::numeric_limits<double>::infinity();
        const auto test = [&](Index first, Index last) {
            double before = plane.height(posts_[first].position);
            nearest = std::min(nearest, std::abs(before));
            for (Index post = first; post < last; ++post) {
                const double after = plane.height(posts_[post + 1].position);
                nearest = std::min(nearest, std::abs(after));
                if ((before > 0) != (after > 0) && posts_[post].side.valid()) {
                    OpposedSide& side = sides.emplace_back();
                    side.post = post;
                    side.enters = before > 0;
                }
                before = after;
            }
        };
        if (face.tree == noIndex) {
            test(face.first, face.last);
        } else {
            trees_[face.tree].forEach([&](const Box& box) { return !plane.misses(box, 2 * margin); },
                                      [&](Index first) { test(first, std::min(first + runLength, face.last)); });
        }
        return nearest > margin;
    }

private:
    static constexpr Index runLength = 16;

    void layOut(FaceId face) {
        Perimeter perimeter{body_->plane(face), sizeOf(posts_)};
        for (const LoopId loop : body_->loops(face)) {
            const std::size_t start = posts_.size();
            for (const Corner side : body_->corners(loop)) {
                Post& post = posts_.emplace_back();
                post.position = body_->position(side);
                post.side = side;
            }
            posts_.push_back({posts_[start].position, {}});
        }
        perimeter.last = sizeOf(posts_) - 1;
        if (perimeter.last - perimeter.first > 4 * runLength) {
            std::vector<BoxTree::Item> runs;
            for (Index first = perimeter.first; first < perimeter.last; first += runLength) {
                const auto run = std::span(posts_).subspan(first, std::min(runLength, perimeter.last - first) + 1);
                runs.push_back({boxAround(run | std::views::transform(&Post::position)), first});
            }
            perimeter.tree = sizeOf(trees_);
            trees_.emplace_back(std::move(runs));
        }
        numbers_.edit(face.index) = sizeOf(perimeters_);
        perimeters_.push_back(perimeter);
    }

    const Body* body_;
    PagedArray<Index> numbers_;  // By face.
    std::vector<Perimeter> perimeters_;
    std::vector<Post> posts_;
    std::vector<BoxTree> trees_;
};

/// Each of two faces covers some stretches of the line in which their planes meet, from one opposed side to the next.
/// Where stretches of both overlap there is a surface edge, and the sides at its ends are enclosed by the other face.
/// Baumgart's convex faces are the case of one stretch each.
class FaceEdgeCompare {
public:
    FaceEdgeCompare(const Patchwork& work, double margin, std::size_t pairCount)
        : margin_(margin), perimeters_{{{work.body(0), pairCount / 4}, {work.body(1), pairCount / 4}}} {
        vertices_.reserve(pairCount);
        names_.reserve(pairCount);
    }

    /// Returns false if it is too close to tell.
    bool compare(FaceId first, FaceId second) {
        ids_ = {first, second};
        faces_ = {&perimeters_[0].of(first), &perimeters_[1].of(second)};
        bool clear = true;
        for (const Index operand : {0, 1}) {
            const bool isClear = perimeters_[operand].findOpposedSides(*faces_[operand], faces_[1 - operand]->plane,
                                                                       margin_, opposed_[operand]);
            if (isClear && opposed_[operand].empty()) {
                return true;
            }
            clear = clear && isClear;
        }
        if (!clear || !sortIntoStretches(0) || !sortIntoStretches(1)) {
            return false;
        }
        overlapStretches();
        return !tooClose_;
    }

    /// Fills in NEXTPV. Each piercing vertex must start one surface edge and end one.
    std::optional<std::vector<PiercingVertex>> link() && {
        KeyMap<Index> starting(2 * vertices_.size());
        for (const Index vertex : indicesOf(vertices_)) {
            if (!starting.try_emplace(names_[vertex][0], vertex).second) {
                return std::nullopt;
            }
        }
        for (const Index vertex : indicesOf(vertices_)) {
            const auto next = starting.find(names_[vertex][1]);
            if (next == starting.end()) {
                return std::nullopt;
            }
            vertices_[vertex].next = next->second;
        }
        return std::move(vertices_);
    }

private:
    struct End {
        Index operand;
        const OpposedSide* side;
    };

    /// The first operand's stretches start where a side exits, and the second's where one enters.
    bool sortIntoStretches(Index operand) {
        std::vector<OpposedSide>& sides = opposed_[operand];
        const bool startsByEntering = operand == 1;
        if (sides.size() == 2) {
            if (sides[0].enters != startsByEntering) {
                std::swap(sides[0], sides[1]);
            }
            return true;
        }
        const Vec3 line = glm::cross(faces_[0]->plane.normal, faces_[1]->plane.normal);
        for (OpposedSide& side : sides) {
            const Perimeters& posts = perimeters_[operand];
            side.place = glm::dot(
                line, faces_[1 - operand]->plane.crossing(posts[side.post].position, posts[side.post + 1].position));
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
        tooClose_ = tooClose_ || distance * distance <= margin_ * margin_ * squaredLength(across);
        return (distance > 0) == (first.enters == second.enters);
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

    /// An edge and the face that it pierces.
    std::uint64_t nameOf(End end) const {
        const EdgeId edge = perimeters_[end.operand][end.side->post].side.edge();
        return keyOf((2 * edge.index) + end.operand, ids_[1 - end.operand].index);
    }

    /// Edge fission, in a table instead of in the operand. A surface edge makes the piercing vertex at its start.
    void fission(End from, End to) {
        const Perimeters& posts = perimeters_[from.operand];
        const Corner side = posts[from.side->post].side;
        const bool isP = side.side() == Side::P;
        const Vec3& pvt = posts[from.side->post + (isP ? 0 : 1)].position;
        const Vec3& nvt = posts[from.side->post + (isP ? 1 : 0)].position;
        const Vec3 position = faces_[1 - from.operand]->plane.crossing(pvt, nvt);
        vertices_.push_back({position, glm::distance(pvt, position), from.operand, side.edge(),
                             from.side->enters == isP, noIndex, ids_});
        names_.push_back({nameOf(from), nameOf(to)});
    }

    double margin_;
    std::array<Perimeters, 2> perimeters_;
    std::array<FaceId, 2> ids_;
    std::array<const Perimeters::Perimeter*, 2> faces_{};
    std::array<std::vector<OpposedSide>, 2> opposed_;
    bool tooClose_ = false;
    std::vector<PiercingVertex> vertices_;
    std::vector<std::array<std::uint64_t, 2>> names_;  // By piercing vertex: its own, and that of the next.
};

}  // namespace

std::optional<std::vector<PiercingVertex>> findPiercingVertices(const Patchwork& work, const Search& search,
                                                                const Context& context) {
    const std::vector<Search::Task> tasks = search.tasks();
    SharedProgress progress(context, "Pairing faces", sizeOf(tasks));
    const auto pairs =
        gather<NearFaces>(sizeOf(tasks), Search::tasksPerChunk, [&](Index first, Index end, auto& found) {
            progress.begin(end - first);
            found.reserve(poolBlockSize);
            for (Index task = first; task < end; ++task) {
                search.run(tasks[task], found);
            }
        });
    constexpr std::size_t mostToReserveFor = 1U << 16U;
    FaceEdgeCompare compare(work, search.marginBetween(0, 1), std::min(pairs.size(), mostToReserveFor));
    for (const Index k : indicesOf(pairs)) {
        context.progress("Piercing faces", k, pairs.size());
        if (!compare.compare(pairs[k].first.face, pairs[k].second.face)) {
            return std::nullopt;
        }
    }
    return std::move(compare).link();
}

}  // namespace pinion
