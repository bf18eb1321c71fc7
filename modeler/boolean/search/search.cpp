#include "modeler/boolean/search/search.h"

#include <algorithm>

#include "modeler/geometry/grid.h"
#include "modeler/surface/face_tree.h"

namespace pinion {
namespace {

double roundingOf(const Box& bounds) {
    return 0x1p-46 * std::max(largestMagnitude(bounds.min), largestMagnitude(bounds.max));
}

bool isMuchSimpler(const Body& tool, const Body& body) {
    return tool.edgeCount() < body.edgeCount() / 64;
}

/// The box round a long, slanting face may hold most of the other body, so its plane narrows the search too.
template <class Visit>
void pairAlongPlanes(const Body& tool, const Body& body, double margin, const Visit& visit) {
    for (const FaceId face : tool.faces()) {
        const Box box = boundsOf(tool, face);
        const Plane plane{tool.plane(face).normal, tool.position(tool.corner(face))};
        double warp = 0;
        for (const Corner corner : tool.corners(face)) {
            warp = std::max(warp, std::abs(plane.height(tool.position(corner))));
        }
        const auto isNear = [&](const Box& other) {
            return box.overlaps(other, margin) && !plane.misses(other, (2 * margin) + warp);
        };
        blockTreeOf(body).forEach(isNear, [&](Index block) {
            faceTreeOf(body, block).forEach(isNear, [&](Index other) { visit(face, FaceId{other}); });
        });
    }
}

/// Goes from a pair of faces to the pairs of their parts.
class PartPairer {
public:
    PartPairer(std::span<const Body> operands, PartShape shape, bool exhaustive, const Search::Visit& visit)
        : operands_(operands), shape_(shape), exhaustive_(exhaustive), visit_(&visit) {}

    bool stopped() const { return stopped_; }

    void pair(FaceRef first, FaceRef second, double margin) {
        if (stopped_) {
            return;
        }
        const Parts firstParts(operands_[first.operand], first.face, shape_);
        const Parts secondParts(operands_[second.operand], second.face, shape_);
        const auto offer = [&] {
            if (!stopped_ && first_.box.overlaps(second_.box, margin)) {
                stopped_ = !(*visit_)(first_.part, second_.part);
            }
        };
        // The face with fewer parts looks each of them up in the other's tree.
        const auto join = [&](Slot& few, FaceRef fewFace, const Parts& fewParts, Slot& many, FaceRef manyFace,
                              const Parts& manyParts) {
            for (const Index part : indicesOf(fewParts)) {
                load(few, fewFace, fewParts, part);
                const Box near =
                    exhaustive_ ? Box{Vec3(-coordinateLimit), Vec3(coordinateLimit)} : few.box.grown(margin);
                manyParts.forEachNear(near, [&](Index other) {
                    load(many, manyFace, manyParts, other);
                    offer();
                });
            }
        };
        if (firstParts.size() <= secondParts.size()) {
            join(first_, first, firstParts, second_, second, secondParts);
        } else {
            join(second_, second, secondParts, first_, first, firstParts);
        }
    }

private:
    struct Slot {
        Part part;
        Box box;
        std::vector<Vec3> positions;
    };

    void load(Slot& slot, FaceRef face, const Parts& parts, Index index) const {
        const std::span<const Corner> corners = parts[index];
        if (slot.part.face != face || slot.part.index != index) {
            slot.positions.resize(corners.size());
            std::ranges::transform(corners, slot.positions.begin(),
                                   [&](Corner corner) { return operands_[face.operand].position(corner); });
            slot.box = boxAround(slot.positions);
        }
        slot.part = {face, index, corners, slot.positions};
    }

    std::span<const Body> operands_;
    PartShape shape_;
    bool exhaustive_;
    const Search::Visit* visit_;
    Slot first_;
    Slot second_;
    bool stopped_ = false;
};

}  // namespace

Search::Search(std::span<const Body> operands, double margin, Method method)
    : operands_(operands), margin_(margin), method_(method) {
    std::vector<Box> boxes;
    std::vector<Index> boxed;
    for (const Index operand : indicesOf(operands)) {
        bounds_.push_back(pinion::boundsOf(operands[operand]));
        if (!bounds_.back().empty()) {
            boxes.push_back(bounds_.back().grown(marginBetween(operand, operand)));
            boxed.push_back(operand);
        }
    }
    std::vector<Segment> pairs;
    if (isOfOneBody()) {
        pairs.push_back({0, 0});
    }
    forEachOverlap(boxes,
                   [&](Index a, Index b) { pairs.insert(pairs.end(), {{boxed[a], boxed[b]}, {boxed[b], boxed[a]}}); });
    std::ranges::sort(pairs);
    neighbors_ = Rows<Index>::grouped(
        sizeOf(operands), pairs, [](Segment pair) { return pair.from; }, [](Segment pair) { return pair.to; });
}

double Search::marginBetween(Index first, Index second) const {
    return margin_ + std::max(roundingOf(bounds_[first]), roundingOf(bounds_[second]));
}

template <class VisitFaces>
void Search::pairFacesByGrid(const VisitFaces& visit) const {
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
                boxes.push_back(box.grown(marginBetween(operand, operand)));
            }
        }
    }
    forEachOverlap(boxes, [&](Index a, Index b) {
        if (isOfOneBody() || faces[a].operand != faces[b].operand) {
            visit(faces[a], faces[b]);
        }
    });
}

template <class VisitFaces>
void Search::pairFacesOf(Index first, Index second, const VisitFaces& visit) const {
    const auto visitIds = [&](FaceId f, FaceId g) { visit(FaceRef{first, f}, FaceRef{second, g}); };
    if (isExhaustive()) {
        for (const FaceId f : operands_[first].faces()) {
            for (const FaceId g : operands_[second].faces()) {
                if (first != second || f < g) {
                    visitIds(f, g);
                }
            }
        }
    } else if (first == second) {
        forEachFacePair(operands_[first], marginBetween(first, second), visitIds);
    } else if (isMuchSimpler(operands_[first], operands_[second])) {
        pairAlongPlanes(operands_[first], operands_[second], marginBetween(first, second), visitIds);
    } else if (isMuchSimpler(operands_[second], operands_[first])) {
        pairAlongPlanes(operands_[second], operands_[first], marginBetween(first, second),
                        [&](FaceId g, FaceId f) { visitIds(f, g); });
    } else {
        forEachFacePair(operands_[first], operands_[second], marginBetween(first, second), visitIds);
    }
}

bool Search::forEachPair(PartShape shape, const Context& context, const Visit& visit) const {
    PartPairer pairer(operands_, shape, isExhaustive(), visit);
    const auto pairParts = [&](FaceRef first, FaceRef second) {
        context.throwIfCancelled();
        pairer.pair(first, second, marginBetween(first.operand, second.operand));
    };
    if (method_ == Method::Grid) {
        pairFacesByGrid(pairParts);
        return !pairer.stopped();
    }
    for (const Index first : indicesOf(operands_)) {
        context.progress("Pairing faces", static_cast<double>(first) / sizeOf(operands_));
        for (const Index second : neighborsOf(first)) {
            if (second >= first) {
                pairFacesOf(first, second, pairParts);
            }
        }
    }
    return !pairer.stopped();
}

}  // namespace pinion
