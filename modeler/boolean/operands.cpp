#include "modeler/boolean/operands.h"

#include "modeler/boolean/repair.h"
#include "modeler/surface/face_tree.h"

namespace pinion {

std::vector<Body> solidsOf(std::span<const Body> bodies, const Context& context) {
    if (bodies.empty()) {
        throw Error("A boolean needs at least one body.");
    }
    std::vector<Body> solids;
    solids.reserve(bodies.size());
    for (const Body& body : bodies) {
        solids.push_back(body.checked() ? body : repair(body, context));
    }
    return solids;
}

Scale scaleOf(std::span<const Body> operands, const Rule& rule) {
    double smallestBounding = std::numeric_limits<double>::infinity();
    double largest = reachOf({});
    double precision = 0;
    for (const Index operand : indicesOf(operands)) {
        if (!operands[operand].empty()) {
            const double reach = reachOf(boundsOf(operands[operand]));
            smallestBounding = rule.isBoundedBy(operand) ? std::min(smallestBounding, reach) : smallestBounding;
            largest = std::max(largest, reach);
            precision = std::max(precision, operands[operand].precision());
        }
    }
    const double reach = std::min(smallestBounding, largest);
    return {reach, std::max(doubleTolerance * reach, precision)};
}

void warnOfCoarseness(std::span<const Body> operands, const Scale& scale, const Context& context) {
    for (const Body& operand : operands) {
        const double size = operand.empty() ? scale.reach : largestMagnitude(boundsOf(operand).size());
        if (doubleTolerance * scale.reach > 1e-6 * size || scale.tolerance > 1e-2 * size) {
            context.warn(
                fmt::format("Details finer than {:.2g} may be lost, in a body only {:.3g} across: the numbers "
                            "are too coarse at {:.2g} from the origin.",
                            2 * scale.tolerance, size, scale.reach / 2));
            return;
        }
    }
}

}  // namespace pinion
