#include "modeler/editing/offset.h"

#include "modeler/boolean/bin.h"
#include "modeler/editing/finish.h"
#include "modeler/editing/rewiring.h"
#include "modeler/editing/slabs.h"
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

}  // namespace

Body offsetBody(const Body& body, double distance, const Context& context) {
    const Body solid = solidToEdit(body, context);
    if (!isWithinLimit(Vec3(distance))) {
        throw Error("An offset must be finite, and at most {}.", coordinateLimit);
    }
    const auto speedOf = [distance](Color) { return distance < 0 ? -1.0 : 1.0; };
    Body result = advanceFaces(solid, std::abs(distance), speedOf, context);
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
    Body marked = painted(solid, {});
    std::vector<FaceId> windows;
    for (const FaceId face : chosen) {
        isWindow(solid, face, chosen) ? windows.push_back(face) : paint(marked, face, openingColor);
    }
    const auto speedOf = [](Color color) { return color == openingColor ? 0.0 : -1.0; };
    const Body cavity = advanceFaces(marked, thickness, speedOf, context);
    if (cavity.empty()) {
        throw Error("A wall of {:g} leaves no room inside. Make it thinner.", thickness);
    }
    std::vector operands{solid, painted(cavity, {})};
    std::ranges::copy(slabsOf(solid, windows, -thickness, context), std::back_inserter(operands));
    return bsub(operands, context);
}

}  // namespace pinion
