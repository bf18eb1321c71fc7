#include "app/commands/remarks.h"

#include <ranges>

namespace pinion {
namespace {

/// "Drill", "Drill and Slot" or "3 other parts".
std::string toolsOf(const Node& node) {
    const std::vector<NodePtr>& operands = node.children;
    if (operands.size() == 2) {
        return operands[1]->name;
    }
    if (operands.size() == 3) {
        return fmt::format("{} and {}", operands[1]->name, operands[2]->name);
    }
    return fmt::format("{} other parts", operands.size() - 1);
}

std::string whyEmpty(const Node& node) {
    const std::string& id = node.recipe.operation->id;
    const std::string& target = node.children.front()->name;
    if (id == "intersection" && node.children.size() > 1) {
        return fmt::format("The intersection is empty: {} shares no volume with {}.", target, toolsOf(node));
    }
    if (id == "difference" && node.children.size() > 1) {
        return fmt::format("Nothing is left: {} lies wholly inside {}.", target, toolsOf(node));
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

std::optional<std::string> remarkOn(const NodePtr& node, Evaluator& evaluator) {
    if (node->children.empty()) {
        return std::nullopt;
    }
    const Body result = evaluator.body(node);
    if (result.empty()) {
        return whyEmpty(*node);
    }
    const NodePtr& target = node->children.front();
    if (node->recipe.operation->id == "difference" && node->children.size() > 1 &&
        isSameSolid(result, evaluator.body(target, target->placement.transform()))) {
        return fmt::format("Nothing removed: {} does not overlap {}. Select an operand in the tree to move it.",
                           target->name, toolsOf(*node));
    }
    return std::nullopt;
}

}  // namespace

void remarkOnResults(NodeId id, Draft& draft) {
    const std::vector<NodePtr> path = draft.document.pathTo(id);
    for (const NodePtr& node : std::views::reverse(path)) {
        if (std::optional<std::string> remark = remarkOn(node, draft.evaluator)) {
            draft.messages.push_back({Severity::Warning, std::move(*remark)});
            return;
        }
    }
}

}  // namespace pinion
