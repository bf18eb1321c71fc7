#include "modeler/boolean/search/search.h"

#include <algorithm>

#include "modeler/core/hash.h"
#include "modeler/core/sort.h"
#include "modeler/geometry/grid.h"
#include "modeler/surface/face_tree.h"

namespace pinion {
namespace {

double roundingOf(const Box& bounds) {
    return 0x1p-46 * std::max(largestMagnitude(bounds.min), largestMagnitude(bounds.max));
}

NearFaces inOperandOrder(FaceRef a, FaceRef b) {
    return a.operand <= b.operand ? NearFaces{a, b} : NearFaces{b, a};
}

/// The box round a long, slanting face may hold most of another body. Two slabs narrow it: one round the face's plane,
/// and one along its longest side.
class FaceSleeve {
public:
    FaceSleeve(const Body& body, FaceId face, double margin) {
        Vec3 longest(0);
        for (const Corner corner : body.corners(face)) {
            const Vec3 side = body.position(body.head(corner)) - body.position(corner);
            longest = squaredLength(side) > squaredLength(longest) ? side : longest;
            box_.add(body.position(corner));
        }
        box_ = box_.grown(margin);
        const Vec3 normal = body.plane(face).normal;
        // Generous, so that they drop no pair that the tests of triangles would keep.
        slabs_ = {slabRound(body, face, normal, 2 * margin),
                  slabRound(body, face, unit(glm::cross(normal, longest)), 32 * margin)};
    }

    template <class Visit>
    void forEachFaceReached(const BoxTree& tree, const Visit& visit) const {
        tree.forEach([this](const Box& box) { return mayReach(box); }, visit);
    }

private:
    bool mayReach(const Box& other) const {
        return box_.overlaps(other) && !slabs_[0].middle.misses(other, slabs_[0].reach) &&
               !slabs_[1].middle.misses(other, slabs_[1].reach);
    }

    struct Slab {
        Plane middle;
        double reach = 0;
    };

    static Slab slabRound(const Body& body, FaceId face, const Vec3& normal, double margin) {
        const Plane plane{normal, body.position(body.corner(face))};
        double low = 0;
        double high = 0;
        for (const Corner corner : body.corners(face)) {
            low = std::min(low, plane.height(body.position(corner)));
            high = std::max(high, plane.height(body.position(corner)));
        }
        return {{normal, plane.anchor + normal * ((low + high) / 2)}, ((high - low) / 2) + margin};
    }

    Box box_;
    std::array<Slab, 2> slabs_;
};

/// True if the boxes of `coarse` say much less about where its faces are than those of `fine` do, or next to nothing.
bool isMuchCoarser(const BoxTree& coarse, const BoxTree& fine) {
    constexpr double ratio = 4;
    constexpr Index manyFaces = 64;
    const bool saysNothing = coarse.size() >= manyFaces && ratio * coarse.meanItemGirth() > coarse.bounds().girth();
    return coarse.meanItemGirth() > (saysNothing ? 1 : ratio) * fine.meanItemGirth();
}

/// A box behind all the planes of a solid is inside it. For a convex solid the converse holds too.
bool liesBehindAllPlanes(const Box& box, const Body& body, double margin) {
    return std::ranges::all_of(body.faces(), [&](FaceId face) {
        const Plane plane = body.plane(face);
        return plane.height(box.center()) < 0 && plane.misses(box, margin);
    });
}

/// Each row is in order.
Rows<Index> partnersByOperand(Index operandCount, std::vector<Segment> pairs) {
    sortByKey(pairs, [](Segment pair) { return pair.to; });
    return Rows<Index>::grouped(
        operandCount, pairs, [](Segment pair) { return pair.from; }, [](Segment pair) { return pair.to; });
}

}  // namespace

Search::Search(std::span<const Body> operands, double margin, Method method)
    : operands_(operands), method_(method), bounds_(operands.size()), margins_(operands.size()) {
    std::vector<Box> boxes;
    std::vector<Index> boxed;
    boxes.reserve(operands.size());
    boxed.reserve(operands.size());
    for (const Index operand : indicesOf(operands)) {
        bounds_[operand] = pinion::boundsOf(operands[operand]);
        margins_[operand] = margin + roundingOf(bounds_[operand]);
        if (!bounds_[operand].empty()) {
            boxes.push_back(bounds_[operand].grown(margins_[operand]));
            boxed.push_back(operand);
        }
    }
    std::vector<Segment> pairs;
    if (isOfOneBody()) {
        pairs.push_back({0, 0});
    }
    forEachOverlap(boxes,
                   [&](Index a, Index b) { pairs.insert(pairs.end(), {{boxed[a], boxed[b]}, {boxed[b], boxed[a]}}); });
    neighbors_ = partnersByOperand(sizeOf(operands), std::move(pairs));
}

// A cover keeps all its own neighbours, so that whatever lies in it knows that it does.
void Search::dropHiddenNeighbors(const Rule& rule) {
    constexpr Index mostFacesOfCover = 4096;
    enum class Role : std::uint8_t { Free, Cover, Covered };
    std::vector<Index> covers;
    std::ranges::copy_if(indicesOf(operands_), std::back_inserter(covers), [&](Index k) {
        const Body& body = operands_[k];
        return rule.isIntersection() && !rule.isBoundedBy(k) && !body.everted() && !body.empty() &&
               body.faceCount() <= mostFacesOfCover;
    });
    // The thickest hide most.
    sortByKey(covers, [&](Index k) {
        const Vec3 size = bounds_[k].size();
        return sortKeyOf(-std::min({size.x, size.y, size.z}));
    });
    std::vector<Role> roles(operands_.size(), Role::Free);
    KeySet hidden;
    const auto hideIn = [&](Index cover, Index first, Index second) {
        const Box common =
            Box{glm::max(bounds_[first].min, bounds_[second].min), glm::min(bounds_[first].max, bounds_[second].max)}
                .grown(4 * marginBetween(first, second));
        if (roles[first] != Role::Cover && roles[second] != Role::Cover && bounds_[cover].contains(common) &&
            liesBehindAllPlanes(common, operands_[cover], 4 * margins_[cover])) {
            hidden.insert(keyOf(first, second));
            roles[first] = roles[second] = Role::Covered;
            roles[cover] = Role::Cover;
        }
    };
    for (const Index cover : covers) {
        for (const Index first : roles[cover] == Role::Free ? neighborsOf(cover) : std::span<const Index>()) {
            forEachCommon(neighborsOf(first), neighborsOf(cover), std::identity(), [&](Index second, Index) {
                if (second > first) {
                    hideIn(cover, first, second);
                }
            });
        }
    }
    std::vector<Segment> seenPairs;
    std::vector<Segment> hiddenPairs;
    for (const Index operand : indicesOf(operands_)) {
        for (const Index neighbor : neighborsOf(operand)) {
            const Segment pair{operand, neighbor};
            (hidden.contains(pair.key()) ? hiddenPairs : seenPairs).push_back(pair);
        }
    }
    neighbors_ = partnersByOperand(sizeOf(operands_), std::move(seenPairs));
    hidden_ = partnersByOperand(sizeOf(operands_), std::move(hiddenPairs));
}

std::vector<Search::Task> Search::tasks() const {
    if (method_ == Method::Grid) {
        return {Task{}};
    }
    const auto rankOf = [&](Index operand) { return std::pair(operands_[operand].faceCount(), operand); };
    std::vector<Task> tasks;
    for (const Index operand : indicesOf(operands_)) {
        for (const Index other : neighborsOf(operand)) {
            if (rankOf(operand) <= rankOf(other)) {
                const Box reach = reachOfNeighbor(operand, other);
                blockTreeOf(operands_[operand])
                    .forEach([&](const Box& box) { return isExhaustive() || box.overlaps(reach); },
                             [&](Index block) { tasks.push_back({operand, block, other}); });
            }
        }
    }
    return tasks;
}

void Search::run(const Task& task, std::vector<NearFaces>& found) const {
    if (method_ == Method::Grid) {
        pairByGrid(found);
    } else if (isExhaustive()) {
        pairExhaustively(task, found);
    } else if (isOfOneBody()) {
        pairWithin(task.block, found);
    } else {
        pairByTrees(task, found);
    }
}

void Search::pairByGrid(std::vector<NearFaces>& found) const {
    std::vector<FaceRef> faces;
    std::vector<Box> boxes;
    for (const Index operand : indicesOf(operands_)) {
        Box neighborhood;
        for (const Index neighbor : neighborsOf(operand)) {
            neighborhood.add(reachOfNeighbor(operand, neighbor));
        }
        for (const FaceId face : operands_[operand].faces()) {
            if (const Box box = pinion::boundsOf(operands_[operand], face); box.overlaps(neighborhood)) {
                faces.push_back({operand, face});
                boxes.push_back(box.grown(margins_[operand]));
            }
        }
    }
    forEachOverlap(boxes, [&](Index a, Index b) {
        if (isOfOneBody() || faces[a].operand != faces[b].operand) {
            found.push_back({faces[a], faces[b]});
        }
    });
}

void Search::pairExhaustively(const Task& task, std::vector<NearFaces>& found) const {
    operands_[task.operand].records().faces.forEachIn(task.block, [&](FaceId own) {
        for (const FaceId other : operands_[task.other].faces()) {
            if (task.operand != task.other || own < other) {
                found.push_back(inOperandOrder({task.operand, own}, {task.other, other}));
            }
        }
    });
}

void Search::pairWithin(Index block, std::vector<NearFaces>& found) const {
    const Body& body = operands_.front();
    const auto note = [&](Index f, Index g) { found.push_back({{0, {std::min(f, g)}}, {0, {std::max(f, g)}}}); };
    const BoxTree& tree = faceTreeOf(body, block);
    tree.forEachPairWithin(margins_[0], note);
    blockTreeOf(body).forEachOverlapping(tree.bounds().grown(margins_[0]), [&](Index other) {
        if (other > block) {
            tree.forEachPair(faceTreeOf(body, other), margins_[0], note);
        }
    });
}

// Trees of like faces descend together. Where one has much larger faces, each of those goes down the other alone.
void Search::pairByTrees(const Task& task, std::vector<NearFaces>& found) const {
    const Body& own = operands_[task.operand];
    const Body& other = operands_[task.other];
    const double margin = marginBetween(task.operand, task.other);
    const auto note = [&](Index f, Index g) {
        found.push_back(inOperandOrder({task.operand, {f}}, {task.other, {g}}));
    };
    const BoxTree& tree = faceTreeOf(own, task.block);
    const Box reach = tree.bounds().grown(margin);
    std::vector<const BoxTree*> finer;
    blockTreeOf(other).forEachOverlapping(reach, [&](Index block) {
        const BoxTree& theirs = faceTreeOf(other, block);
        if (isMuchCoarser(tree, theirs)) {
            finer.push_back(&theirs);
        } else if (isMuchCoarser(theirs, tree)) {
            theirs.forEachOverlapping(reach, [&](Index g) {
                FaceSleeve(other, {g}, margin).forEachFaceReached(tree, [&](Index f) { note(f, g); });
            });
        } else {
            tree.forEachPair(theirs, margin, note);
        }
    });
    if (!finer.empty()) {
        tree.forEachOverlapping(reachOfNeighbor(task.operand, task.other), [&](Index f) {
            const FaceSleeve sleeve(own, {f}, margin);
            for (const BoxTree* theirs : finer) {
                sleeve.forEachFaceReached(*theirs, [&](Index g) { note(f, g); });
            }
        });
    }
}

}  // namespace pinion
