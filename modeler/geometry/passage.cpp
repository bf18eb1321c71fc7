#include "modeler/geometry/passage.h"

#include "modeler/core/index.h"
#include "modeler/geometry/orient2d.h"

namespace pinion {

int passageAlongX(const Triangle& triangle, const Vec3& point) {
    const auto flat = [](const Vec3& p) { return Vec2(p.y, p.z); };
    int turns = 0;
    for (const Index k : indicesOf(triangle)) {
        const Vec3& from = triangle[k];
        const Vec3& to = triangle[(k + 1) % 3];
        if ((from.z <= point.z) != (to.z <= point.z)) {
            const int rise = from.z < to.z ? 1 : -1;
            turns += orient2d(flat(from), flat(to), flat(point)) == rise ? rise : 0;
        }
    }
    // The first test settles a triangle that is seen so nearly edge-on that its plane would mislead.
    const bool isAhead =
        point.x < boxAround(triangle).min.x || turns * glm::dot(areaVector(triangle), triangle[0] - point) > 0;
    return isAhead ? turns : 0;
}

}  // namespace pinion
