// Arrays and mirrors. They repeat a selected tool within its boolean, and then start from numbers that suit its target.

#include "app/commands/apply_operation.h"
#include "app/commands/command_registry.h"
#include "app/commands/new_part.h"
#include "app/commands/tree_edits.h"
#include "app/operations/registry.h"
#include "modeler/surface/face_tree.h"
#include "render/scene/ground.h"

namespace pinion {
namespace {

/// What is to be repeated, in the coordinates that its placement is in.
struct Motif {
    Transform frame{};
    Box bounds{};
    Box target{};  ///< Empty unless it is a tool.
    Vec3 axis{};   ///< The one that it drills along.

    Motif(const NodePtr& node, Draft& draft) : frame(draft.document.frameOf(node->id)) {
        const auto placedBounds = [&](const NodePtr& each) {
            return boundsOf(draft.evaluator.body(each, each->placement.transform()));
        };
        bounds = placedBounds(node);
        axis = repeatedIn(node)->placement.transform().linear[2];
        if (draft.document.isOperand(node->id)) {
            target = placedBounds(draft.document.parentOf(node->id)->children.front());
        }
    }

    bool isTool() const { return !target.empty() && !bounds.empty(); }

    /// The axis in which `lengths` is largest, of the two that it does not drill along.
    int largestAcross(Vec3 lengths) const {
        lengths[largestAxis(axis)] = 0;
        return lengths == Vec3(0) ? (largestAxis(axis) + 1) % 3 : largestAxis(lengths);
    }
};

/// It leaves a gap between the copies, and leads a tool along its target.
Arguments usualRow(const Motif& motif) {
    const int along = motif.isTool() ? motif.largestAcross(motif.target.size()) : 0;
    const double width = motif.bounds.size()[along];
    if (motif.bounds.empty() || width == 0) {
        return {};
    }
    Vec3 step(0);
    step[along] = snapped((motif.isTool() ? 2 : 1.25) * width, roundLength(width / 10));
    if (motif.isTool() && motif.bounds.center()[along] > motif.target.center()[along]) {
        step[along] = -step[along];
    }
    return {{"offset", step}};
}

Arguments usualCircle(const Motif& motif) {
    if (!motif.isTool()) {
        return {};
    }
    return {{"axis", motif.axis * glm::sign(motif.axis[largestAxis(motif.axis)]) + 0.0},
            {"center", motif.target.center()}};
}

/// Through the middle of the target, so that two mirrors in turn take a hole to all four corners.
Arguments usualMirror(const Motif& motif) {
    if (!motif.isTool()) {
        return {};
    }
    const Vec3 normal = motif.frame.linear[motif.largestAcross(motif.bounds.center() - motif.target.center())];
    return {{"normal", normal}, {"offset", glm::dot(normal, motif.frame(motif.target.center()))}, {"keep", true}};
}

CommandSpec patternCommand(std::string_view id, Arguments (*usual)(const Motif&)) {
    const Operation& operation = operationNamed(id);
    CommandSpec spec = commandOnParts(operation);
    spec.apply = [&operation, usual](Draft& draft, const Arguments& given) {
        Arguments arguments = usual(Motif(operandsFor(operation, draft.document, draft.selection).front(), draft));
        arguments.setAll(given);
        applyToParts(operation, arguments, draft);
    };
    return spec;
}

}  // namespace

std::vector<CommandSpec> patternCommands() {
    return {patternCommand("array", usualRow), patternCommand("circularArray", usualCircle),
            patternCommand("mirror", usualMirror)};
}

}  // namespace pinion
