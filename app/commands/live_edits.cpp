#include "app/commands/apply_operation.h"
#include "app/commands/command_registry.h"
#include "app/commands/edit_elements.h"
#include "app/commands/new_part.h"
#include "app/document/node_fault.h"
#include "app/operations/families.h"
#include "app/operations/located.h"
#include "app/operations/registry.h"
#include "modeler/analysis/places.h"
#include "modeler/editing/bore.h"
#include "render/scene/ground.h"

// Commands on faces and edges whose results stay live: their recipes keep the places of what was selected.
namespace pinion {
namespace {

/// Says which of the elements are meant, in the coordinates that `placement` takes the body to.
using Locator = Arguments (*)(const Body& body, const std::vector<Index>& elements, const Transform& placement);

void applyWhereSelected(const Operation& operation, Locator locate, const Arguments& given, Draft& draft) {
    const ElementSelection elements = draft.elements;
    Selection made;
    for (const NodeId id : elements.parts()) {
        const NodePtr part = draft.document.node(id);
        Arguments arguments = blaming(*part, [&] {
            return locate(draft.evaluator.body(part), elements.on(id).indices, part->placement.transform());
        });
        for (const Parameter& parameter : operation.parameters) {
            if (const Value& value = given[parameter.name]; !value.isNothing()) {
                const bool isPlace = parameter.kind == ParameterKind::Point;
                arguments.set(parameter.name, isPlace ? reversed(draft.document.frameOf(id))(value.vector()) : value);
            }
        }
        draft.select({id});
        applyToParts(operation, arguments, draft);
        made.push_back(draft.selection.front());
        if (operation.id.ends_with("Hole")) {  // "Fill Hole" is no name for a bracket.
            draft.document.edit(made.back(), [&](Node& node) { node.name = part->name; });
        }
    }
    draft.select(made);
}

/// The selection fills the parameters that say where.
CommandSpec liveCommand(std::string_view id, ElementKind kind, Locator locate) {
    const Operation& operation = operationNamed(id);
    CommandSpec spec = commandOnParts(operation);
    spec.listing.menu = kind == ElementKind::Face ? "Modify/Face" : "Modify/Edge";
    spec.listing.section = 4;
    spec.listing.modes = {kind};
    std::erase_if(spec.parameters, [](const Parameter& parameter) {
        return parameter.name == "at" || parameter.kind == ParameterKind::Points;
    });
    spec.obstacle = std::bind_front(unlessElementsSelected, spec.listing);
    spec.apply = [&operation, locate](Draft& draft, const Arguments& given) {
        applyWhereSelected(operation, locate, given, draft);
    };
    return spec;
}

Arguments openingsAt(const Body& body, const std::vector<Index>& faces, const Transform& placement) {
    Value::List points;
    Value::List facing;
    for (const Index face : faces) {
        points.emplace_back(placement(pointInside(body, FaceId{face})));
        facing.emplace_back(placement.linear * body.plane(FaceId{face}).normal);
    }
    return {{"open", points}, {"facing", facing}};
}

/// With whole parts selected, it leaves no face open.
CommandSpec shellCommand() {
    const CommandSpec whole = commandOnParts(operationNamed("shell"));
    CommandSpec spec = liveCommand("shell", ElementKind::Face, openingsAt);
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

Arguments roundingsAt(const Body& body, const std::vector<Index>& edges, const Transform& placement) {
    Value::List points;
    Value::List facing;
    for (const Index index : edges) {
        const EdgeId edge{index};
        points.emplace_back(placement(between(body.position(body.pvt(edge)), body.position(body.nvt(edge)), 0.5)));
        facing.emplace_back(placement.linear * facingOf(body, edge));
    }
    return {{"at", points}, {"facing", facing}};
}

/// The bore of the last face.
Bore boreAmong(const Body& body, const std::vector<Index>& faces) {
    if (std::optional<Bore> bore = boreAtOrBeside(body, FaceId{faces.back()})) {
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

Arguments holeAt(const Body& body, const std::vector<Index>& faces, const Transform& placement) {
    return {{"at", placeOfBore(boreAmong(body, faces), placement)}};
}

Arguments holeAndDiameterAt(const Body& body, const std::vector<Index>& faces, const Transform& placement) {
    const Bore bore = boreAmong(body, faces);
    return {{"at", placeOfBore(bore, placement)}, {"diameter", bore.diameter}};
}

Arguments holeAndCenterAt(const Body& body, const std::vector<Index>& faces, const Transform& placement) {
    const Bore bore = boreAmong(body, faces);
    return {{"at", placeOfBore(bore, placement)}, {"to", placement(bore.middle())}};
}

/// What is not given stays as it is.
CommandSpec boreCommand(std::string_view id, Locator locate) {
    CommandSpec spec = liveCommand(id, ElementKind::Face, locate);
    spec.listing.menu += "/Round Hole";
    std::ranges::transform(spec.parameters, spec.parameters.begin(), omissible);
    return spec;
}

}  // namespace

std::vector<CommandSpec> liveEditCommands() {
    return {shellCommand(), liveCommand("round", ElementKind::Edge, roundingsAt),
            boreCommand("resizeHole", holeAndDiameterAt), boreCommand("moveHole", holeAndCenterAt),
            boreCommand("fillHole", holeAt)};
}

}  // namespace pinion
