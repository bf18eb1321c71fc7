#include "app/commands/remarks.h"

#include <ranges>

#include "modeler/analysis/clearance.h"

namespace pinion {
namespace {

/// "Drill", "Drill and Slot" or "3 other parts".
std::string toolsOf(const std::vector<NodePtr>& operands) {
    if (operands.size() == 2) {
        return operands[1]->name;
    }
    if (operands.size() == 3) {
        return fmt::format("{} and {}", operands[1]->name, operands[2]->name);
    }
    return fmt::format("{} other parts", operands.size() - 1);
}

/// A tool that shares no volume with its target.
struct NearMiss {
    NodePtr target;
    NodePtr tool;
    double gap = 0;

    /// As in "is 0.4 mm from Plate".
    std::string predicate(const Unit& unit) const {
        return gap == 0 ? "only touches " + target->name
                        : fmt::format("is {} from {}", lengthText(gap, unit), target->name);
    }

    Message warning(std::string text) const {
        return {Severity::Warning,
                std::move(text),
                {gap == 0 ? "Show contact" : "Show gap", {"showGap"}, {target->id, tool->id}}};
    }
};

/// Of the tools that miss the first operand, the nearest.
std::optional<NearMiss> nearestMiss(const std::vector<NodePtr>& operands, Draft& draft) {
    const auto placed = [&](const NodePtr& node) { return draft.evaluator.body(node, node->placement.transform()); };
    const Body target = placed(operands.front());
    std::optional<NearMiss> nearest;
    for (const NodePtr& tool : std::span(operands).subspan(1)) {
        const auto found = clearanceOf(target, placed(tool), draft.context, nearest ? nearest->gap : anyDistance);
        if (found && found->kind != Clearance::Kind::Overlapping) {
            nearest = {operands.front(), tool, found->line.length()};
        }
    }
    return nearest;
}

Message whyNoIntersection(const std::vector<NodePtr>& operands, Draft& draft) {
    const std::string& target = operands.front()->name;
    if (const std::optional<NearMiss> miss = nearestMiss(operands, draft)) {
        const std::string how =
            miss->gap == 0 ? "only touch" : fmt::format("are {} apart", lengthText(miss->gap, draft.document.unit()));
        return miss->warning(fmt::format("The intersection is empty: {} and {} {}.", target, miss->tool->name, how));
    }
    return {Severity::Warning, fmt::format("The intersection is empty: nothing of {} lies in {}{}.", target,
                                           toolsOf(operands), operands.size() > 2 ? " at once" : "")};
}

Message whyEmpty(const Node& node, const std::vector<NodePtr>& operands, Draft& draft) {
    const std::string& id = node.recipe.operation->id;
    const std::string& target = operands.front()->name;
    if (id == "intersection" && operands.size() > 1) {
        return whyNoIntersection(operands, draft);
    }
    if (id == "difference" && operands.size() > 1) {
        return {Severity::Warning,
                fmt::format("Nothing is left: {} lies wholly inside {}.", target, toolsOf(operands))};
    }
    return {Severity::Warning, fmt::format("{} is empty: nothing of {} is left in it.", node.name, target)};
}

Message whyNothingRemoved(const std::vector<NodePtr>& operands, Draft& draft) {
    if (const std::optional<NearMiss> miss = nearestMiss(operands, draft)) {
        const std::string tool =
            operands.size() > 2 ? fmt::format("the nearest tool, {},", miss->tool->name) : miss->tool->name;
        return miss->warning(fmt::format("Nothing removed: {} {}.", tool, miss->predicate(draft.document.unit())));
    }
    return {Severity::Warning,
            fmt::format("Nothing removed: {} does not overlap {}.", operands.front()->name, toolsOf(operands))};
}

bool isSameSolid(const Body& a, const Body& b) {
    constexpr double rounding = 1e-12;
    if (a.vertexCount() != b.vertexCount() || a.faceCount() != b.faceCount()) {
        return false;
    }
    const double volume = measuresOf(a).volume;
    return std::abs(volume - measuresOf(b).volume) <= rounding * std::abs(volume);
}

/// The result alone cannot tell that one of several tools has left the target.
void remarkOnIdleTool(const NodePtr& tool, const Node& parent, Draft& draft) {
    if (parent.isGroup() || parent.recipe.operation->id != "difference" || parent.children.size() < 3 ||
        tool == parent.children.front()) {
        return;
    }
    if (const std::optional<NearMiss> miss = nearestMiss({parent.children.front(), tool}, draft)) {
        draft.messages.push_back(miss->warning(
            fmt::format("{} removes nothing: it {}.", tool->name, miss->predicate(draft.document.unit()))));
    }
}

}  // namespace

bool remarkOnResult(const NodePtr& node, const std::vector<NodePtr>& operands, Draft& draft) {
    const Body result = draft.evaluator.body(node);
    const NodePtr& target = operands.front();
    if (result.empty()) {
        draft.messages.push_back(whyEmpty(*node, operands, draft));
        return true;
    }
    if (node->recipe.operation->id == "difference" && operands.size() > 1 &&
        isSameSolid(result, draft.evaluator.body(target, target->placement.transform()))) {
        draft.messages.push_back(whyNothingRemoved(operands, draft));
        return true;
    }
    return false;
}

void remarkOnResults(NodeId id, Draft& draft) {
    const std::vector<NodePtr> path = draft.document.pathTo(id);
    for (const NodePtr& node : std::views::reverse(path)) {
        if (node->isLive() && remarkOnResult(node, node->children, draft)) {
            return;
        }
    }
    if (path.size() > 1) {
        remarkOnIdleTool(path.back(), *path[path.size() - 2], draft);
    }
}

}  // namespace pinion
