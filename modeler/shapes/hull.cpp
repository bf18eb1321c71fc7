#include "modeler/shapes/hull.h"

#include <algorithm>
#include <array>

#include <gmpxx.h>

#include "modeler/boolean/from_mesh.h"

namespace pinion {
namespace {

bool isExactlyInFront(const Vec3& a, const Vec3& b, const Vec3& c, const Vec3& point) {
    const auto fromA = [&](const Vec3& p) {
        return std::array<mpq_class, 3>{mpq_class(p.x) - a.x, mpq_class(p.y) - a.y, mpq_class(p.z) - a.z};
    };
    const auto u = fromA(b);
    const auto v = fromA(c);
    const auto w = fromA(point);
    return w[0] * (u[1] * v[2] - u[2] * v[1]) + w[1] * (u[2] * v[0] - u[0] * v[2]) > w[2] * (u[1] * v[0] - u[0] * v[1]);
}

/// Exactly: whether abc runs anticlockwise, seen from `point`.
bool isInFrontOfTriangle(const Vec3& a, const Vec3& b, const Vec3& c, const Vec3& point) {
    const Vec3 u = glm::abs(b - a);
    const Vec3 v = glm::abs(c - a);
    const Vec3 terms((u.y * v.z) + (u.z * v.y), (u.z * v.x) + (u.x * v.z), (u.x * v.y) + (u.y * v.x));
    const double error = 0x1p-49 * glm::dot(terms, glm::abs(point - a));
    const double height = glm::dot(glm::cross(b - a, c - a), point - a);
    return std::abs(height) > error || error == 0 ? height > 0 : isExactlyInFront(a, b, c, point);
}

/// Barber, Dobkin and Huhdanpaa's Quickhull. Its signs are exact, so the hull stays convex and closed.
class Quickhull {
public:
    Quickhull(std::vector<Vec3> points, const Context& context)
        : points_(std::move(points)), faceFrom_(points_.size()) {
        start();
        for (Index face = 0; face < faces_.size(); ++face) {
            context.throwIfCancelled();
            if (!faces_[face].outside.empty()) {
                reachOut(face);
            }
        }
    }

    Mesh mesh() && {
        Mesh hull;
        hull.points = std::move(points_);
        for (const Facet& face : faces_) {
            if (!face.buried) {
                hull.faces.addRow(face.corners);
            }
        }
        return hull;
    }

private:
    struct Facet {
        std::array<Index, 3> corners;
        std::array<Index, 3> across;  ///< The neighbour on the side that starts at each corner.
        std::vector<Index> outside{};
        bool buried = false;
    };

    bool sees(Index point, const Facet& face) const {
        const auto [a, b, c] = face.corners;
        return isInFrontOfTriangle(points_[a], points_[b], points_[c], points_[point]);
    }

    template <class Measure>
    Index greatestBy(Measure measure) const {
        return std::ranges::max(indicesOf(points_), {}, [&](Index point) { return measure(points_[point]); });
    }

    /// Two triangles back to back, of which one is raised to a tetrahedron.
    void start() {
        const Index a = greatestBy([](const Vec3& p) { return std::array{p.x, p.y, p.z}; });
        const Vec3& origin = points_[a];
        const Index b = greatestBy([&](const Vec3& p) { return squaredLength(p - origin); });
        const Index c =
            greatestBy([&](const Vec3& p) { return squaredLength(glm::cross(p - origin, points_[b] - origin)); });
        faces_ = {{{a, b, c}, {1, 1, 1}}, {{a, c, b}, {0, 0, 0}}};
        const Vec3 normal = areaVectorOf(faces_[0].corners, points_);
        file(greatestBy([&](const Vec3& p) { return std::abs(glm::dot(normal, p - origin)); }), 0);
        if (faces_[0].outside.empty() && faces_[1].outside.empty()) {
            throw Error("There is no hull: all the corners lie in one plane.");
        }
        reachOut(faces_[0].outside.empty() ? 1 : 0);
        for (const Index point : indicesOf(points_)) {
            file(point, 0);
        }
    }

    /// Gives the point to the first face that it sees, from `first` on.
    void file(Index point, Index first) {
        const auto face = std::find_if(faces_.begin() + first, faces_.end(), [&](const Facet& candidate) {
            return !candidate.buried && sees(point, candidate);
        });
        if (face != faces_.end()) {
            face->outside.push_back(point);
        }
    }

    Index furthestFrom(const Facet& face) const {
        const Vec3 normal = areaVectorOf(face.corners, points_);
        return std::ranges::max(
            face.outside, {}, [&](Index point) { return glm::dot(normal, points_[point] - points_[face.corners[0]]); });
    }

    /// Replaces all that the face's furthest point sees by a pyramid to that point.
    void reachOut(Index seed) {
        const Index peak = furthestFrom(faces_[seed]);
        const Index firstNew = sizeOf(faces_);
        std::vector<Index> seen{seed};
        faces_[seed].buried = true;
        for (Index at = 0; at < seen.size(); ++at) {
            for (Index k = 0; k < 3; ++k) {
                const Index neighbor = faces_[seen[at]].across[k];
                if (faces_[neighbor].buried) {
                    continue;
                }
                if (sees(peak, faces_[neighbor])) {
                    faces_[neighbor].buried = true;
                    seen.push_back(neighbor);
                } else {
                    const std::array<Index, 3> corners = faces_[seen[at]].corners;
                    raiseOn(neighbor, {corners[k], corners[(k + 1) % 3], peak});
                }
            }
        }
        for (Index face = firstNew; face < faces_.size(); ++face) {
            const Index following = faceFrom_[faces_[face].corners[1]];
            faces_[face].across[1] = following;
            faces_[following].across[2] = face;
        }
        for (const Index face : seen) {
            for (const Index point : std::exchange(faces_[face].outside, {})) {
                if (points_[point] != points_[peak]) {
                    file(point, firstNew);
                }
            }
        }
    }

    /// Adds a face whose first side is on the horizon, at `neighbor`.
    void raiseOn(Index neighbor, const std::array<Index, 3>& corners) {
        Facet& beyond = faces_[neighbor];
        beyond.across[std::ranges::find(beyond.corners, corners[1]) - beyond.corners.begin()] = sizeOf(faces_);
        faceFrom_[corners[0]] = sizeOf(faces_);
        faces_.push_back({corners, {neighbor, noIndex, noIndex}});
    }

    std::vector<Vec3> points_;
    std::vector<Index> faceFrom_;  // By point of the horizon: the new face whose first side starts there.
    std::vector<Facet> faces_;
};

}  // namespace

Body makeHull(std::span<const Body> bodies, const Context& context) {
    std::vector<Vec3> points;
    double precision = 0;
    for (const Body& body : bodies) {
        if (body.everted()) {
            throw Error("An everted body has no hull, since it reaches everywhere.");
        }
        precision = std::max(precision, body.precision());
        for (const VertexId vertex : body.vertices()) {
            points.push_back(body.position(vertex));
        }
    }
    if (points.empty()) {
        return {};
    }
    Mesh hull = Quickhull(std::move(points), context).mesh();
    hull.precision = precision;
    return fromMesh(std::move(hull), context).body;
}

}  // namespace pinion
