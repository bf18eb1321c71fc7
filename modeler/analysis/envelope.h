#pragma once

#include <optional>

#include "modeler/geometry/box_tree.h"
#include "modeler/geometry/mesh.h"
#include "modeler/geometry/separation.h"

namespace pinion {

/// The triangles of a closed mesh in a tree. It shows that two meshes are clear of each other, or only touch, for a
/// fraction of what making solids of them would cost.
class Envelope {
public:
    Envelope() = default;
    explicit Envelope(const Mesh& mesh);

    /// True only if the surfaces are more than `margin` apart, and neither encloses any of the other.
    bool isClearOf(const Envelope& other, double margin) const;

    /// A point at which they touch, if a plane through it has one on each side. Most parts that rest on others do.
    std::optional<Vec3> touchAcrossPlane(const Envelope& other, double tolerance) const;

private:
    bool encloses(const Vec3& point) const;
    bool enclosesAnyOf(const Envelope& other) const;
    double extentAlong(const Vec3& direction) const;

    std::vector<Triangle> triangles_;  ///< Fans, which cover even a concave face and wind as it does.
    BoxTree tree_;
    bool areExact_ = true;       ///< No fan reaches beyond its face.
    double warp_ = 0;            ///< How far other triangles of the same faces could stray from these.
    std::vector<Vec3> samples_;  ///< A point of each shell.
};

}  // namespace pinion
