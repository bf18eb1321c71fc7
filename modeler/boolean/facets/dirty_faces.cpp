#include "modeler/boolean/facets/dirty_faces.h"

#include <algorithm>
#include <optional>

#include "modeler/core/chunks.h"
#include "modeler/core/shared_progress.h"
#include "modeler/geometry/separation.h"
#include "modeler/surface/face_parts.h"

namespace pinion {
namespace {

struct FaceTriangle {
    Index part = noIndex;
    std::array<VertexId, 3> vertices;
    Triangle positions;
    Box box;
};

/// A face's triangles, of which the latest two are at hand.
class DividedFace {
public:
    DividedFace(const Body& body, FaceRef face)
        : body_(&body), face_(face), parts_(body, face.face, PartShape::Triangles) {}

    FaceRef face() const { return face_; }
    const Parts& parts() const { return parts_; }

    const FaceTriangle& triangle(Index part) {
        FaceTriangle& triangle = latest_[part % 2];
        if (triangle.part != part) {
            triangle.part = part;
            for (const Index k : {0, 1, 2}) {
                triangle.vertices[k] = body_->vertex(parts_[part][k]);
                triangle.positions[k] = body_->position(triangle.vertices[k]);
            }
            triangle.box = boxAround(triangle.positions);
        }
        return triangle;
    }

private:
    const Body* body_;
    FaceRef face_;
    Parts parts_;
    std::array<FaceTriangle, 2> latest_;
};

/// Two triangles of one body, which may have corners in common.
class Neighborship {
public:
    Neighborship(const FaceTriangle& first, const FaceTriangle& second) : triangles_{&first, &second} {
        for (const Index i : {0, 1, 2}) {
            for (const Index j : {0, 1, 2}) {
                if (first.vertices[i] == second.vertices[j]) {
                    ++commonCorners_;
                    common_ = {i, j};
                }
            }
        }
    }

    int commonCorners() const { return commonCorners_; }

    bool foldsBack() const {
        const Vec3 first = areaVector(triangles_[0]->positions);
        const Vec3 second = areaVector(triangles_[1]->positions);
        const double dot = glm::dot(first, second);
        return dot < 0 && dot * dot > parallelNormals * parallelNormals * squaredLength(first) * squaredLength(second);
    }

    /// With one common corner, they cross if the side opposite that corner in either pierces the other.
    bool crosses(const Nudges& nudges) const {
        std::array<NudgedTriangle, 2> nudged;
        for (const Index side : {0, 1}) {
            for (const Index k : {0, 1, 2}) {
                const Index corner = (common_[side] + k) % 3;
                nudged[side][k] =
                    nudges.nudged(0, triangles_[side]->vertices[corner], triangles_[side]->positions[corner]);
            }
        }
        const auto straddles = [&](const NudgedTriangle& own, const NudgedTriangle& other) {
            const Heights heights = nudges.heightsOver(other);
            return nudges.side(other, own[1], heights.of(own[1])) * nudges.side(other, own[2], heights.of(own[2])) < 0;
        };
        const auto& [f, g] = nudged;
        return straddles(f, g) && straddles(g, f) &&
               (nudges.passesThrough(f[1], f[2], g) || nudges.passesThrough(g[1], g[2], f));
    }

private:
    std::array<const FaceTriangle*, 2> triangles_;
    std::array<Index, 2> common_{};
    int commonCorners_ = 0;
};

/// True if the faces at a vertex are triangles that, seen along their mean normal, all face the viewer clearly and go
/// once round. No two of them then cross or fold back, however they are nudged.
bool hasOpenFan(const Body& body, VertexId vertex, double nudge, std::vector<Vec3>& spokes) {
    constexpr double leastCosine = 0.25;
    spokes.clear();
    for (const Corner corner : body.corners(vertex)) {
        if (body.next(body.next(corner)) != body.previous(corner) || body.hasRings(body.face(corner))) {
            return false;
        }
        spokes.push_back(body.position(body.head(corner)) - body.position(vertex));
    }
    spokes.push_back(spokes.front());
    Vec3 axis(0);
    for (std::size_t k = 1; k < spokes.size(); ++k) {
        axis += glm::cross(spokes[k - 1], spokes[k]);
    }
    axis = unit(axis);
    const Vec3 sideways = glm::cross(axis, spokes.front());
    int turns = 0;
    for (std::size_t k = 1; k < spokes.size(); ++k) {
        const Vec3 normal = glm::cross(spokes[k - 1], spokes[k]);
        const double seen = glm::dot(normal, axis);
        if (seen <= 64 * nudge * (largestMagnitude(spokes[k - 1]) + largestMagnitude(spokes[k]) + nudge) ||
            seen * seen <= leastCosine * leastCosine * squaredLength(normal)) {
            return false;
        }
        turns += glm::dot(spokes[k - 1], sideways) < 0 && glm::dot(spokes[k], sideways) >= 0 ? 1 : 0;
    }
    return turns == 1;
}

/// By vertex.
std::vector<std::uint8_t> findOpenFans(const Body& body, double nudge) {
    constexpr Index blocksPerChunk = 8;
    const auto& vertices = body.records().vertices;
    std::vector<std::uint8_t> open(vertices.slots());
    forEachIndex(vertices.blockCount(), blocksPerChunk, [&](Index block) {
        std::vector<Vec3> spokes;
        vertices.forEachIn(block, [&](VertexId v) { open[v.index] = hasOpenFan(body, v, nudge, spokes) ? 1 : 0; });
    });
    return open;
}

/// For a triangle, those of its vertices whose fans are open.
using OpenCorners = std::array<Index, 3>;

/// By face.
std::vector<OpenCorners> findOpenCorners(const Body& body, std::span<const std::uint8_t> openFans) {
    constexpr Index blocksPerChunk = 8;
    const auto& faces = body.records().faces;
    std::vector<OpenCorners> open(faces.slots());
    forEachIndex(faces.blockCount(), blocksPerChunk, [&](Index block) {
        faces.forEachIn(block, [&](FaceId face) {
            Corner corner = body.corner(face);
            for (Index& vertex : open[face.index]) {
                vertex = openFans[body.vertex(corner).index] != 0 ? body.vertex(corner).index : noIndex;
                corner = body.next(corner);
            }
        });
    });
    return open;
}

/// True of nearly all pairs in a scan, which then need no closer look.
bool shareOpenFan(const OpenCorners& first, const OpenCorners& second) {
    bool shared = false;
    for (const Index vertex : first) {
        shared |= vertex != noIndex && (vertex == second[0] || vertex == second[1] || vertex == second[2]);
    }
    return shared;
}

/// Goes from pairs of faces to the pairs of their triangles that touch.
class TrianglePairer {
public:
    TrianglePairer(const Patchwork& work, const Search& search, const Nudges& nudges,
                   std::span<const OpenCorners> openCorners, std::vector<TrianglePair>& found)
        : work_(&work), search_(&search), nudges_(&nudges), openCorners_(openCorners), found_(&found) {}

    /// The face with fewer triangles looks each of them up in the other's tree.
    void pair(const NearFaces& faces) {
        if (!openCorners_.empty() &&
            shareOpenFan(openCorners_[faces.first.face.index], openCorners_[faces.second.face.index])) {
            return;
        }
        DividedFace& first = divided(faces.first, 0);
        DividedFace& second = divided(faces.second, 1);
        const double margin = search_->marginBetween(faces.first.operand, faces.second.operand);
        const bool firstHasFewer = first.parts().size() <= second.parts().size();
        DividedFace& few = firstHasFewer ? first : second;
        DividedFace& many = firstHasFewer ? second : first;
        hasFewPairs_ = many.parts().tree() == nullptr && !search_->isOfOneBody();
        foundBefore_ = found_->size();
        for (const Index part : indicesOf(few.parts())) {
            const FaceTriangle& own = few.triangle(part);
            const Box near =
                search_->isExhaustive() ? Box{Vec3(-coordinateLimit), Vec3(coordinateLimit)} : own.box.grown(margin);
            many.parts().forEachNear(near, [&](Index otherPart) {
                if (const FaceTriangle& other = many.triangle(otherPart); own.box.overlaps(other.box, margin)) {
                    compare(faces, firstHasFewer ? own : other, firstHasFewer ? other : own, margin);
                }
            });
        }
    }

private:
    static constexpr Index rememberedFaces = 64;

    DividedFace& divided(FaceRef face, Index side) {
        std::optional<DividedFace>& slot = recent_[side][face.face.index % rememberedFaces];
        return slot && slot->face() == face ? *slot : slot.emplace(work_->body(face.operand), face);
    }

    void compare(const NearFaces& faces, const FaceTriangle& first, const FaceTriangle& second, double margin) {
        const auto note = [&](bool mayCross) {
            found_->push_back({{faces.first, faces.second}, {first.part, second.part}, mayCross});
        };
        if (search_->isOfOneBody()) {
            if (const Neighborship neighbors(first, second); neighbors.commonCorners() > 0) {
                const bool crosses = neighbors.commonCorners() == 1 && neighbors.crosses(*nudges_);
                if (crosses || neighbors.foldsBack()) {
                    note(crosses);
                }
                return;
            }
        }
        // Once both faces are dirty, a few more pairs are as quickly left to the exact test.
        if (search_->isExhaustive() || (hasFewPairs_ && found_->size() > foundBefore_) ||
            !apart(first.positions, second.positions, margin)) {
            note(true);
        }
    }

    const Patchwork* work_;
    const Search* search_;
    const Nudges* nudges_;
    std::span<const OpenCorners> openCorners_;
    std::vector<TrianglePair>* found_;
    bool hasFewPairs_ = false;  // Of the present two faces.
    std::size_t foundBefore_ = 0;
    std::array<std::array<std::optional<DividedFace>, rememberedFaces>, 2> recent_;
};

}  // namespace

TrianglePairs findDirtyFaces(Patchwork& work, const Search& search, const Nudges& nudges, const Context& context) {
    std::vector<OpenCorners> openCorners;
    if (search.isExhaustive()) {
        for (Index operand = 0; operand < work.operandCount(); ++operand) {
            for (const FaceId face : work.body(operand).faces()) {
                work.makeDirty({operand, face});
            }
        }
    } else if (search.isOfOneBody()) {
        openCorners = findOpenCorners(work.body(0), findOpenFans(work.body(0), nudges.largest()));
    }
    const std::vector<Search::Task> tasks = search.tasks();
    SharedProgress progress(context, "Pairing faces", sizeOf(tasks));
    TrianglePairs pairs = mapChunks(sizeOf(tasks), Search::tasksPerChunk, [&](Index first, Index end) {
        progress.begin(end - first);
        std::vector<TrianglePair> found;
        TrianglePairer pairer(work, search, nudges, openCorners, found);
        std::vector<NearFaces> near;
        for (Index task = first; task < end; ++task) {
            near.clear();
            search.run(tasks[task], near);
            for (const NearFaces& faces : near) {
                context.throwIfCancelled();
                pairer.pair(faces);
            }
        }
        return found;
    });
    for (const TrianglePair& pair : pairs | std::views::join) {
        work.makeDirty(pair.faces[0]);
        work.makeDirty(pair.faces[1]);
    }
    work.sortDirtyFaces();
    return pairs;
}

}  // namespace pinion
