#include "render/scene/creases.h"

#include <algorithm>

namespace pinion {
namespace {

constexpr double creaseCosine = 0.9396926;      // 20 degrees.
constexpr double scanCreaseCosine = 0.3420201;  // 70 degrees.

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

/// A scan has thousands of faces, nearly all of them triangles: merging found no flats in it. Returns the area below
/// which a face is one of its facets, and not something cut into it later. For any other body, 0.
double Creases::scanFacetArea() const {
    constexpr std::size_t fewestTriangles = 2000;
    constexpr double leastShare = 0.8;
    constexpr double timesTheMedian = 12;
    std::vector<double> areas;
    for (const FaceId face : body_.faces()) {
        const Corner first = body_.corner(face);
        if (body_.next(body_.next(first)) == body_.previous(first)) {
            areas.push_back(planeOf(face).area);
        }
    }
    if (areas.size() < fewestTriangles || sizeOf(areas) < leastShare * body_.faceCount()) {
        return 0;
    }
    const auto median = areas.begin() + (std::ssize(areas) / 2);
    std::ranges::nth_element(areas, median);
    return timesTheMedian * *median;
}

bool Creases::isCrease(Corner side) const {
    return body_.face(side) == body_.face(side.mate()) || glm::dot(planeAt(side).normal, planeAt(side.mate()).normal) <
                                                              (isWithinScan(side) ? scanCreaseCosine : creaseCosine);
}

bool Creases::suits(Corner corner, const Vec3& normal) const {
    return glm::dot(planeAt(corner).normal, normal) >= (isFacet(corner) ? scanCreaseCosine : creaseCosine);
}

}  // namespace pinion
