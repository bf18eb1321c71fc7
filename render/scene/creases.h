#pragma once

#include <vector>

#include "modeler/topology/body.h"

namespace pinion {

/// Tells a body's real edges from the smooth ones. Faces that meet at less than 20 degrees are one surface. On a scan,
/// where such folds are noise, the limit is wider.
class Creases {
public:
    /// `body` must outlive it.
    explicit Creases(const Body& body);
    /// With the `facetArea` that was found for this body, or for one much like it.
    Creases(const Body& body, double facetArea);

    /// Smaller faces are the facets of a scan. Zero for any other body.
    double facetArea() const { return facetArea_; }

    bool isCrease(Corner side) const;
    /// True between two facets of a scan.
    bool isWithinScan(Corner side) const { return isFacet(side) && isFacet(side.mate()); }
    /// True if the face of `corner` may be shaded as if it had `normal`.
    bool suits(Corner corner, const Vec3& normal) const;
    const FittedPlane& planeAt(Corner corner) const { return planeOf(body_.face(corner)); }

private:
    const FittedPlane& planeOf(FaceId face) const {
        return body_.checked() ? body_.records().faces[face].plane : fitted_[face.index];
    }
    double scanFacetArea() const;
    bool foldsRunInLines() const;
    bool isFacet(Corner corner) const { return planeAt(corner).area < facetArea_; }

    const Body& body_;
    std::vector<FittedPlane> fitted_;  ///< For a body whose stored planes cannot be trusted.
    double facetArea_ = 0;
};

}  // namespace pinion
