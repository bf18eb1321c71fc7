#include "app/commands/node_edits.h"

#include <algorithm>

#include "app/commands/drill_following.h"
#include "app/commands/gear_trains.h"
#include "app/commands/remarks.h"
#include "app/commands/tree_edits.h"
#include "modeler/topology/edits.h"

namespace pinion {
namespace {

/// A command that changes the shape or place of one node, and so of all above it.
Command reshaping(std::string title, NodeId id, const std::function<void(Node&)>& change, std::string subject = {}) {
    return {.title = std::move(title),
            .apply =
                [id, change](Draft& draft) {
                    draft.document.edit(id, change);
                    remarkOnResults(id, draft);
                },
            .subject = std::move(subject),
            .preview = [id, change](Document& document) { document.edit(id, change); }};
}

/// Faces get colours of their own only from stored bodies and paint. Other nodes stay, and so do their results.
void clearFaceColors(const NodePtr& node, Document& document) {
    for (const NodePtr& child : node->children) {
        clearFaceColors(child, document);
    }
    if (!node->recipe.arguments["color"].isNothing()) {
        document.edit(node->id, [](Node& copy) { copy.recipe.arguments.set("color", Value::List(4, 0)); });
    }
    if (!node->recipe.stored.isBody()) {
        return;
    }
    const Body& body = node->recipe.stored.body();
    if (std::ranges::any_of(body.faces(), [&](FaceId face) { return body.color(face).isSet(); })) {
        document.edit(node->id, [&](Node& copy) { copy.recipe.stored = painted(body, {}); });
    }
}

/// The other piece of a split, whose sockets must go on fitting this one's pegs.
NodeId counterpartBelow(const std::vector<NodePtr>& nodes, const Recipe& recipe) {
    for (const NodePtr& node : nodes) {
        const Recipe& other = node->recipe;
        if (other.operation == recipe.operation && other.output != recipe.output &&
            other.arguments == recipe.arguments) {
            return node->id;
        }
        if (const NodeId found = counterpartBelow(node->children, recipe); found != 0) {
            return found;
        }
    }
    return 0;
}

}  // namespace

Command setArgument(NodeId id, const Parameter& parameter, Value value) {
    const auto change = [name = parameter.name, value = std::move(value)](Node& node) {
        node.recipe.arguments.set(name, value);
    };
    Command command =
        reshaping("Change " + parameter.label, id, change, fmt::format("{} argument {}", id, parameter.name));
    command.apply = [id, change](Draft& draft) {
        const Document before = draft.document;
        const Recipe recipe = before.node(id)->recipe;
        const bool isSplit = recipe.operation != nullptr && recipe.operation->id == "split";
        if (const NodeId other = isSplit ? counterpartBelow(before.roots(), recipe) : 0; other != 0) {
            draft.document.edit(other, change);
        }
        draft.document.edit(id, change);
        keepDrillsOnFaces(id, before, draft);
        keepGearsInMesh(id, before, draft);
        remarkOnResults(id, draft);
    };
    return command;
}

Command setPosition(NodeId id, const Vec3& position) {
    const auto move = [position](Node& node) {
        if (!isWithinLimit(position)) {
            throw Error("{}: a position must be within {} of the origin.", node.name, coordinateLimit);
        }
        node.placement.position = position;
    };
    return reshaping("Move", id, move, fmt::format("{} position", id));
}

Command setRotation(NodeId id, const Vec3& degrees) {
    const auto turn = [degrees](Node& node) {
        if (!isWithinLimit(degrees)) {
            throw Error("{}: an angle must be within {} of zero.", node.name, coordinateLimit);
        }
        node.placement.rotation = degrees;
    };
    return reshaping("Rotate", id, turn, fmt::format("{} rotation", id));
}

Command setName(NodeId id, std::string name) {
    return {"Rename", [id, name = std::move(name)](Draft& draft) {
                if (name.empty()) {
                    throw Error("{}: a name cannot be empty.", draft.document.node(id)->name);
                }
                draft.document.edit(id, [&](Node& node) { node.name = name; });
            }};
}

Command setColor(NodeId id, Color color) {
    return {"Change Colour", [id, color](Draft& draft) {
                clearFaceColors(draft.document.node(id), draft.document);
                Selection colored = idsOf(draft.document.partsOf({id}));
                colored.push_back(id);
                for (const NodeId each : colored) {
                    draft.document.edit(each, [&](Node& node) { node.color = color; });
                }
            }};
}

Command setHidden(NodeId id, bool hidden) {
    return {hidden ? "Hide" : "Show",
            [id, hidden](Draft& draft) { draft.document.edit(id, [&](Node& node) { node.hidden = hidden; }); }};
}

Command setOperation(NodeId id, const Operation& operation) {
    return reshaping(operation.title, id, [&operation](Node& node) {
        node.recipe = {.operation = &operation, .arguments = defaultArguments(operation.parameters)};
    });
}

Command swapOperands(NodeId id) {
    Command swap = reshaping("Swap", id, [](Node& node) {
        if (node.children.size() < 2) {
            throw Error("{} has no two operands to swap.", node.name);
        }
        std::swap(node.children[0], node.children[1]);
    });
    swap.preview = {};  // A presentation finds its operands by their order.
    return swap;
}

Command attachNodes(Selection selection, NodeId target) {
    return {target == 0 ? "Detach" : "Attach",
            [selection = std::move(selection), target](Draft& draft) { attach(selection, target, draft); }};
}

}  // namespace pinion
