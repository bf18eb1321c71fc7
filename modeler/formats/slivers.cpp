#include "modeler/formats/slivers.h"

#include <algorithm>
#include <array>
#include <utility>

#include "modeler/core/hash.h"
#include "modeler/core/parallel.h"
#include "modeler/core/sort.h"

namespace pinion {
namespace {

using IndexTriangle = std::array<Index, 3>;

/// A triangle as a slicer will see it.
struct RoundedTriangle {
    std::array<Vec3, 3> corners{};

    RoundedTriangle(std::span<const Vec3> points, std::span<const Index> indices) {
        std::ranges::transform(indices, corners.begin(), [&](Index point) { return Vec3(toSingle(points[point])); });
    }

    /// Side k starts at corner k.
    double squaredSide(Index k) const { return squaredLength(corners[(k + 1) % 3] - corners[k]); }
    Index shortestSide() const {
        return std::ranges::min({0U, 1U, 2U}, {}, [this](Index k) { return squaredSide(k); });
    }
    Index longestSide() const {
        return std::ranges::max({0U, 1U, 2U}, {}, [this](Index k) { return squaredSide(k); });
    }
    Vec3 across() const { return glm::cross(corners[1] - corners[0], corners[2] - corners[0]); }

    /// At most the distance between floats here, and at least half of it.
    double step() const {
        return 0x1p-24 *
               std::max({largestMagnitude(corners[0]), largestMagnitude(corners[1]), largestMagnitude(corners[2])});
    }

    /// True if it is wider than rounding, and faces much as `normal` does.
    bool isSound(const Vec3& normal) const {
        const double twiceArea = glm::length(across());
        return twiceArea > step() * std::sqrt(squaredSide(longestSide())) && glm::dot(across(), normal) > twiceArea / 2;
    }
};

/// Every step leaves the mesh a closed 2-manifold by its indices.
class SliverRemover {
public:
    explicit SliverRemover(Mesh& mesh) : mesh_(mesh), alive_(mesh.faces.size(), true) {
        const std::vector<Index> faceOf = mesh.faces.rowOfEachItem();
        const std::span<const Index> corners = std::as_const(mesh.faces).items();
        firstFans_ = Rows<Index>::grouped(
            sizeOf(mesh.points), indicesOf(corners), [&](Index k) { return corners[k]; },
            [&](Index k) { return faceOf[k]; });
        normals_.reserve(mesh.faces.size());
        for (const Index face : indicesOf(mesh.faces)) {
            normals_.push_back(unit(areaVectorOf(mesh.faces[face], mesh.points)));
        }
    }

    /// A sliver that resists is given up with ever more of its surroundings, to at most 64 steps of rounding.
    Index run(std::vector<Index> suspects, const Context& context) {
        constexpr int passes = 48;
        for (int pass = 0; pass < passes && !suspects.empty(); ++pass) {
            context.throwIfCancelled();
            const double reach = std::ldexp(4.0, std::min(pass / 4, 4));
            // The longest first, so that a row of slivers along one line is undone from its outside.
            sortByKey(suspects, [this](Index face) {
                const RoundedTriangle triangle = rounded(face);
                return sortKeyOf(-triangle.squaredSide(triangle.longestSide()));
            });
            changed_ = suspects;
            for (const Index face : suspects) {
                if (isSliver(face)) {
                    mend(face, reach);
                }
            }
            suspects = std::move(changed_);
            std::ranges::sort(suspects);
            suspects.erase(std::ranges::unique(suspects).begin(), suspects.end());
            std::erase_if(suspects, [this](Index face) { return !isSliver(face); });
        }
        const auto isWrong = [this](Index face) { return glm::dot(rounded(face).across(), normals_[face]) <= 0; };
        const auto left = static_cast<Index>(std::ranges::count_if(suspects, isWrong));
        dropDeadFaces();
        return left;
    }

private:
    RoundedTriangle rounded(Index face) const { return {mesh_.points, mesh_.faces[face]}; }
    bool isSliver(Index face) const { return alive_[face] && !rounded(face).isSound(normals_[face]); }

    IndexTriangle startingAtSide(Index face, Index side) const {
        const std::span<const Index> corners = mesh_.faces[face];
        return {corners[side], corners[(side + 1) % 3], corners[(side + 2) % 3]};
    }

    /// The face's corners from `point` on.
    IndexTriangle startingAt(Index face, Index point) const {
        return startingAtSide(face, std::ranges::find(mesh_.faces[face], point) - mesh_.faces[face].begin());
    }

    /// The faces that now have `point` as a corner.
    std::vector<Index> fanOf(Index point) const {
        std::vector<Index> fan(firstFans_[point].begin(), firstFans_[point].end());
        if (const auto later = laterFans_.find(point); later != laterFans_.end()) {
            fan.insert(fan.end(), later->second.begin(), later->second.end());
            std::ranges::sort(fan);
            fan.erase(std::ranges::unique(fan).begin(), fan.end());
        }
        std::erase_if(fan,
                      [&](Index face) { return !alive_[face] || std::ranges::count(mesh_.faces[face], point) == 0; });
        return fan;
    }

    /// The face with a side from `from` to `to`, or none.
    Index findFaceAlong(Index from, Index to) const {
        const bool byStart = firstFans_[from].size() <= firstFans_[to].size();
        for (const Index face : fanOf(byStart ? from : to)) {
            if (byStart ? startingAt(face, from)[1] == to : startingAt(face, to)[2] == from) {
                return face;
            }
        }
        return noIndex;
    }

    Index faceAlong(Index from, Index to) const {
        const Index face = findFaceAlong(from, to);
        if (face == noIndex) {
            throw Error("The body's surface is not closed.");
        }
        return face;
    }

    std::vector<Index> neighborsOf(Index point) const {
        std::vector<Index> points = fanOf(point);
        std::ranges::transform(points, points.begin(), [&](Index face) { return startingAt(face, point)[1]; });
        std::ranges::sort(points);
        return points;
    }

    void mend(Index face, double reach) {
        const RoundedTriangle triangle = rounded(face);
        const Index side = triangle.shortestSide();
        if (std::sqrt(triangle.squaredSide(side)) > reach * triangle.step()) {
            flip(face, triangle.longestSide());
            return;
        }
        const auto [a, b, c] = startingAtSide(face, side);
        for (Index neck = neckAt(a, b); neck != noIndex; neck = neckAt(a, b)) {
            cutNeck({a, b, neck});
        }
        collapse(a, b);
    }

    /// A neighbour of both besides the two across their edge. Joining them would put four faces on the edge to it.
    Index neckAt(Index a, Index b) const {
        std::vector<Index> common;
        std::ranges::set_intersection(neighborsOf(a), neighborsOf(b), std::back_inserter(common));
        std::erase(common, startingAt(faceAlong(a, b), a)[2]);
        std::erase(common, startingAt(faceAlong(b, a), b)[2]);
        return common.empty() ? noIndex : common.front();
    }

    /// Parts the surface along a ring of three edges, and caps both ends. The left gets copies of the points.
    void cutNeck(const IndexTriangle& ring) {
        std::array<std::vector<Index>, 3> onLeft;
        for (const Index k : indicesOf(ring)) {
            for (Index next = ring[(k + 1) % 3]; next != ring[(k + 2) % 3];) {
                next = startingAt(onLeft[k].emplace_back(faceAlong(ring[k], next)), ring[k])[2];
            }
        }
        const Index model = onLeft[0].front();
        const IndexTriangle copies{copyOf(ring[0]), copyOf(ring[1]), copyOf(ring[2])};
        for (const Index k : indicesOf(ring)) {
            for (const Index face : onLeft[k]) {
                const auto [point, b, c] = startingAt(face, ring[k]);
                setCorners(face, {copies[k], b, c});
            }
        }
        addFace(ring, model);
        addFace({copies[0], copies[2], copies[1]}, model);
    }

    /// How many sound faces would be spoilt if `gone` became `kept`.
    std::ptrdiff_t harmOfCollapse(Index gone, Index kept) const {
        return std::ranges::count_if(fanOf(gone), [&](Index face) {
            const auto [a, b, c] = startingAt(face, gone);
            return b != kept && c != kept &&
                   !RoundedTriangle(mesh_.points, std::array{kept, b, c}).isSound(normals_[face]);
        });
    }

    void collapse(Index p, Index q) {
        const Index kept = harmOfCollapse(q, p) < harmOfCollapse(p, q) ? p : q;
        const Index gone = kept == p ? q : p;
        const std::vector<Index> fan = fanOf(gone);
        for (const Index face : fan) {
            const auto [a, b, c] = startingAt(face, gone);
            alive_[face] = b != kept && c != kept;
            setCorners(face, {kept, b, c});
        }
        std::ranges::for_each(fan, [this](Index face) { cancelWithTwin(face); });
    }

    /// Divides the neighbour across `side` at the sliver's third corner, which all but lies on that side.
    void flip(Index face, Index side) {
        const auto [a, b, c] = startingAtSide(face, side);
        const Index neighbor = faceAlong(b, a);
        const Index d = startingAt(neighbor, b)[2];
        if (c == d) {
            cancelWithTwin(face);
            return;
        }
        // An edge from there may exist. Then a copy of the corner divides both faces, and is later joined to it.
        const Index middle = findFaceAlong(c, d) == noIndex ? c : copyOf(c);
        if (middle != c) {
            addFace({a, middle, c}, face);
            addFace({middle, b, c}, face);
        }
        alive_[face] = false;
        addFace({middle, a, d}, neighbor);
        setCorners(neighbor, {b, middle, d});
    }

    Index copyOf(Index point) {
        mesh_.points.push_back(mesh_.points[point]);
        firstFans_.endRow();
        return sizeOf(mesh_.points) - 1;
    }

    /// It takes the colour and the normal of `model`.
    void addFace(const IndexTriangle& corners, Index model) {
        mesh_.faces.addRow({noIndex, noIndex, noIndex});
        alive_.push_back(true);
        normals_.push_back(normals_[model]);
        if (!mesh_.colors.empty()) {
            mesh_.colors.push_back(mesh_.colors[model]);
        }
        setCorners(mesh_.faces.size() - 1, corners);
    }

    void setCorners(Index face, const IndexTriangle& corners) {
        for (const Index point : corners) {
            if (std::ranges::count(mesh_.faces[face], point) == 0) {
                laterFans_[point].push_back(face);
            }
        }
        std::ranges::copy(corners, mesh_.faces[face].begin());
        changed_.push_back(face);
    }

    /// Two faces that lie back to back are a shell that encloses nothing.
    void cancelWithTwin(Index face) {
        const auto [a, b, c] = startingAtSide(face, 0);
        if (const Index other = alive_[face] ? findFaceAlong(b, a) : noIndex;
            other != noIndex && startingAt(other, b)[2] == c) {
            alive_[face] = alive_[other] = false;
        }
    }

    void dropDeadFaces() {
        Rows<Index> faces;
        std::vector<Color> colors;
        for (const Index face : indicesOf(alive_) | std::views::filter([this](Index k) { return bool{alive_[k]}; })) {
            faces.addRow(mesh_.faces[face]);
            if (!mesh_.colors.empty()) {
                colors.push_back(mesh_.colors[face]);
            }
        }
        mesh_.faces = std::move(faces);
        mesh_.colors = std::move(colors);
    }

    Mesh& mesh_;
    std::vector<bool> alive_;
    std::vector<Vec3> normals_;  // By face: which way it should look.
    Rows<Index> firstFans_;      // By point: its faces at the start, and those that it has had since.
    KeyMap<std::vector<Index>> laterFans_;
    std::vector<Index> changed_;
};

}  // namespace

Index removeSlivers(Mesh& mesh, const Context& context) {
    constexpr Index grain = 1U << 15U;
    std::vector<Index> slivers = gather<Index>(mesh.faces.size(), grain, [&](Index first, Index end, auto& found) {
        for (Index face = first; face < end; ++face) {
            const std::span<const Index> corners = mesh.faces[face];
            if (!RoundedTriangle(mesh.points, corners).isSound(unit(areaVectorOf(corners, mesh.points)))) {
                found.push_back(face);
            }
        }
    });
    return slivers.empty() ? 0 : SliverRemover(mesh).run(std::move(slivers), context);
}

}  // namespace pinion
