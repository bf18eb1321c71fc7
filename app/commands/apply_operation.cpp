#include "app/commands/apply_operation.h"

#include <algorithm>
#include <cctype>

#include "app/commands/new_part.h"
#include "app/commands/remarks.h"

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
    draft.selection = {primitive.id};
    draft.document.add(share(std::move(primitive)));
}

/// A target that is already such a boolean takes the new tools in, which keeps the tree shallow.
Node booleanOn(const NodePtr& target, const Recipe& recipe, Document& document) {
    if (recipe.combines() && target->recipe.operation == recipe.operation && target->placement.isIdentity()) {
        return *asOperand(target);
    }
    // The id is a noun, "difference", where the title is a verb.
    std::string name = recipe.operation->id;
    name.front() = static_cast<char>(std::toupper(name.front()));
    Node result = newPart(document, name, recipe);
    result.color = target->color;
    result.children = {asOperand(target)};
    return result;
}

void combineParts(const Recipe& recipe, const std::vector<NodePtr>& parts, Draft& draft) {
    Node result = booleanOn(parts.front(), recipe, draft.document);
    const NodeId id = result.id;
    for (const NodePtr& tool : std::span(parts).subspan(1)) {
        result.children.push_back(asOperand(tool));
        draft.document.replace(tool->id, {});
    }
    draft.document.replace(parts.front()->id, {shareCentered(std::move(result), draft.evaluator)});
    draft.selection = {id};
    remarkOnResult(draft.document.node(id), parts, draft);
}

NodePtr modified(const NodePtr& part, const Recipe& recipe, Draft& draft) {
    Node result = newPart(draft.document, recipe.operation->title, recipe);
    result.color = part->color;
    result.children = {asOperand(part)};
    return shareCentered(std::move(result), draft.evaluator);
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

void modifyEach(const Recipe& recipe, const std::vector<NodePtr>& parts, const std::string& only, Draft& draft) {
    Selection made;
    for (const NodePtr& part : parts) {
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
    draft.selection = made;
}

}  // namespace

std::vector<NodePtr> operandsFor(const Operation& operation, const Document& document, const Selection& selection) {
    const std::size_t needed = operandsNeeded(operation);
    std::vector<NodePtr> parts = document.partsOf(selection);
    if (parts.size() < needed && document.visibleParts().size() == needed) {
        parts = document.visibleParts();
    }
    if (parts.size() >= needed) {
        return parts;
    }
    if (needed == 1) {
        throw Error("{} needs a selected part: add or select one first.", operation.title);
    }
    throw Error("{} needs two or more selected parts: click the target, then Shift-click the others.", operation.title);
}

Command applyOperation(const Operation& operation, Selection selection, Arguments arguments, std::string only) {
    return {operation.title, [&operation, selection = std::move(selection), arguments = std::move(arguments),
                              only = std::move(only)](Draft& draft) {
                Recipe recipe{.operation = &operation, .arguments = defaultArguments(operation)};
                for (const auto& [name, value] : arguments.entries()) {
                    recipe.arguments.set(name, value);
                }
                const std::vector<NodePtr> parts = operandsFor(operation, draft.document, selection);
                if (operandsNeeded(operation) == 0) {
                    addPrimitive(recipe, arguments.entries().empty(), draft);
                } else if (operandsNeeded(operation) == 1) {
                    modifyEach(recipe, parts, only, draft);
                } else {
                    combineParts(recipe, parts, draft);
                }
            }};
}

}  // namespace pinion
