#include "modeler/boolean/facets/dirty_faces.h"

#include <algorithm>
#include <optional>

#include "modeler/geometry/separation.h"

namespace pinion {
namespace {

Triangle triangleOf(const Part& part) {
    return {part.positions[0], part.positions[1], part.positions[2]};
}

/// Two triangles of one body, which may have corners in common.
class Neighborship {
public:
    Neighborship(const Body& body, const Part& first, const Part& second) : parts_{&first, &second} {
        for (const Index side : {0, 1}) {
            std::ranges::transform(parts_[side]->corners, vertices_[side].begin(),
                                   [&](Corner c) { return body.vertex(c); });
        }
        for (const Index i : {0, 1, 2}) {
            for (const Index j : {0, 1, 2}) {
                if (vertices_[0][i] == vertices_[1][j]) {
                    ++commonCorners_;
                    common_ = {i, j};
                }
            }
        }
    }

    int commonCorners() const { return commonCorners_; }

    bool foldsBack() const {
        const Vec3 first = areaVector(triangleOf(*parts_[0]));
        const Vec3 second = areaVector(triangleOf(*parts_[1]));
        const double dot = glm::dot(first, second);
        return dot < 0 && dot * dot > parallelNormals * parallelNormals * squaredLength(first) * squaredLength(second);
    }

    /// With one common corner, they cross if the side opposite that corner in either pierces the other.
    bool crosses(const Nudges& nudges) const {
        std::array<NudgedTriangle, 2> triangles;
        for (const Index side : {0, 1}) {
            for (const Index k : {0, 1, 2}) {
                const Index corner = (common_[side] + k) % 3;
                triangles[side][k] = nudges.nudged(0, vertices_[side][corner], parts_[side]->positions[corner]);
            }
        }
        const auto straddles = [&](const NudgedTriangle& own, const NudgedTriangle& other) {
            const Heights heights = nudges.heightsOver(other);
            return nudges.side(other, own[1], heights.of(own[1])) * nudges.side(other, own[2], heights.of(own[2])) < 0;
        };
        const auto& [f, g] = triangles;
        return straddles(f, g) && straddles(g, f) &&
               (nudges.passesThrough(f[1], f[2], g) || nudges.passesThrough(g[1], g[2], f));
    }

private:
    std::array<const Part*, 2> parts_;
    std::array<std::array<VertexId, 3>, 2> vertices_;
    std::array<Index, 2> common_{};
    int commonCorners_ = 0;
};

}  // namespace

std::vector<TrianglePair> findDirtyFaces(Patchwork& work, const Search& search, const Nudges& nudges,
                                         const Context& context) {
    if (search.isExhaustive()) {
        for (Index operand = 0; operand < work.operandCount(); ++operand) {
            for (const FaceId face : work.body(operand).faces()) {
                work.makeDirty({operand, face});
            }
        }
    }
    std::vector<TrianglePair> pairs;
    search.forEachPair(PartShape::Triangles, context, [&](const Part& first, const Part& second) {
        bool mayCross = false;
        bool folded = false;
        const std::optional<Neighborship> neighbors =
            search.isOfOneBody() ? std::optional(Neighborship(work.body(0), first, second)) : std::nullopt;
        if (neighbors && neighbors->commonCorners() > 0) {
            mayCross = neighbors->commonCorners() == 1 && neighbors->crosses(nudges);
            folded = neighbors->foldsBack();
        } else {
            const double margin = search.marginBetween(first.face.operand, second.face.operand);
            mayCross = search.isExhaustive() || !apart(triangleOf(first), triangleOf(second), margin);
        }
        if (mayCross) {
            pairs.push_back({{first.face, second.face}, {first.index, second.index}});
        }
        if (mayCross || folded) {
            work.makeDirty(first.face);
            work.makeDirty(second.face);
        }
        return true;
    });
    // Nothing later may depend on the order in which the search met things.
    std::ranges::sort(pairs);
    work.sortDirtyFaces();
    return pairs;
}

}  // namespace pinion
