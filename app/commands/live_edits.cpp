#include "app/commands/apply_operation.h"
#include "app/commands/command_registry.h"
#include "app/commands/edit_elements.h"
#include "app/commands/new_part.h"
#include "app/document/node_fault.h"
#include "app/operations/elements.h"
#include "app/operations/registry.h"
#include "modeler/editing/bore.h"
#include "render/scene/ground.h"

// Commands on faces and edges whose results stay live: their recipes keep the places of what was selected.
namespace pinion {
namespace {

/// Says which of the elements are meant, in the coordinates that `placement` takes the body to.
using Locator = std::function<Arguments(const Body& body, const ElementList& elements, const Transform& placement)>;

void applyWhereSelected(const Operation& operation, const Locator& locate, const Arguments& given, Draft& draft) {
    const ElementSelection elements = draft.elements;
    Selection made;
    for (const NodeId id : elements.parts()) {
        const NodePtr part = draft.document.node(id);
        Arguments arguments = blaming(
            *part, [&] { return locate(draft.evaluator.body(part), elements.on(id), part->placement.transform()); });
        for (const Parameter& parameter : operation.parameters) {
            if (const Value& value = given[parameter.name]; !value.isNothing()) {
                const bool isPlace = parameter.kind == ParameterKind::Point;
                arguments.set(parameter.name, isPlace ? reversed(draft.document.frameOf(id))(value.vector()) : value);
            }
        }
        draft.select({id});
        applyToParts(operation, arguments, draft);
        made.push_back(draft.selection.front());
    }
    draft.select(made);
}

CommandSpec liveCommand(const Operation& operation, ElementKind kind, const Locator& locate) {
    CommandSpec spec = commandOnParts(operation);
    spec.listing.menu = kind == ElementKind::Face ? "Modify/Face" : "Modify/Edge";
    spec.listing.section = 4;
    spec.listing.modes = {kind};
    spec.obstacle = std::bind_front(unlessElementsSelected, spec.listing);
    spec.apply = [&operation, locate](Draft& draft, const Arguments& given) {
        applyWhereSelected(operation, locate, given, draft);
    };
    return spec;
}

/// For an operation that `staysLive`.
CommandSpec commandAtPlaces(const Operation& operation) {
    const auto where = std::ranges::find_if(operation.parameters,
                                            [](const Parameter& each) { return each.elementKind().has_value(); });
    return liveCommand(operation, modesOf(operation).front(),
                       [where](const Body& body, const ElementList& elements, const Transform& placement) {
                           return Arguments{{where->name, placesOf(body, elements, placement)}};
                       });
}

/// With whole parts selected, it leaves no face open.
CommandSpec shellCommand() {
    const CommandSpec whole = commandOnParts(operationNamed("shell"));
    CommandSpec spec = commandAtPlaces(operationNamed("shell"));
    spec.listing.modes.push_back(ElementKind::Body);
    spec.obstacle = [onParts = whole.obstacle, onFaces = spec.obstacle](const Snapshot& snapshot) {
        return snapshot.elements.kind == ElementKind::Body ? onParts(snapshot) : onFaces(snapshot);
    };
    spec.apply = [onParts = whole.apply, onFaces = spec.apply](Draft& draft, const Arguments& given) {
        if (draft.elements.kind != ElementKind::Body) {
            onFaces(draft, given);
            return;
        }
        onParts(draft, given);
        draft.messages.push_back({Severity::Note, "The hollow is closed. To leave faces open, select them first."});
    };
    return spec;
}

/// The bore of the last face.
Bore boreAmong(const Body& body, const ElementList& faces) {
    if (std::optional<Bore> bore = boreAtOrBeside(body, FaceId{faces.indices.back()})) {
        return std::move(*bore);
    }
    throw Error("That face is not the wall of a round hole.");
}

/// On its wall, since a stepped hole has several bores round one axis, and without the noise of a file's few digits.
Vec3 placeOfBore(const Bore& bore, const Transform& placement) {
    const Vec3 point = placement(bore.frame({bore.diameter / 2, 0, bore.length / 2}));
    const double step = roundLength(bore.diameter * 1e-5);
    return {snapped(point.x, step), snapped(point.y, step), snapped(point.z, step)};
}

Arguments holeAt(const Body& body, const ElementList& faces, const Transform& placement) {
    return {{"at", placeOfBore(boreAmong(body, faces), placement)}};
}

Arguments holeAndDiameterAt(const Body& body, const ElementList& faces, const Transform& placement) {
    const Bore bore = boreAmong(body, faces);
    return {{"at", placeOfBore(bore, placement)}, {"diameter", bore.diameter}};
}

Arguments holeAndCenterAt(const Body& body, const ElementList& faces, const Transform& placement) {
    const Bore bore = boreAmong(body, faces);
    return {{"at", placeOfBore(bore, placement)}, {"to", placement(bore.middle())}};
}

/// What is not given stays as it is.
CommandSpec boreCommand(std::string_view id, const Locator& locate) {
    CommandSpec spec = liveCommand(operationNamed(id), ElementKind::Face, locate);
    spec.listing.menu += "/Round Hole";
    std::erase_if(spec.parameters, [](const Parameter& parameter) { return parameter.name == "at"; });
    std::ranges::transform(spec.parameters, spec.parameters.begin(), omissible);
    spec.apply = [apply = spec.apply](Draft& draft, const Arguments& given) {
        apply(draft, given);
        nameAfterOperands(draft);
    };
    return spec;
}

}  // namespace

std::vector<CommandSpec> liveEditCommands() {
    return {shellCommand(),
            commandAtPlaces(operationNamed("chamfer")),
            commandAtPlaces(operationNamed("round")),
            boreCommand("resizeHole", holeAndDiameterAt),
            boreCommand("moveHole", holeAndCenterAt),
            boreCommand("fillHole", holeAt)};
}

}  // namespace pinion
