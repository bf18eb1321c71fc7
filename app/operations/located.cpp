#include "app/operations/located.h"

#include <limits>

#include "modeler/analysis/places.h"

namespace pinion {
namespace {

Vec3 facingOf(const Body& body, FaceId face) {
    return body.plane(face).normal;
}

template <class Ids, class Id>
std::vector<Id> elementsLocated(const Body& body, const Ids& all, const Value& points, const Value& facing,
                                Id (*nearest)(const Body&, const Vec3&),
                                double (*distance)(const Body&, Id, const Vec3&)) {
    constexpr double sameWay = 0.999;
    if (facing.isList() && facing.list().size() != points.list().size()) {
        throw Error("'facing' must hold a direction for each of the {} points.", points.list().size());
    }
    std::vector<Id> found;
    for (const Index k : indicesOf(points.list())) {
        const Vec3 point = points.list()[k].vector();
        const auto faces = [&](Id id) {
            return !facing.isList() || glm::dot(facingOf(body, id), unit(facing.list()[k].vector())) > sameWay;
        };
        Id& best = found.emplace_back(nearest(body, point));
        if (!best.valid() || faces(best)) {
            continue;
        }
        double least = std::numeric_limits<double>::infinity();
        for (const Id id : all) {
            if (const double gap = faces(id) ? distance(body, id, point) : least; gap < least) {
                least = gap;
                best = id;
            }
        }
    }
    return found;
}

}  // namespace

Vec3 facingOf(const Body& body, EdgeId edge) {
    return unit(body.plane(body.pface(edge)).normal + body.plane(body.nface(edge)).normal);
}

std::vector<FaceId> facesLocated(const Body& body, const Value& points, const Value& facing) {
    return elementsLocated(body, body.faces(), points, facing, faceAt, distanceToFace);
}

std::vector<EdgeId> edgesLocated(const Body& body, const Value& points, const Value& facing) {
    return elementsLocated(body, body.edges(), points, facing, edgeAt, distanceToEdge);
}

}  // namespace pinion
