#include "modeler/editing/offset.h"

#include <functional>

#include "modeler/boolean/bin.h"
#include "modeler/editing/finish.h"
#include "modeler/editing/placed_error.h"
#include "modeler/editing/rewiring.h"
#include "modeler/editing/slabs.h"
#include "modeler/editing/smooth_offset.h"
#include "modeler/editing/wavefront.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/edits.h"

namespace pinion {
namespace {

/// Ids do not outlast a repair, but colours do. This one marks the faces that stay where they are.
constexpr Color openingColor{0, 0, 0, 1};

/// True of a face that shares its plane with a neighbour that is not open, and so cannot stay behind it.
bool isWindow(const Body& solid, FaceId face, const std::vector<FaceId>& open) {
    std::vector reached{face};
    for (std::size_t visited = 0; visited < reached.size(); ++visited) {
        for (const Corner side : solid.corners(reached[visited])) {
            const FaceId neighbor = solid.face(side.mate());
            if (std::ranges::count(reached, neighbor) == 0 && isFlat(solid, side.edge(), toleranceOf(solid))) {
                if (!std::ranges::binary_search(open, neighbor)) {
                    return true;
                }
                reached.push_back(neighbor);
            }
        }
    }
    return false;
}

Body cavityOf(const Body& solid, double thickness, const std::vector<FaceId>& staying, const Context& context) {
    Body marked = painted(solid, {});
    for (const FaceId face : staying) {
        paint(marked, face, openingColor);
    }
    return advanceFaces(marked, thickness, [](Color color) { return color == openingColor ? 0.0 : -1.0; }, context);
}

bool reachesPlane(const Body& cavity, const Plane& plane) {
    return std::ranges::any_of(cavity.faces(), [&](FaceId face) {
        return cavity.color(face) == openingColor && glm::dot(cavity.plane(face).normal, plane.normal) > 0.999 &&
               std::abs(plane.height(cavity.position(cavity.corner(face)))) <= 16 * toleranceOf(cavity);
    });
}

/// The cavity, and then what cuts out the windows.
std::vector<Body> miteredHollowOf(const Body& solid, double thickness, const std::vector<FaceId>& open,
                                  const Context& context) {
    std::vector<FaceId> staying;
    std::ranges::copy_if(open, std::back_inserter(staying), [&](FaceId face) { return !isWindow(solid, face, open); });
    Body cavity = cavityOf(solid, thickness, staying, context);
    // The walls beside a narrow face may close over it. It then moves with them, and is cut out like a window.
    if (std::erase_if(staying, [&](FaceId face) { return !reachesPlane(cavity, solid.plane(face)); }) > 0) {
        cavity = cavityOf(solid, thickness, staying, context);
    }
    std::vector<FaceId> windows;
    std::ranges::set_difference(open, staying, std::back_inserter(windows));
    std::vector<Body> cutters = slabsOf(solid, windows, -thickness, context);
    cutters.insert(cutters.begin(), painted(cavity, {}));
    return cutters;
}

/// What `miter` gives, or else a smooth offset and a warning. The first body is the offset.
std::vector<Body> miteredOrSmooth(const Body& solid, double distance, std::span<const FaceId> open,
                                  const std::function<std::vector<Body>()>& miter, const Context& context) {
    const double least = leastSmoothOffsetOf(solid);
    try {
        return miter();
    } catch (const PlacedError&) {
        if (std::abs(distance) < least) {
            throw;
        }
    } catch (const Error& error) {
        if (std::abs(distance) < least) {
            throw Error("{} From a distance of {:.2g} on it is smoothed instead.", error.what(), 1.05 * least);
        }
    }
    const Body smooth = smoothOffsetOf(solid, distance, open, context);
    if (!smooth.empty()) {
        context.warn("Not all corners can be mitred, so the new surface is smoothed.");
    }
    return {smooth};
}

}  // namespace

Body offsetBody(const Body& body, double distance, const Context& context) {
    const Body solid = solidToEdit(body, context);
    if (!isWithinLimit(Vec3(distance))) {
        throw Error("An offset must be finite, and at most {}.", coordinateLimit);
    }
    const auto speedOf = [distance](Color) { return distance < 0 ? -1.0 : 1.0; };
    const auto miter = [&] { return std::vector{advanceFaces(solid, std::abs(distance), speedOf, context)}; };
    Body result = miteredOrSmooth(solid, distance, {}, miter, context).front();
    if (result.empty()) {
        throw Error("An offset of {:g} leaves nothing of the body. Go less far inwards.", distance);
    }
    return result;
}

Body hollowed(const Body& body, double thickness, std::span<const FaceId> open, const Context& context) {
    const std::vector<FaceId> chosen = open.empty() ? std::vector<FaceId>() : chosenAmong(body, open, "faces");
    const Body solid = solidToEdit(body, context);
    requireWidth(solid, thickness, "A wall");
    if (chosen.size() == solid.faceCount()) {
        throw Error("With every face open no wall is left. Choose fewer.");
    }
    const auto miter = [&] { return miteredHollowOf(solid, thickness, chosen, context); };
    std::vector<Body> operands = miteredOrSmooth(solid, -thickness, chosen, miter, context);
    if (operands.front().empty()) {
        throw Error("A wall of {:g} leaves no room inside. Make it thinner.", thickness);
    }
    operands.insert(operands.begin(), solid);
    return bsub(operands, context);
}

}  // namespace pinion
