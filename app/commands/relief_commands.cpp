#include "app/commands/apply_operation.h"
#include "app/commands/command_registry.h"
#include "app/commands/edit_elements.h"
#include "app/commands/new_part.h"
#include "app/commands/sketch.h"
#include "app/operations/registry.h"
#include "modeler/analysis/places.h"
#include "modeler/surface/face_tree.h"

// Text and drawings, raised or engraved on the selected face.
namespace pinion {
namespace {

/// From the relief's own coordinates to the world: upright in the middle of the face, and then as the arguments say.
Transform reliefFrame(const Arguments& arguments, Draft& draft) {
    const Element chosen = draft.elements.items.front();
    const Body body = draft.worldBody(chosen.part);
    const FaceId face{chosen.index};
    const Plane plane = body.plane(face);
    Transform frame = Sketch::frameOf(plane);
    const Vec3 middle = centroidOf(body, body.outerLoop(face));
    const bool isOnFace = distanceToFace(body, face, middle) <= 8 * toleranceOf(body);
    frame.shift = plane.snapped(isOnFace ? middle : draft.elements.point.value_or(pointInside(body, face)));
    return frame * Transform::translation({arguments["across"].number(), arguments["up"].number(), 0}) *
           Transform::rotation({0, 0, 1}, arguments["degrees"].number());
}

/// The letters or the drawing stay in the tree as an operand, so they can be changed and moved later.
void addRelief(const Operation& operation, const Arguments& arguments, Draft& draft) {
    Recipe recipe{.operation = &operation, .arguments = defaultArguments(operation.parameters)};
    for (const Parameter& parameter : operation.parameters) {
        if (const Value& given = arguments[parameter.name]; !given.isNothing()) {
            recipe.arguments.set(parameter.name, given);
        } else if (parameter.name == "centered") {
            recipe.arguments.set(parameter.name, true);
        }
    }
    Document& document = draft.document;
    const NodeId part = draft.elements.items.front().part;
    const bool engraved = arguments["sunk"].flag();
    Node relief = newPart(document, operation.title, recipe);
    relief.placement = Placement().changedTo(reliefFrame(arguments, draft));
    const NodePtr tool = share(std::move(relief));
    document.add(tool);
    draft.select({part, tool->id});
    applyToParts(operationNamed(engraved ? "difference" : "union"), {}, draft);
    if (const NodeId result = draft.selection.front(); result != part) {
        const std::string name =
            document.unusedName((engraved ? "Engraved " : "Embossed ") + document.node(part)->name);
        document.edit(result, [&](Node& node) { node.name = name; });
    }
    draft.selectElements({.kind = ElementKind::Face});
}

CommandSpec reliefCommand(Listing listing, const Operation& operation, const std::vector<std::string>& own) {
    using enum ParameterKind;
    std::vector<Parameter> parameters;
    std::ranges::copy_if(operation.parameters, std::back_inserter(parameters),
                         [&](const Parameter& parameter) { return std::ranges::count(own, parameter.name) > 0; });
    parameters.insert(parameters.end(), {{"height", "Height or depth", Length, 1, {.min = 0}},
                                         {"sunk", "Engraved", Flag, false},
                                         {"across", "Shift across", Length, 0},
                                         {"up", "Shift up", Length, 0},
                                         {"degrees", "Turn", Angle, 0}});
    listing.menu = "Modify/Face";
    listing.section = 4;
    listing.modes = {ElementKind::Face};
    return {
        .listing = listing,
        .parameters = std::move(parameters),
        .obstacle =
            [listing](const Snapshot& snapshot) {
                const Obstacle obstacle = unlessElementsSelected(listing, snapshot);
                return obstacle || snapshot.elements.items.size() == 1
                           ? obstacle
                           : refusal(fmt::format("{} needs just one face: click it.", listing.title));
            },
        .apply = [&operation](Draft& draft, const Arguments& arguments) { addRelief(operation, arguments, draft); },
    };
}

}  // namespace

std::vector<CommandSpec> reliefCommands() {
    CommandSpec text = reliefCommand({.id = "textOnFace",
                                      .title = "Text on Face",
                                      .description = "Raises or engraves letters in the middle of a face.",
                                      .aliases = "emboss engrave label name letters"},
                                     operationNamed("text"), {"string", "font", "bold", "size"});
    std::ranges::find(text.parameters, "size", &Parameter::name)->defaultValue = 6;
    return {text, reliefCommand({.id = "artworkOnFace",
                                 .title = "SVG on Face",
                                 .description = "Raises or engraves a drawing in the middle of a face.",
                                 .aliases = "emboss engrave logo artwork"},
                                operationNamed("artwork"), {"outline", "width"})};
}

}  // namespace pinion
