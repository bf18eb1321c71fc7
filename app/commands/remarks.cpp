#include "app/commands/remarks.h"

#include <ranges>

#include "modeler/boolean/bin.h"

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

std::string whyEmpty(const Node& node, const std::vector<NodePtr>& operands) {
    const std::string& id = node.recipe.operation->id;
    const std::string& target = operands.front()->name;
    if (id == "intersection" && operands.size() > 1) {
        return fmt::format("The intersection is empty: {} shares no volume with {}.", target, toolsOf(operands));
    }
    if (id == "difference" && operands.size() > 1) {
        return fmt::format("Nothing is left: {} lies wholly inside {}.", target, toolsOf(operands));
    }
    return fmt::format("{} is empty: nothing of {} is left in it.", node.name, target);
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
    const NodePtr& target = parent.children.front();
    const std::array pair{draft.evaluator.body(target, target->placement.transform()),
                          draft.evaluator.body(tool, tool->placement.transform())};
    if (bin(pair, draft.context).empty()) {
        draft.messages.push_back(
            {Severity::Warning, fmt::format("{} removes nothing: it does not overlap {}.", tool->name, target->name)});
    }
}

}  // namespace

bool remarkOnResult(const NodePtr& node, const std::vector<NodePtr>& operands, Draft& draft) {
    const Body result = draft.evaluator.body(node);
    const NodePtr& target = operands.front();
    if (result.empty()) {
        draft.messages.push_back({Severity::Warning, whyEmpty(*node, operands)});
        return true;
    }
    if (node->recipe.operation->id == "difference" && operands.size() > 1 &&
        isSameSolid(result, draft.evaluator.body(target, target->placement.transform()))) {
        draft.messages.push_back(
            {Severity::Warning,
             fmt::format("Nothing removed: {} does not overlap {}. Select an operand in the tree to move it.",
                         target->name, toolsOf(operands))});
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
