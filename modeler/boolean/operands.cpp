#include "modeler/boolean/operands.h"

#include "modeler/boolean/repair.h"
#include "modeler/core/parallel.h"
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
    // Each operand's trees are needed next. Many small ones are built here, where threads can share them.
    constexpr Index operandsPerChunk = 64;
    forEachIndex(sizeOf(solids), operandsPerChunk, [&](Index operand) { blockTreeOf(solids[operand]); });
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
    const double ofDoubles = doubleTolerance * scale.reach;
    for (const Body& operand : operands) {
        const double size = operand.empty() ? scale.reach : largestMagnitude(boundsOf(operand).size());
        if (ofDoubles > 1e-6 * size || scale.tolerance > 1e-3 * size) {
            const std::string cause =
                scale.tolerance > ofDoubles
                    ? "An operand was stored no more finely, as happens to large or distant parts in single precision."
                    : fmt::format("Coordinates as large as {:.2g} hold no finer detail.", scale.reach / 2);
            context.warn(fmt::format("Details finer than {:.2g} may be lost, in a body {:.3g} across. {}",
                                     2 * scale.tolerance, size, cause));
            return;
        }
    }
}

}  // namespace pinion
