#include "app/ui/inspector/specimen.h"

#include <map>
#include <ranges>

#include "app/commands/selected_bodies.h"
#include "modeler/boolean/bin.h"
#include "modeler/topology/edits.h"

namespace pinion::inspector {
namespace {

std::optional<Combination> combinationMadeBy(const Node& node) {
    static const std::map<std::string, Combination> byOperation{{"union", Combination::Either},
                                                                {"intersection", Combination::Both},
                                                                {"difference", Combination::AMinusB},
                                                                {"xor", Combination::Exclusive}};
    const bool hasTools = node.isLive() && node.children.size() > 1;
    const auto found = hasTools ? byOperation.find(node.recipe.operation->id) : byOperation.end();
    return found == byOperation.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace

bool Operand::Member::operator==(const Member& other) const {
    return world == other.world && node->recipe == other.node->recipe && node->children == other.node->children;
}

Operand Operand::of(const std::vector<NodePtr>& nodes, const Workspace& workspace) {
    const Document& document = workspace.document();
    Operand operand{nodes.size() == 1 ? nodes.front()->name : fmt::format("the union of {} parts", nodes.size())};
    for (const NodePtr& node : nodes) {
        for (const NodePtr& each : document.isOperand(node->id) ? std::vector{node} : document.partsOf({node->id})) {
            operand.members.push_back({each, presentedBody(document.pathTo(each->id), workspace.presentations()),
                                       document.worldTransform(each->id)});
        }
    }
    return operand;
}

Body Operand::body(const Context& context) const {
    std::vector<Body> bodies;
    bodies.reserve(members.size());
    for (const Member& member : members) {
        bodies.push_back(member.world == Transform{} ? member.body : transformed(member.body, member.world));
    }
    return bodies.size() == 1 ? bodies.front() : bun(bodies, context);
}

std::optional<Specimen> Specimen::of(const Workspace& workspace) {
    const Document& document = workspace.document();
    std::vector<NodePtr> nodes = document.outermostOf(workspace.selection());
    if (nodes.size() == 1 && !document.isOperand(nodes.front()->id)) {
        nodes = document.partsOf(workspace.selection());
    }
    if (nodes.empty()) {
        return std::nullopt;
    }
    Specimen specimen{.roots = idsOf(nodes), .parts = idsOf(document.partsOf(idsOf(nodes)))};
    if (nodes.size() > 1) {
        specimen.natural = Combination::Either;
    } else {
        const std::vector<NodePtr> path = document.pathTo(nodes.front()->id);
        for (const NodePtr& node : std::views::reverse(path)) {
            if (const std::optional<Combination> made = combinationMadeBy(*node)) {
                specimen.natural = *made;
                specimen.roots = {node->id};
                nodes = node->children;
                break;
            }
        }
    }
    specimen.a = Operand::of({nodes.front()}, workspace);
    specimen.b = Operand::of({nodes.begin() + 1, nodes.end()}, workspace);
    specimen.natural = specimen.isPair() ? specimen.natural : Combination::A;
    return specimen.a.members.empty() ? std::nullopt : std::optional(std::move(specimen));
}

}  // namespace pinion::inspector
