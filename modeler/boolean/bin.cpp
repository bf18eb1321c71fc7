#include "modeler/boolean/bin.h"

#include <algorithm>

#include "modeler/boolean/facets/arrangement.h"
#include "modeler/boolean/operands.h"
#include "modeler/boolean/trace/trace.h"

namespace pinion {
namespace {

/// BIN with EVERT as a flag on each operand and on the result, so that no body is ever turned inside out.
Body flaggedBin(std::span<const Body> bodies, std::vector<bool> everted, bool evertResult, const Context& context,
                Way way) {
    const std::vector<Body> operands = solidsOf(bodies, context);
    if (operands.size() == 1) {
        return operands.front();
    }
    const Rule rule = Rule::intersection(operands, std::move(everted), evertResult);
    const Scale scale = scaleOf(operands, rule);
    warnOfCoarseness(operands, scale, context);
    const Search search(operands, scale.margin(), way == Way::Exhaustive);
    if (way == Way::Fastest || way == Way::Trace) {
        if (std::optional<Body> result = trace(operands, search, rule, scale, context)) {
            return std::move(*result);
        }
        if (way == Way::Trace) {
            throw Error("The trace declines: it needs two bodies in general position.");
        }
    }
    return Arrangement(Patchwork(operands), search, scale, context).result(rule, scale, context);
}

}  // namespace

Body bin(std::span<const Body> bodies, const Context& context, Way way) {
    // Operands that all bound the result all overlap. One pass would cross each with every other, where a running
    // result soon sheds most of those crossings.
    if (way == Way::Fastest && bodies.size() > 2 && std::ranges::none_of(bodies, &Body::everted)) {
        Body result = bodies.front();
        for (const Body& body : bodies.subspan(1)) {
            result = bin(std::array{std::move(result), body}, context);
        }
        return result;
    }
    return flaggedBin(bodies, std::vector(bodies.size(), false), false, context, way);
}

Body bun(std::span<const Body> bodies, const Context& context, Way way) {
    return flaggedBin(bodies, std::vector(bodies.size(), true), true, context, way);
}

Body bsub(std::span<const Body> bodies, const Context& context, Way way) {
    std::vector everted(bodies.size(), true);
    if (!everted.empty()) {
        everted.front() = false;
    }
    return flaggedBin(bodies, std::move(everted), false, context, way);
}

}  // namespace pinion
