#include "app/tools/spot_picker.h"

#include "app/commands/command_registry.h"
#include "app/commands/dispatcher.h"
#include "app/commands/element_sets.h"
#include "app/shell/shell.h"
#include "app/tools/buried.h"
#include "app/tools/overlay.h"
#include "render/viewport/painting.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

void placeSelection(Shell& shell, const Spot& from, const Spot& onto) {
    shell.dispatcher().run(commandNamed("placeOnFace"),
                           {{"from", Value::List{from.snap.point, from.normal}},
                            {"onto", Value::List{onto.snap.point, onto.normal}},
                            {"sunk", isSubtracted(from.item, shell.workspace().document())}});
}

/// The face's part moves, with the rest of the selection if it is in that.
Selection selectOwnerOf(const Spot& from, Workspace& workspace) {
    const Document& document = workspace.document();
    if (!document.contains(from.item)) {
        return {};
    }
    const bool isHeld = std::ranges::any_of(document.pathTo(from.item), [&](const NodePtr& step) {
        return std::ranges::count(workspace.selection(), step->id) > 0;
    });
    if (!isHeld || !workspace.elements().items.empty()) {
        workspace.select({from.item});
    }
    return document.isOperand(from.item) ? Selection{} : idsOf(document.partsOf(workspace.selection()));
}

void askForTarget(Shell& shell, SpotPicker& picker, const Spot& from) {
    picker.ask({.hint = "Click where to lay it",
                .options = {.ignored = selectOwnerOf(from, shell.workspace())},
                .answer = [&shell, from](const Spot& onto) { placeSelection(shell, from, onto); },
                .earlier = from});
}

}  // namespace

SpotPicker::SpotPicker(Shell& shell, std::function<void()> ended) : Tool(shell), ended_(std::move(ended)) {
    shell.addEscapeHandler([this] { return withdraw(); });
    connect(&shell.workspace(), &Workspace::changed, this, &SpotPicker::withdraw);
}

void SpotPicker::ask(Question question) {
    question_ = std::move(question);
    shell().setHint(question_.hint + "; Esc cancels");
    shell().viewport().addInteraction(this);
    shell().viewport().repeatMove();
}

bool SpotPicker::withdraw() {
    if (!std::exchange(question_, {}).answer) {
        return false;
    }
    leave();
    shell().viewport().removeInteraction(this);
    ended_();
    return true;
}

std::optional<Spot> SpotPicker::spotAt(const PointerEvent& event) const {
    const Stage& stage = shell().viewport().stage();
    const Camera& camera = shell().viewport().camera();
    PickOptions options = question_.options;
    options.kind = ElementKind::Face;
    options.radius = snapReach;
    const std::optional<Hit> hit = pick(stage, camera, event.position, options);
    if (!hit) {
        return {};
    }
    Spot spot = centerSpotOf(stage.items()[hit->item], {hit->element});
    const Plane plane{spot.normal, spot.snap.point};
    const double unit = shell().workspace().document().unit().millimeters;
    const std::optional<Snap> snap =
        isSnapping(shell(), event.modifiers) ? snapInPlane(stage, camera, event.position, plane, unit) : std::nullopt;
    if (!snap) {
        spot.snap = {plane.snapped(hit->point - plane.normal * plane.height(hit->point)), SnapKind::Face, hit->id};
    } else if (snap->isPoint() || !question_.prefersCenter) {
        spot.snap = *snap;
    }
    return spot;
}

bool SpotPicker::press(const PointerEvent& event) {
    if (const std::optional<Spot> spot = spotAt(event)) {
        const std::function<void(const Spot&)> answer = question_.answer;
        withdraw();
        answer(*spot);
    }
    return true;
}

bool SpotPicker::move(const PointerEvent& event) {
    spot_ = spotAt(event);
    shell().viewport().setHover(spot_ ? std::optional(Mark{spot_->item, {ElementKind::Face, {spot_->face}}})
                                      : std::nullopt);
    shell().viewport().updateOverlay();
    return true;
}

void SpotPicker::leave() {
    spot_.reset();
    shell().viewport().setHover({});
    shell().viewport().updateOverlay();
}

void SpotPicker::paint(QPainter& painter) const {
    const Camera& camera = shell().viewport().camera();
    if (question_.earlier && camera.isInFront(question_.earlier->snap.point)) {
        const QPointF from = toQPointF(camera.project(question_.earlier->snap.point));
        if (spot_) {
            paintStroke(painter, {from, toQPointF(camera.project(spot_->snap.point))}, axisColor(-1), 1.25);
        }
        paintDot(painter, from, axisColor(-1));
    }
    if (spot_) {
        paintSnap(painter, camera, spot_->snap);
    }
}

Spot centerSpotOf(const SceneItem& item, FaceId face) {
    const Body& body = item.mesh->body;
    const Plane plane = planeInWorld(item, face);
    const Vec3 center = plane.snapped(item.placement(centerOf(body, body.outerLoop(face))));
    return {item.id, face.index, {center, SnapKind::FaceCenter, item.id}, plane.normal};
}

void startPlaceOnFace(Shell& shell, SpotPicker& picker) {
    const ElementSelection& elements = shell.workspace().elements();
    const std::vector<SceneItem>& items = shell.viewport().scene().items;
    std::vector<Spot> chosen;
    for (const Element& face :
         elements.kind == ElementKind::Face && elements.items.size() <= 2 ? elements.items : std::vector<Element>{}) {
        if (const auto item = std::ranges::find(items, face.part, &SceneItem::id); item != items.end()) {
            chosen.push_back(centerSpotOf(*item, {face.index}));
        }
    }
    if (chosen.size() == 2 && chosen[0].item != chosen[1].item) {
        shell.workspace().select({chosen[0].item});
        placeSelection(shell, chosen[0], chosen[1]);
    } else if (chosen.size() == 1) {
        askForTarget(shell, picker, chosen[0]);
    } else {
        picker.ask({.hint = "Click a face of the part to move",
                    .options = {.ghosts = true},
                    .prefersCenter = true,
                    .answer = [&shell, &picker](const Spot& from) { askForTarget(shell, picker, from); }});
    }
}

}  // namespace pinion
