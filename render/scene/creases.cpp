#include "render/scene/creases.h"

#include <algorithm>

namespace pinion {
namespace {

constexpr double creaseCosine = 0.9396926;      // 20 degrees.
constexpr double scanCreaseCosine = 0.3420201;  // 70 degrees.

/// More than three times as long as it is high.
bool isSlenderTriangle(const Body& body, FaceId face, double area) {
    return std::ranges::any_of(body.corners(face), [&](Corner side) {
        return squaredLength(body.position(body.head(side)) - body.position(side)) > 6 * area;
    });
}

}  // namespace

Creases::Creases(const Body& body) : Creases(body, 0) {
    facetArea_ = scanFacetArea();
}

Creases::Creases(const Body& body, double facetArea) : body_(body), facetArea_(facetArea) {
    if (!body.checked()) {
        fitted_.resize(body.records().faces.slots());
        for (const FaceId face : body.faces()) {
            fitted_[face.index] = body.fittedPlane(face);
        }
    }
}

/// A scan has thousands of faces, nearly all of them triangles: merging found no flats in it. Unlike a CAD program's,
/// few of its triangles are slender, and its folds are scattered. Returns the area below which a face is one of its
/// facets, and not something cut into it later. For any other body, 0.
double Creases::scanFacetArea() const {
    constexpr std::size_t fewestTriangles = 2000;
    constexpr double leastShare = 0.8;
    constexpr double timesTheMedian = 12;
    constexpr double mostSlenderShare = 0.4;
    std::vector<double> areas;
    Index slender = 0;
    for (const FaceId face : body_.faces()) {
        const Corner first = body_.corner(face);
        if (body_.next(body_.next(first)) == body_.previous(first)) {
            areas.push_back(planeOf(face).area);
            slender += isSlenderTriangle(body_, face, areas.back()) ? 1 : 0;
        }
    }
    if (areas.size() < fewestTriangles || sizeOf(areas) < leastShare * body_.faceCount() ||
        slender > mostSlenderShare * sizeOf(areas) || foldsRunInLines()) {
        return 0;
    }
    const auto median = areas.begin() + (std::ssize(areas) / 2);
    std::ranges::nth_element(areas, median);
    return timesTheMedian * *median;
}

/// Of the edges that only a scan would hide: true if most carry on into another that is folded alike, as the crest of a
/// thread or the rim of a chamfer does.
bool Creases::foldsRunInLines() const {
    constexpr double leastShare = 0.7;
    constexpr double alike = 0.03;
    const auto cosineAt = [this](Corner side) { return glm::dot(planeAt(side).normal, planeAt(side.mate()).normal); };
    const auto directionOf = [this](Corner side) { return unit(body_.position(side.mate()) - body_.position(side)); };
    Index folds = 0;
    Index running = 0;
    for (const EdgeId edge : body_.edges()) {
        const Corner side(edge, Side::P);
        if (const double cosine = cosineAt(side); cosine < creaseCosine && cosine >= scanCreaseCosine) {
            ++folds;
            running += std::ranges::any_of(body_.fanFrom(side.mate()),
                                           [&](Corner onward) {
                                               return std::abs(cosineAt(onward) - cosine) < alike &&
                                                      glm::dot(directionOf(side), directionOf(onward)) > creaseCosine;
                                           })
                           ? 1
                           : 0;
        }
    }
    return running > leastShare * folds;
}

bool Creases::isCrease(Corner side) const {
    return body_.face(side) == body_.face(side.mate()) || glm::dot(planeAt(side).normal, planeAt(side.mate()).normal) <
                                                              (isWithinScan(side) ? scanCreaseCosine : creaseCosine);
}

bool Creases::suits(Corner corner, const Vec3& normal) const {
    return glm::dot(planeAt(corner).normal, normal) >= (isFacet(corner) ? scanCreaseCosine : creaseCosine);
}

}  // namespace pinion
