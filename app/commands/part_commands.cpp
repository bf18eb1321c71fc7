#include "app/commands/apply_operation.h"
#include "app/commands/command_registry.h"
#include "app/commands/edit_elements.h"
#include "app/commands/new_part.h"
#include "app/commands/tree_edits.h"
#include "app/operations/registry.h"
#include "modeler/analysis/places.h"
#include "modeler/editing/bodies.h"
#include "modeler/editing/hole.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/euler.h"
#include "render/scene/ground.h"

// Modelling commands that do more in the window than their operations do.
namespace pinion {
namespace {

/// The drill stays in the tree, so the hole can be moved and resized later.
void drillLiveHole(Draft& draft, const Arguments& arguments) {
    Document& document = draft.document;
    const Element face = draft.elements.items.front();
    const Transform world = document.worldTransform(face.part);
    Hole hole{FaceId{face.index}, std::nullopt, arguments["diameter"].number(), arguments["depth"].number(),
              arguments["sides"].count()};
    if (const Value& center = arguments["center"]; !center.isNothing()) {
        hole.center = reversed(world)(center.vector());
    }
    const Drill drill = drillFor(draft.evaluator.body(document.node(face.part)), hole, draft.context);
    Recipe recipe{.operation = &operationNamed("drill")};
    for (const Parameter& parameter : recipe.operation->parameters) {
        recipe.arguments.set(parameter.name, arguments[parameter.name]);
    }
    recipe.arguments.setAll({{"radius", hole.diameter / 2}, {"height", drill.length}});
    Node bit = newPart(document, "Hole", std::move(recipe));
    bit.placement = Placement().changedTo(world * drill.placement);
    const NodePtr tool = share(std::move(bit));
    document.add(tool);
    draft.select({face.part, tool->id});
    applyToParts(operationNamed("difference"), {}, draft);
    if (const NodeId result = draft.selection.front(); result != face.part && !hasOwnName(*document.node(face.part))) {
        const std::string name = document.unusedName("Drilled " + document.node(face.part)->name);
        document.edit(result, [&](Node& node) { node.name = name; });
    }
    draft.selectElements({.kind = ElementKind::Face});
}

CommandSpec holeCommand() {
    CommandSpec spec = commandOnElements(operationNamed("hole"));
    spec.obstacle = [listing = spec.listing](const Snapshot& snapshot) {
        const Obstacle obstacle = unlessElementsSelected(listing, snapshot);
        return obstacle || snapshot.elements.items.size() == 1
                   ? obstacle
                   : refusal("A hole starts on one face. Click where its centre is to be.");
    };
    spec.apply = drillLiveHole;
    return spec;
}

/// Makes one part of the two that the selected faces are on, and selects the same faces there.
void mergePartsOfFaces(Draft& draft) {
    const Element kept = draft.elements.items.front();
    const Element taken = draft.elements.items.back();
    const Document& document = draft.document;
    const Body first = draft.evaluator.body(document.node(kept.part));
    const Body second = draft.evaluator.body(
        document.node(taken.part), reversed(document.worldTransform(kept.part)) * document.worldTransform(taken.part));
    Body both = first;
    mkcopy(both, second);

    std::vector<FaceId> copies;
    std::ranges::copy_if(both.faces(), std::back_inserter(copies), [&](FaceId face) { return !first.contains(face); });
    const Vec3 place = pointInside(second, FaceId{taken.index});
    const FaceId copy = std::ranges::min(copies, {}, [&](FaceId face) { return distanceToFace(both, face, place); });
    storeBody(kept.part, std::move(both), draft);
    removeNode(taken.part, draft.document);
    draft.selectElements({ElementKind::Face, {kept, {kept.part, copy.index}}});
}

/// An operation on two faces of one body, which may then be on two parts.
CommandSpec acrossParts(std::string_view id) {
    CommandSpec spec = commandOnElements(operationNamed(id));
    spec.apply = [apply = spec.apply](Draft& draft, const Arguments& arguments) {
        if (draft.elements.items.size() == 2 && draft.elements.parts().size() == 2) {
            mergePartsOfFaces(draft);
        }
        apply(draft, arguments);
    };
    return spec;
}

void separateParts(Draft& draft, const Arguments& /*arguments*/) {
    constexpr std::size_t mostPieces = 2000;
    Document& document = draft.document;
    Selection made;
    for (const NodePtr& part : operandsFor(operationNamed("separate"), document, draft.selection)) {
        const std::vector<Body> bodies = separate(draft.evaluator.body(part), draft.context);
        if (bodies.size() > mostPieces) {
            throw Error("{} has {} pieces, and no more than {} can become parts.", part->name, bodies.size(),
                        mostPieces);
        }
        if (bodies.size() < 2) {
            draft.messages.push_back(
                {Severity::Warning, fmt::format("Nothing separated: {} is in one piece.", part->name)});
            made.push_back(part->id);
            continue;
        }
        std::vector<NodePtr> pieces;
        for (const Body& body : bodies) {
            const Node piece{.id = document.newId(),
                             .name = fmt::format("{} piece {}", part->name, pieces.size() + 1),
                             .color = partColors.at(pieces.size() % partColors.size()),
                             .recipe = {.stored = body}};
            Node placed = *shareCentered(piece, draft.evaluator);
            placed.placement = placed.placement.changedTo(part->placement.transform());
            made.push_back(placed.id);
            pieces.push_back(share(std::move(placed)));
        }
        document.replace(part->id, std::move(pieces));
    }
    draft.select(made);
}

CommandSpec separateCommand() {
    CommandSpec spec = commandOnParts(operationNamed("separate"));
    spec.listing.title = "Separate";
    spec.listing.description = "Makes a plain part of each piece that does not hang together with the rest.";
    spec.apply = separateParts;
    return spec;
}

}  // namespace

std::vector<CommandSpec> partCommands() {
    return {holeCommand(), acrossParts("bridge"), acrossParts("glueFaces"), separateCommand()};
}

}  // namespace pinion
