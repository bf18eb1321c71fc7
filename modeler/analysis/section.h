#pragma once

#include <optional>
#include <vector>

#include "modeler/core/context.h"
#include "modeler/core/rows.h"
#include "modeler/geometry/transform.h"
#include "modeler/topology/body.h"

namespace pinion {

/// What a cut would lay open: the faces that its back half would have in the plane.
struct Section {
    /// Each region's outer loop, anticlockwise as seen from the front, and then its rings.
    Rows<Vec3> loops{};
    std::vector<bool> isRing{};  ///< By loop.
    double area = 0;
    double perimeter = 0;
    double frontVolume = 0;
    double backVolume = 0;

    bool empty() const { return loops.empty(); }
    /// The same after a rigid motion.
    Section moved(const Transform& motion) const;
};

/// Finds sections of one body without cutting it. It visits only the blocks of faces that the plane meets, since it
/// keeps what the others add to the volumes.
class Sectioner {
public:
    explicit Sectioner(Body body);

    /// Throws Error for a body that cannot be cut.
    Section at(const Plane& plane, const Context& context = {});

private:
    struct BlockSums {
        double sixVolumes = 0;  ///< Of the cones to the body's centre.
        Vec3 twiceArea{0.0};
    };

    const BlockSums& sumsOf(Index block);

    Body body_;
    Vec3 center_;
    std::vector<std::optional<BlockSums>> sums_;
};

/// Directions to the right, upward and along `normal`, for a plane seen from its front with z as upright as it can be.
glm::dmat3 uprightAxes(const Vec3& normal);

}  // namespace pinion
