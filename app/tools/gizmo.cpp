#include "app/tools/gizmo.h"

#include <QPainter>
#include <set>

#include "app/commands/command_registry.h"
#include "app/commands/element_sets.h"
#include "app/document/workspace.h"
#include "app/shell/shell.h"
#include "app/tools/buried.h"
#include "app/tools/slide.h"
#include "render/viewport/painting.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

bool isSameHandle(const GizmoHandle& a, const GizmoHandle& b) {
    return a.constraint == b.constraint && a.isHub == b.isHub;
}

/// The normal of the face that the hole opens in, if `face` is of its wall. The floor of a pocket gives its own.
Vec3 depthDirectionOf(const Body& body, FaceId face) {
    for (const Corner side : body.corners(face)) {
        if (side.hasEdge() && body.isRing(body.loop(side.mate()))) {
            return body.plane(body.face(side.mate())).normal;
        }
    }
    const ElementList wall = surfaceAround(body, face);
    const Vec3 normal = body.plane(face).normal;
    const Vec3 axis = wall.indices.size() > 1 ? glm::cross(normal, body.plane({wall.indices[1]}).normal) : Vec3(0);
    return glm::length(axis) > 1e-6 ? unit(axis) : normal;
}

/// Keeps the drag in the plane across `normal`, with the grip's own axes if one of them is along it.
void slideAcross(const Vec3& normal, Grip& grip) {
    if (largestMagnitude(normal * grip.frame.linear) < 1 - 1e-9) {
        grip.frame.linear = axesAcross(normal);
    }
    grip.constraint = {Constraint::Kind::Across, largestAxis(normal * grip.frame.linear)};
}

/// However a drill is taken hold of, it stays as deep as it is.
void keepDrillInWall(const Document& document, Grip& grip) {
    if (grip.bodies.size() == 1 && isSubtracted(grip.bodies.front().id, document) &&
        document.node(grip.bodies.front().id)->recipe.arguments["height"].isNumber()) {
        slideAcross(grip.bodies.front().world.linear[2], grip);
    }
}

QString hintFor(GizmoMode mode, const GizmoHandle& handle) {
    if (handle.isHub && mode != GizmoMode::Move) {
        return "Drag to move the pivot";
    }
    constexpr std::array verbs{"move", "turn", "scale"};
    QString hint = QString("Drag to %1").arg(verbs.at(static_cast<std::size_t>(mode)));
    if (handle.constraint.kind == Constraint::Kind::Free) {
        return hint;
    }
    const char* along = mode == GizmoMode::Rotate ? "about" : "along";
    return QString("%1 %2 %3")
        .arg(hint, handle.constraint.kind == Constraint::Kind::Along ? along : "across",
             QChar('X' + handle.constraint.axis));
}

}  // namespace

Gizmo::Gizmo(Shell& shell, DragTool& dragTool) : Tool(shell), dragTool_(dragTool) {
    setObjectName("gizmo");
    shell.viewport().addInteraction(this);
    connect(&shell.workspace(), &Workspace::changed, this, &Gizmo::followWorkspace);
    connect(&dragTool, &DragTool::ended, this, [this](const Transform& motion) {
        if (pivot_) {
            setPivot(motion(*pivot_));
        }
    });
}

void Gizmo::setMode(GizmoMode mode) {
    mode_ = mode;
    refresh();
}

void Gizmo::setAxes(GizmoAxes axes) {
    axes_ = axes;
    refresh();
}

void Gizmo::setPivot(const std::optional<Vec3>& pivot) {
    pivot_ = pivot;
    refresh();
}

void Gizmo::followWorkspace() {
    const Snapshot& now = shell().workspace().snapshot();
    if (!selected_.hasSelectionOf(now)) {
        selected_ = {{}, now.selection, now.elements};
        pivot_.reset();
        hovered_.reset();
    }
    refresh();
}

void Gizmo::refresh() {
    grip_.reset();
    shell().viewport().updateOverlay();
}

/// Face axes are those of the face, or of a face of the edge or vertex, that was selected last.
glm::dmat3 Gizmo::axesFor(const std::vector<SelectedBody>& bodies) const {
    if (axes_ == GizmoAxes::World || bodies.empty()) {
        return glm::dmat3(1);
    }
    const SelectedBody& last = bodies.back();
    if (axes_ == GizmoAxes::Body || last.body.faceCount() == 0) {
        return last.world.linear;
    }
    // A whole body goes by its largest face.
    const ElementList newest{last.elements.kind,
                             {last.elements.indices.empty() ? noIndex : last.elements.indices.back()}};
    const Index face = std::ranges::max(convertedElements(last.body, newest, ElementKind::Face).indices, {},
                                        [&](Index each) { return last.body.plane({each}).area; });
    const Vec3 normal = last.body.plane({face}).normal;
    return normal == Vec3(0) ? last.world.linear : last.world.linear * axesAcross(normal);
}

const Grip& Gizmo::grip() const {
    if (grip_) {
        return *grip_;
    }
    const Workspace& workspace = shell().workspace();
    const Snapshot expected{workspace.expectedDocument(), workspace.selection(), workspace.elements()};
    Grip made{.bodies = selectedBodies(expected, workspace.presentations()), .unit = expected.document.unit()};
    made.frame = {axesFor(made.bodies), pivot_ ? *pivot_ : middleOf(made.bodies)};
    made.holdsCorner = pivot_.has_value();
    return grip_.emplace(std::move(made));
}

std::vector<GizmoHandle> Gizmo::handles() const {
    const Workspace& workspace = shell().workspace();
    const auto isShown = [&](const SelectedBody& each) {
        return std::ranges::none_of(workspace.document().pathTo(each.id),
                                    [](const NodePtr& step) { return step->hidden; });
    };
    // The elements may be about to change under it.
    const bool unsettled = workspace.busy() && !workspace.elements().items.empty();
    if (!hiders_.empty() || unsettled || std::ranges::none_of(grip().bodies, isShown)) {
        return {};
    }
    return gizmoHandles(mode_, grip().frame, shell().viewport().camera());
}

Scene Gizmo::scenery() const {
    Scene scene{.items = shell().viewport().scene().items};
    std::erase_if(scene.items, [](const SceneItem& item) { return item.look == Look::Ghost; });
    if (shell().workspace().elements().items.empty()) {
        std::set<NodeId> moving;
        for (const SelectedBody& each : grip().bodies) {
            moving.insert(each.id);
        }
        std::erase_if(scene.items, [&](const SceneItem& item) { return moving.contains(item.id); });
    }
    return scene;
}

void Gizmo::startDrag(GizmoMode mode, const Constraint& constraint, const std::optional<PointerEvent>& held) {
    Grip start = grip();
    start.constraint = constraint;
    if (mode == GizmoMode::Move) {
        if (held && constraint == Constraint{}) {
            keepDrillInWall(shell().workspace().document(), start);
        }
        dragTool_.start(commandNamed("translate"), makeMoveDrag(std::move(start), scenery()), held);
    } else if (mode == GizmoMode::Rotate) {
        dragTool_.start(commandNamed("rotate"), makeRotateDrag(std::move(start)), held);
    } else {
        dragTool_.start(commandNamed("scale"), makeScaleDrag(std::move(start)), held);
    }
}

void Gizmo::grab(const Hit& hit, const PointerEvent& event) {
    const Workspace& workspace = shell().workspace();
    const Stage& stage = shell().viewport().stage();
    const Camera& camera = shell().viewport().camera();
    Grip start = grip();
    start.frame.shift = hit.point;
    start.constraint = {Constraint::Kind::Across, groundAxisOf(start.frame, camera)};
    const std::optional<Hit> solid = pick(stage, camera, event.pressedAt, {.radius = 3});
    const std::optional<Snap> corner = snapToModel(stage, camera, event.pressedAt);
    if (solid && carverAt(workspace, stage, *solid) != 0) {
        const SceneItem& item = stage.items()[solid->item];
        slideAcross(item.placement.linear * depthDirectionOf(item.mesh->body, {solid->element}), start);
    } else if (corner && corner->kind == SnapKind::Vertex && corner->item == hit.id) {
        start.frame.shift = corner->point;
        start.constraint = {};
        start.holdsCorner = true;
    } else {
        keepDrillInWall(workspace.document(), start);
    }
    dragTool_.start(commandNamed("translate"), makeMoveDrag(std::move(start), scenery()), event);
}

void Gizmo::hover(const GizmoHandle* handle) {
    if (handle != nullptr) {
        shell().setHint(hintFor(mode_, *handle));
    }
    if (handle != nullptr ? !hovered_ || !isSameHandle(*hovered_, *handle) : hovered_.has_value()) {
        hovered_ = handle != nullptr ? std::optional(*handle) : std::nullopt;
        shell().viewport().updateOverlay();
    }
}

bool Gizmo::press(const PointerEvent& event) {
    const std::vector<GizmoHandle> shown = handles();
    hover(event.modifiers.testFlag(Qt::ShiftModifier) ? nullptr : handleAt(shown, toQPointF(event.position)));
    pressed_ = hovered_.has_value();
    return false;
}

bool Gizmo::move(const PointerEvent& event) {
    if (!event.leftDown) {
        pressed_ = false;
        const std::vector<GizmoHandle> shown = handles();
        hover(event.modifiers.testFlag(Qt::ShiftModifier) ? nullptr : handleAt(shown, toQPointF(event.position)));
    } else if (pressed_ && hovered_ && event.dragged) {
        if (hovered_->isHub && mode_ != GizmoMode::Move) {
            dragPivot(event);
        } else {
            pressed_ = false;
            startDrag(mode_, Constraint(hovered_->constraint), event);
        }
        return true;
    }
    // Until it is a drag, the press may still be a click for the selector.
    return hovered_ && !event.leftDown;
}

void Gizmo::dragPivot(const PointerEvent& event) {
    const Viewport& viewport = shell().viewport();
    const Camera& camera = viewport.camera();
    pivotSnap_ =
        isSnapping(shell(), event.modifiers) ? snapToModel(viewport.stage(), camera, event.position) : std::nullopt;
    setPivot(pivotSnap_ ? pivotSnap_->point : camera.unproject(event.position, camera.depthOf(grip().frame.shift)));
}

/// A click on a handle selects what lies under it, but never deselects.
bool Gizmo::release(const PointerEvent& event) {
    const Viewport& viewport = shell().viewport();
    if (std::exchange(pivotSnap_, {})) {
        shell().viewport().updateOverlay();
    }
    const PickOptions options{.kind = shell().workspace().elements().kind, .radius = 6};
    return std::exchange(pressed_, false) &&
           (event.dragged || !pick(viewport.stage(), viewport.camera(), event.position, options));
}

void Gizmo::leave() {
    hover(nullptr);
}

void Gizmo::paint(QPainter& painter) const {
    for (const GizmoHandle& handle : handles()) {
        paintHandle(painter, handle, hovered_ && isSameHandle(*hovered_, handle));
    }
    if (pivotSnap_) {
        paintSnap(painter, shell().viewport().camera(), *pivotSnap_);
    }
}

}  // namespace pinion
