#include "modeler/boolean/patch/facet_list.h"

namespace pinion {

void addFacets(const Patch& patch, std::span<const Vec3> points, const Facet& kind, Inspection& inspection) {
    for (const Patch::Region& region : patch.regions) {
        Facet& facet = inspection.facets.emplace_back(kind);
        for (const Index loop : region.loops()) {
            for (const Index point : patch.loops[loop]) {
                facet.loops.push(points[point]);
            }
            facet.loops.endRow();
        }
    }
}

void addCleanFacets(const Patchwork& work, Inspection& inspection) {
    for (Index operand = 0; operand < work.operandCount(); ++operand) {
        const Body& body = work.body(operand);
        for (const FaceId face : body.faces()) {
            if (work.isDirty({operand, face})) {
                continue;
            }
            Facet facet{operand, face, work.stays({operand, face}) ? Tag::Inside : Tag::Outside};
            for (const LoopId loop : body.loops(face)) {
                for (const Corner corner : body.corners(loop)) {
                    facet.loops.push(body.position(corner));
                }
                facet.loops.endRow();
            }
            inspection.facets.push_back(std::move(facet));
        }
    }
}

}  // namespace pinion
