#include "app/commands/euler_commands.h"

#include "app/commands/command_registry.h"
#include "app/commands/edit_elements.h"
#include "app/commands/new_part.h"
#include "app/commands/tree_edits.h"
#include "modeler/editing/by_hand.h"

namespace pinion {
namespace {

EulerInput eulerInputOf(const Snapshot& snapshot) {
    const NodeId part = snapshot.selection.front();
    EulerInput input{snapshot.elements.on(part)};
    if (const std::optional<Vec3>& click = snapshot.elements.point) {
        input.click = reversed(snapshot.document.worldTransform(part))(*click);
    }
    return input;
}

Obstacle unlessPartsSuit(const EulerOperator& euler, const Snapshot& snapshot) {
    const std::vector<NodePtr> parts = snapshot.document.partsOf(snapshot.selection);
    if (parts.size() != euler.needs.fewest) {
        return refusal(fmt::format("{} needs {}: press 4 and select.", euler.name, euler.needs.words));
    }
    if (parts.front()->isLive()) {
        return Message{Severity::Warning,
                       fmt::format("{} follows its operands. Bake it into a plain solid first.", parts.front()->name),
                       {fmt::format("Bake and {}", euler.name), {"bake", euler.id()}}};
    }
    return {};
}

Obstacle unlessElementsSuit(const EulerOperator& euler, const Snapshot& snapshot) {
    const EulerOperator::Needs& needs = euler.needs;
    const std::size_t count = snapshot.elements.items.size();
    const bool rightMode = std::ranges::count(needs.kinds, snapshot.elements.kind) > 0;
    if (rightMode && count >= needs.fewest && count <= needs.most && snapshot.selection.size() == 1) {
        return unlessBaked({.id = euler.id(), .title = std::string(euler.name)}, snapshot);
    }
    if (snapshot.document.roots().empty()) {
        return refusal(fmt::format("{} needs {}. Start with MKBFV, or add a shape.", euler.name, needs.words));
    }
    if (snapshot.selection.size() > 1 && rightMode) {
        return refusal(fmt::format("{} works within one part. MKCOPY puts the shells of two in one.", euler.name));
    }
    const std::string mode = rightMode ? "" : fmt::format("press {}, then ", static_cast<int>(needs.kinds.front()) + 1);
    return refusal(fmt::format("{} needs {}: {}{}.", euler.name, needs.words, mode,
                               needs.fewest > 1 ? "click one and Shift-click the rest" : "click one"));
}

void startPart(Draft& draft, const Arguments& arguments) {
    Body body;
    const VertexId vertex = body.vertex(mkbfv(body, arguments["position"].vector()));
    const NodePtr part = shareCentered(newPart(draft.document, "Polyhedron", {.stored = body}), draft.evaluator);
    draft.document.add(part);
    draft.selectElements(ElementSelection::of(part->id, {ElementKind::Vertex, {vertex.index}}));
}

void copyShellsOfPart(Draft& draft, const Arguments& /*arguments*/) {
    const std::vector<NodePtr> parts = draft.document.partsOf(draft.selection);
    const Document& document = draft.document;
    Body body = draft.evaluator.body(parts[0]);
    mkcopy(body, draft.evaluator.body(parts[1], reversed(document.worldTransform(parts[0]->id)) *
                                                    document.worldTransform(parts[1]->id)));
    storeBody(parts[0]->id, body, draft);
    draft.document.edit(parts[1]->id, [](Node& source) { source.hidden = true; });
    draft.messages.push_back(
        {Severity::Note, fmt::format("{} now holds a copy of {}, which is hidden.", parts[0]->name, parts[1]->name)});
    draft.select({parts[0]->id});
}

void evertPart(Draft& draft, const Arguments& /*arguments*/) {
    const NodePtr part = draft.document.partsOf(draft.selection).front();
    Body body = draft.evaluator.body(part);
    evert(body);
    storeBody(part->id, body, draft);
    if (!draft.elements.items.empty()) {
        draft.selectElements(draft.elements);
    }
}

void editPart(const EulerOperator& euler, Draft& draft, const Arguments& arguments) {
    const NodePtr part = draft.document.node(draft.selection.front());
    Body body = draft.evaluator.body(part);
    EulerInput input = eulerInputOf(draft);
    if (const Value& position = arguments["position"]; !position.isNothing()) {
        input.position = reversed(draft.document.worldTransform(part->id))(position.vector());
    } else if (euler.place != nullptr) {
        input.position = euler.place(body, input);
    }
    input.choice = euler.offersChoice ? arguments["choice"].count() : 1;
    const ElementList next = euler.edit(body, input);
    if (turnRightSideOut(body, draft.context)) {
        draft.messages.push_back(
            {Severity::Note, fmt::format("{} closed up inside out, so it was also everted.", part->name)});
    }
    if (body.empty()) {
        removeNode(part->id, draft.document);
    } else {
        storeBody(part->id, body, draft);
    }
    draft.selectElements(ElementSelection::of(part->id, next));
}

CommandSpec eulerCommand(const EulerOperator& euler, int section) {
    CommandSpec spec{{.id = euler.id(),
                      .title = euler.fullTitle(),
                      .menu = "Modify/Topology/Euler Operators",
                      .section = section,
                      .description = std::string(euler.description),
                      .aliases = "Euler operator Baumgart GEOMED"}};
    Parameter position = omissible({"position", "New vertex", ParameterKind::Point});
    if (euler.needs.kinds.empty()) {
        position.defaultValue = Vec3(0);
        spec.parameters = {position};
        spec.apply = startPart;
    } else if (euler.edit == nullptr) {
        spec.obstacle = std::bind_front(unlessPartsSuit, std::cref(euler));
        spec.apply = euler.name == "EVERT" ? evertPart : copyShellsOfPart;
    } else {
        spec.obstacle = std::bind_front(unlessElementsSuit, std::cref(euler));
        spec.apply = std::bind_front(editPart, std::cref(euler));
    }
    if (euler.place != nullptr) {
        spec.parameters.push_back(position);
    }
    if (euler.offersChoice) {
        spec.parameters.push_back(omissible({"choice", "Choice of corner", ParameterKind::Count, 1, {1, 1000}}));
    }
    return spec;
}

NodePtr nodeIn(const Snapshot& snapshot, NodeId id) {
    const std::vector<NodePtr> path = snapshot.document.pathTo(id);
    return path.empty() ? nullptr : path.back();
}

}  // namespace

std::vector<CommandSpec> eulerCommands() {
    constexpr int firstSection = 20;
    std::vector<CommandSpec> specs;
    for (const EulerOperator& euler : eulerOperators()) {
        specs.push_back(eulerCommand(euler, firstSection + (static_cast<int>(specs.size()) / 3)));
    }
    return specs;
}

Vec3 usualPosition(const EulerOperator& euler, const Snapshot& snapshot, const Body& body) {
    return snapshot.document.worldTransform(snapshot.selection.front())(euler.place(body, eulerInputOf(snapshot)));
}

bool mayApply(const EulerOperator& euler, const Snapshot& snapshot, Body body) {
    constexpr Index mostEdgesTried = 2000;
    if (body.edgeCount() > mostEdgesTried) {
        return true;
    }
    try {
        EulerInput input = eulerInputOf(snapshot);
        input.position = euler.place != nullptr ? euler.place(body, input) : Vec3(0);
        euler.edit(body, input);
        return true;
    } catch (const Error&) {
        return false;
    }
}

Provenance Provenance::of(NodeId part, const Body& body, const History& history) {
    Provenance made;
    NodePtr node = nodeIn(history.present(), part);
    for (int offset = 0; node && node->recipe.stored.isBody() && history.reaches(offset - 1); --offset) {
        const NodePtr before = nodeIn(history.at(offset - 1), part);
        if (before && before->recipe == node->recipe) {
            continue;
        }
        const auto euler = std::ranges::find(eulerOperators(), history.titleAt(offset), &EulerOperator::fullTitle);
        if (euler == eulerOperators().end()) {
            break;
        }
        const Body& after = node->recipe.stored.body();
        made.edits.push_back(EulerStep::leadingTo(after, euler->name, [after](Body& edited) { edited = after; }));
        node = before;
    }
    std::ranges::reverse(made.edits);
    if (node) {
        made.recipe = node->isLive() ? Recipe{.stored = body} : node->recipe;
    }
    return made;
}

Replay Provenance::replay(const Context& context) const {
    Replay whole;
    if (recipe.operation != nullptr) {
        Body built;
        const auto recorded =
            recordedReplay([&] { return built = run(*recipe.operation, recipe.arguments, context).body(); });
        whole = recorded ? *recorded : derivedReplay(built, context);
    } else if (recipe.stored.isBody()) {
        whole = derivedReplay(recipe.stored.body(), context);
    }
    whole.steps.insert(whole.steps.end(), edits.begin(), edits.end());
    return whole;
}

}  // namespace pinion
