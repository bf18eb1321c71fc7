#include "app/commands/apply_operation.h"

#include <algorithm>
#include <cctype>

#include "app/commands/new_part.h"
#include "app/commands/remarks.h"
#include "app/commands/tree_edits.h"
#include "app/operations/registry.h"

namespace pinion {
namespace {

std::size_t operandsNeeded(const Operation& operation) {
    const auto count = [&](ParameterKind kind) {
        return std::ranges::count(operation.parameters, kind, &Parameter::kind);
    };
    return count(ParameterKind::Body) + (2 * count(ParameterKind::Bodies));
}

NodePtr asOperand(const NodePtr& part) {
    Node operand = *part;
    operand.hidden = false;
    return share(std::move(operand));
}

void addPrimitive(const Recipe& recipe, bool fitted, Draft& draft) {
    Node primitive = newPart(draft.document, recipe.operation->title, recipe);
    if (fitted) {
        fitToScene(primitive, draft);
    }
    const NodePtr part = share(std::move(primitive));
    draft.document.add(part);
    draft.select({part->id});
}

bool hasOptionsOf(const Recipe& a, const Recipe& b) {
    const std::vector<Parameter> options = typedParametersOf(*a.operation);
    return checkedArguments(options, a.arguments) == checkedArguments(options, b.arguments);
}

/// It is still the same part, so it keeps its colour and any name of its own.
Node resultOn(const NodePtr& target, const std::string& name, const Recipe& recipe, Document& document) {
    Node result = newPart(document, name, recipe);
    result.name = hasOwnName(*target) ? target->name : result.name;
    result.color = target->color;
    result.children = {asOperand(target)};
    return result;
}

/// A target that is already such a boolean takes the new tools in, which keeps the tree shallow.
Node booleanOn(const NodePtr& target, const Recipe& recipe, Document& document) {
    if (recipe.combines() && target->recipe.operation == recipe.operation && target->placement.isIdentity() &&
        hasOptionsOf(target->recipe, recipe)) {
        return *asOperand(target);
    }
    // The id is a noun, "difference", where the title is a verb.
    std::string name = recipe.operation->id;
    name.front() = static_cast<char>(std::toupper(name.front()));
    return resultOn(target, name, recipe, document);
}

void combineParts(const Recipe& recipe, const std::vector<NodePtr>& parts, Draft& draft) {
    Document& document = draft.document;
    Node result = booleanOn(parts.front(), recipe, document);
    const NodeId id = result.id;
    const Transform frame = document.frameOf(parts.front()->id);
    std::vector<NodePtr> operands{parts.front()};
    for (const NodePtr& tool : std::span(parts).subspan(1)) {
        operands.push_back(asOperand(share(document.movedInto(tool->id, frame))));
        result.children.push_back(operands.back());
    }
    // The result goes in last, since until then the tools' ids must name the old nodes.
    for (const NodePtr& tool : std::span(parts).subspan(1)) {
        removeNode(tool->id, document);
    }
    document.replace(parts.front()->id, {shareCentered(std::move(result), draft.evaluator)});
    draft.select({id});
    remarkOnResult(document.node(id), operands, draft);
}

NodePtr modified(const NodePtr& part, const Recipe& recipe, Draft& draft) {
    return shareCentered(resultOn(part, recipe.operation->title, recipe, draft.document), draft.evaluator);
}

/// The window speaks of a plane's front and back, where scripts say above and below.
std::string sideName(const std::string& result) {
    if (result == "above") {
        return "front";
    }
    return result == "below" ? "back" : result;
}

/// A piece for each wanted result, each with its own copy of the part. None if the operation does not divide it.
std::vector<NodePtr> piecesOf(const NodePtr& part, Recipe recipe, const std::string& only, Draft& draft) {
    const std::vector<std::string>& results = recipe.operation->results;
    std::vector<NodePtr> pieces;
    int filled = 0;
    for (recipe.output = 0; recipe.output < results.size(); ++recipe.output) {
        Node piece =
            newPart(draft.document, fmt::format("{} {}", part->name, sideName(results[recipe.output])), recipe);
        piece.color = pieces.empty() ? part->color : piece.color;
        piece.children = {pieces.empty() ? asOperand(part) : draft.document.duplicate(*asOperand(part))};
        if (!draft.evaluator.body(share(piece)).empty()) {
            ++filled;
            if (only.empty() || only == results[recipe.output]) {
                pieces.push_back(shareCentered(std::move(piece), draft.evaluator));
            }
        }
    }
    return filled > 1 ? pieces : std::vector<NodePtr>{};
}

/// A plane is given in the world, but applies in the coordinates of the group that holds the part.
Recipe recipeIn(const Transform& frame, Recipe recipe) {
    if (const Value normal = recipe.arguments["normal"]; !normal.isNothing() && frame != Transform{}) {
        const Arguments checked = checkedArguments(typedParametersOf(*recipe.operation), recipe.arguments);
        recipe.arguments.set("normal", normal.vector() * frame.linear);
        if (checked["offset"].isNumber()) {
            recipe.arguments.set("offset", checked["offset"].number() - glm::dot(normal.vector(), frame.shift));
        }
        for (const Parameter& parameter : recipe.operation->parameters) {
            if (parameter.kind == ParameterKind::Points) {
                recipe.arguments.set(parameter.name, itemsOf(checked[parameter.name], [&](const Value& point) {
                                         return Value(reversed(frame)(point.vector()));
                                     }));
            }
        }
    }
    return recipe;
}

void modifyEach(const Recipe& inWorld, const std::vector<NodePtr>& parts, const std::string& only, Draft& draft) {
    Selection made;
    for (const NodePtr& part : parts) {
        const Recipe recipe = recipeIn(draft.document.frameOf(part->id), inWorld);
        const std::vector<NodePtr> nodes = recipe.operation->results.empty()
                                               ? std::vector{modified(part, recipe, draft)}
                                               : piecesOf(part, recipe, only, draft);
        if (nodes.empty()) {
            draft.messages.push_back(
                {Severity::Warning, fmt::format("Nothing cut: all of {} lies on one side.", part->name)});
            continue;
        }
        draft.document.replace(part->id, nodes);
        made.push_back(nodes.front()->id);
    }
    draft.select(made);
}

/// Some, but not all, of the operands of one boolean can be combined where they are.
std::vector<NodePtr> siblingOperands(const Document& document, const Selection& selection) {
    const std::vector<NodePtr> nodes = document.outermostOf(selection);
    const NodePtr parent = nodes.size() > 1 ? document.parentOf(nodes.front()->id) : nullptr;
    const bool nests =
        parent && parent->recipe.combines() && nodes.size() < parent->children.size() &&
        std::ranges::all_of(nodes, [&](const NodePtr& node) { return document.parentOf(node->id) == parent; });
    return nests ? nodes : std::vector<NodePtr>{};
}

/// The selected nodes, if each is a tool of a boolean. What a pattern repeats stands for that pattern.
std::vector<NodePtr> selectedTools(const Document& document, const Selection& selection) {
    Selection tools;
    for (NodeId id : selection) {
        NodePtr parent = document.parentOf(id);
        for (; parent && parent->isLive() && isPattern(*parent->recipe.operation); parent = document.parentOf(id)) {
            id = parent->id;
        }
        if (!parent || !parent->recipe.combines() || parent->children.front()->id == id) {
            return {};
        }
        tools.push_back(id);
    }
    return document.outermostOf(tools);
}

}  // namespace

bool hasOwnName(const Node& node) {
    const std::string_view stem = std::string_view(node.name).substr(0, node.name.find_last_not_of(" 0123456789") + 1);
    const auto lower = [](unsigned char letter) { return std::tolower(letter); };
    return !node.isGroup() && std::ranges::none_of(operations(), [&](const Operation& operation) {
        return !operation.title.empty() &&
               (stem == operation.title || std::ranges::equal(stem, operation.id, {}, lower, lower));
    });
}

std::vector<NodePtr> operandsFor(const Operation& operation, const Document& document, const Selection& selection) {
    const std::size_t needed = operandsNeeded(operation);
    std::vector<NodePtr> parts = needed > 1 ? siblingOperands(document, selection) : std::vector<NodePtr>{};
    if (isPattern(operation)) {
        parts = selectedTools(document, selection);
    }
    if (parts.empty()) {
        parts = needed > 1 ? document.itemsOf(selection) : document.partsOf(selection);
    }
    if (parts.size() < needed && document.visibleParts().size() == needed) {
        parts = document.visibleParts();
    }
    if (parts.size() >= (operation.isBoolean ? needed : std::min<std::size_t>(needed, 1))) {
        return parts;
    }
    if (!operation.isBoolean) {
        throw Error("{} needs a selected part: add or select one first.", operation.title);
    }
    throw Error("{} needs two or more selected parts: click the target, then Shift-click the others.", operation.title);
}

void applyToParts(const Operation& operation, const Arguments& arguments, Draft& draft, const std::string& only) {
    Recipe recipe{.operation = &operation, .arguments = defaultArguments(operation.parameters)};
    recipe.arguments.setAll(arguments);
    const std::vector<NodePtr> parts = operandsFor(operation, draft.document, draft.selection);
    if (operandsNeeded(operation) == 0) {
        addPrimitive(recipe, arguments.entries().empty(), draft);
    } else if (operandsNeeded(operation) == 1) {
        modifyEach(recipe, parts, only, draft);
    } else {
        combineParts(recipe, parts, draft);
    }
}

void nameAfterOperands(Draft& draft) {
    for (const NodeId id : draft.selection) {
        draft.document.edit(id, [](Node& node) { node.name = node.children.front()->name; });
    }
}

Command applyOperation(const Operation& operation, Selection selection, Arguments arguments, std::string only) {
    return {operation.title, [&operation, selection = std::move(selection), arguments = std::move(arguments),
                              only = std::move(only)](Draft& draft) {
                draft.select(selection);
                applyToParts(operation, arguments, draft, only);
            }};
}

CommandSpec commandOnParts(const Operation& operation) {
    return {
        .listing = listingOf(operation),
        .parameters = typedParametersOf(operation),
        .obstacle = [&operation](const Snapshot& snapshot) -> Obstacle {
            try {
                operandsFor(operation, snapshot.document, snapshot.selection);
                return {};
            } catch (const Error& error) {
                return refusal(error.what());
            }
        },
        .apply = [&operation](Draft& draft, const Arguments& given) { applyToParts(operation, given, draft); },
        .makesRecipe = true,
    };
}

Listing listingOf(const Operation& operation) {
    Listing listing{operation.id,          operation.title,   "Modify",           2,
                    operation.description, operation.aliases, operation.shortcut, {ElementKind::Body}};
    if (operation.menu == "Add") {
        listing.menu = "Add";
        listing.section = 0;
        listing.modes.clear();
    } else if (operation.menu == "Combine") {
        listing.section = -1;
    } else if (operation.menu == "Topology") {
        listing.menu = "Modify/Topology";
        listing.section = 8;
    }
    return listing;
}

std::vector<Parameter> typedParametersOf(const Operation& operation) {
    std::vector<Parameter> typed = operation.parameters;
    std::erase_if(typed, [](const Parameter& parameter) { return parameter.takesBodies() || parameter.elementKind(); });
    return typed;
}

}  // namespace pinion
