#include "app/commands/apply_operation.h"
#include "app/commands/command_registry.h"
#include "app/commands/edit_elements.h"
#include "app/operations/located.h"
#include "app/operations/registry.h"
#include "modeler/analysis/places.h"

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
        Arguments arguments = given;
        arguments.setAll(locate(draft.evaluator.body(part), elements.on(id).indices, part->placement.transform()));
        draft.select({id});
        applyToParts(operation, arguments, draft);
        made.push_back(draft.selection.front());
    }
    draft.select(made);
}

/// The selection fills the parameters that are places.
CommandSpec liveCommand(std::string_view id, ElementKind kind, Locator locate) {
    const Operation& operation = operationNamed(id);
    CommandSpec spec = commandOnParts(operation);
    spec.listing.menu = kind == ElementKind::Face ? "Modify/Face" : "Modify/Edge";
    spec.listing.section = 4;
    spec.listing.modes = {kind};
    std::erase_if(spec.parameters, [](const Parameter& parameter) {
        return parameter.kind == ParameterKind::Point || parameter.kind == ParameterKind::Points;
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

}  // namespace

std::vector<CommandSpec> liveEditCommands() {
    return {shellCommand()};
}

}  // namespace pinion
