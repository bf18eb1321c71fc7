#include "modeler/boolean/bin.h"

#include <algorithm>

#include "modeler/boolean/facets/arrangement.h"
#include "modeler/boolean/operands.h"
#include "modeler/boolean/repair.h"
#include "modeler/boolean/trace/trace.h"
#include "modeler/surface/face_tree.h"

namespace pinion {
namespace {

Search searchFor(std::span<const Body> operands, const Scale& scale, Way way) {
    if (way == Way::Exhaustive) {
        return {operands, scale.margin(), Search::Method::Exhaustive};
    }
    return {operands, scale.margin(), way == Way::Grid ? Search::Method::Grid : Search::Method::Trees};
}

/// The trace's answer, if `way` lets it try and it accepts.
template <class Trace>
auto tryTrace(Way way, const Trace& trace) {
    auto answer = way == Way::Fastest || way == Way::Trace ? trace() : std::nullopt;
    if (way == Way::Trace && !answer) {
        throw Error("The trace declines: it needs bodies in general position, no three of which meet.");
    }
    return answer;
}

Body evaluateOnce(std::span<const Body> operands, const Rule& rule, const Context& context, Way way) {
    const Scale scale = scaleOf(operands, rule);
    warnOfCoarseness(operands, scale, context);
    Search search = searchFor(operands, scale, way);
    if ((way == Way::Fastest || way == Way::Trace) && operands.size() > 2) {
        search.dropHiddenNeighbors(rule);
    }
    if (std::optional<Body> result = tryTrace(way, [&] { return trace(operands, search, rule, scale, context); })) {
        return std::move(*result);
    }
    return Arrangement(Patchwork(operands), search, scale, context).result(rule, scale, context);
}

Body evaluate(std::span<const Body> bodies, const Rule& rule, const Context& context, Way way) {
    std::vector<Body> operands = solidsOf(bodies, context);
    if (operands.size() == 1) {
        return operands.front();
    }
    try {
        return evaluateOnce(operands, rule, context, way);
    } catch (const SelfOverlap&) {
        for (Body& operand : operands) {
            operand = repair(operand, context);
        }
        return evaluateOnce(operands, rule, context, way);
    }
}

/// Operands that all bound an intersection all overlap. One pass would cross each with every other, where a running
/// result soon sheds most of those crossings. But it must not start from a body whose tolerance is much coarser.
bool isBetterFolded(std::span<const Body> bodies) {
    return bodies.size() > 2 && std::ranges::all_of(bodies, [&](const Body& body) {
               return !body.everted() && 2 * reachOf(boundsOf(body)) >= reachOf(boundsOf(bodies.front()));
           });
}

/// One cutting serves all five if it has the finest nudge of any, and the widest margin.
Scale scaleForAllFive(std::span<const Body> operands, const Context& context) {
    const Scale coarsest = scaleOf(operands, Rule::exclusiveOr(operands));
    warnOfCoarseness(operands, coarsest, context);
    Scale scale = coarsest;
    for (const Body& operand : operands) {
        scale.reach = operand.empty() ? scale.reach : std::min(scale.reach, reachOf(boundsOf(operand)));
    }
    return scale;
}

Combinations resultsOf(const Arrangement& arrangement, std::span<const Body> operands, const Context& context) {
    return Combinations::of(
        operands, [&](const Rule& rule) { return arrangement.result(rule, scaleOf(operands, rule), context); });
}

}  // namespace

Body bin(std::span<const Body> bodies, const Context& context, Way way) {
    if (way == Way::Fastest && isBetterFolded(bodies)) {
        Body result = bodies.front();
        for (const Body& body : bodies.subspan(1)) {
            result = bin(std::array{std::move(result), body}, context);
        }
        return result;
    }
    return evaluate(bodies, Rule::intersection(bodies, std::vector(bodies.size(), false), false), context, way);
}

Body bun(std::span<const Body> bodies, const Context& context, Way way) {
    return evaluate(bodies, Rule::intersection(bodies, std::vector(bodies.size(), true), true), context, way);
}

Body bsub(std::span<const Body> bodies, const Context& context, Way way) {
    std::vector everted(bodies.size(), true);
    if (!everted.empty()) {
        everted.front() = false;
    }
    return evaluate(bodies, Rule::intersection(bodies, std::move(everted), false), context, way);
}

Body bxor(std::span<const Body> bodies, const Context& context, Way way) {
    return evaluate(bodies, Rule::exclusiveOr(bodies), context, way);
}

Combinations combine(const Body& a, const Body& b, const Context& context) {
    const std::vector<Body> operands = solidsOf(std::array{a, b}, context);
    const Scale scale = scaleForAllFive(operands, context);
    const Search search(operands, scale.margin());
    return resultsOf(Arrangement(Patchwork(operands), search, scale, context), operands, context);
}

Inspection inspect(const Body& a, const Body& b, const Context& context, Way way) {
    const std::vector<Body> operands = solidsOf(std::array{a, b}, context);
    const Rule rule = Rule::intersection(operands, {false, false}, false);
    const Scale scale = scaleForAllFive(operands, context);
    const Search search = searchFor(operands, scale, way);
    std::optional<Inspection> found =
        tryTrace(way, [&] { return inspectTrace(operands, search, rule, scale, context); });
    if (!found) {
        const Arrangement arrangement(Patchwork(operands), search, scale, context, &found.emplace());
        arrangement.tagFacets(rule, scaleOf(operands, rule), context, *found);
        found->results = resultsOf(arrangement, operands, context);
    }
    found->operands = {operands[0], operands[1]};
    return std::move(*found);
}

}  // namespace pinion
