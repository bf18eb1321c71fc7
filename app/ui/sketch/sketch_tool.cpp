#include "app/ui/sketch/sketch_tool.h"

#include <QKeyEvent>

#include <glm/trigonometric.hpp>

#include "app/commands/edit_elements.h"
#include "app/document/workspace.h"
#include "app/shell/shell.h"
#include "modeler/geometry/angle.h"
#include "render/scene/pick.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

using Purpose = Sketch::Purpose;

Transform namedFrame(int place) {
    return Sketch::frameOf({std::array{Vec3(0, 0, 1), Vec3(0, -1, 0), Vec3(1, 0, 0)}.at(place), Vec3(0)});
}

SceneItem ghostOfSketch(const Node& solid, Color color, const Context& context) {
    const Body body = run(*solid.recipe.operation, solid.recipe.arguments, context).body();
    return {UINT64_MAX, std::make_shared<const DrawMesh>(drawMeshOf(body, context)), solid.placement.transform(), color,
            Look::Ghost};
}

}  // namespace

SketchTool::SketchTool(Shell& shell) : PanelTool(shell) {
    shell.addSceneFilter([this](Scene& scene) {
        if (preview_) {
            scene.items.push_back(*preview_);
        }
    });
    connect(&shell.workspace(), &Workspace::changed, this, [this, &shell] {
        finishing_ = finishing_ && shell.workspace().busy();  // A command that is cancelled reports nothing.
        if (isOpen() && shell.workspace().document() != document_) {
            close();
        }
    });
}

const Unit& SketchTool::unit() const {
    return document_.unit();
}

void SketchTool::start(Purpose purpose) {
    close();
    Workspace& workspace = shell().workspace();
    document_ = workspace.document();
    chosenPlane_ = purpose == Purpose::Revolve ? 1 : 0;
    sketch_ = {purpose, namedFrame(chosenPlane_)};
    const ElementSelection& selected = workspace.elements();
    faceIsFixed_ = selected.kind == ElementKind::Face && selected.items.size() == 1;
    if (faceIsFixed_) {
        takeFace(selected.items.front());
    }
    open(makeSketchPanel(*this, shell()));
    refresh();
    shell().viewport().repeatMove();
}

void SketchTool::closed() {
    sketch_.points.clear();
    face_.reset();
    pointer_.reset();
    typed_.clear();
    closing_ = false;
    finishing_ = false;
    document_ = {};
    requestPreview({});
}

bool SketchTool::backOut() {
    const bool wasTyping = !std::exchange(typed_, {}).isEmpty();
    refresh();
    return wasTyping;
}

void SketchTool::choosePlane(int place) {
    chosenPlane_ = place;
    face_.reset();
    faceIsFixed_ = true;
    sketch_.frame = namedFrame(place);
    refresh();
}

void SketchTool::setHeight(double height) {
    height_ = height;
    refresh();
}

void SketchTool::takeFace(const Element& face) {
    const std::vector<SceneItem>& items = shell().viewport().scene().items;
    if (const auto item = std::ranges::find(items, face.part, &SceneItem::id); item != items.end()) {
        if (const Plane plane = planeInWorld(*item, {face.index}); plane.normal != Vec3(0)) {
            face_ = face;
            sketch_.frame = Sketch::frameOf(plane);
        }
    }
}

void SketchTool::followFaceUnder(const Vec2& pixel) {
    const std::optional<Hit> hit = pick(shell().viewport().stage(), shell().viewport().camera(), pixel,
                                        {.kind = ElementKind::Face, .radius = snapReach});
    face_.reset();
    sketch_.frame = namedFrame(chosenPlane_);
    if (hit) {
        takeFace({hit->id, hit->element});
    }
}

std::optional<Snap> SketchTool::snapAt(const PointerEvent& event) const {
    const Camera& camera = shell().viewport().camera();
    const std::optional<Vec3> free = pointInPlane(camera, event.position, sketch_.plane());
    if (!free || (sketch_.purpose == Purpose::Imprint && !face_)) {
        return std::nullopt;
    }
    if (!isSnapping(shell(), event.modifiers)) {
        return Snap{*free, SnapKind::Face};
    }
    const std::optional<Snap> snap =
        snapInPlane(shell().viewport().stage(), camera, event.position, sketch_.plane(), unit().millimeters);
    return snap && snap->kind == SnapKind::Grid ? alignedSnap(*snap, *free) : snap;
}

/// In line with an earlier point or with the axis where it nearly is, or else at a multiple of 15 degrees.
Snap SketchTool::alignedSnap(const Snap& onGrid, const Vec3& free) const {
    constexpr double angleStep = 15;
    const Camera& camera = shell().viewport().camera();
    const double reach = snapReach * camera.pixelSizeAt(free);
    const Vec2 raw = sketch_.inPlane(free);
    Vec2 point = sketch_.inPlane(onGrid.point);
    bool aligned = sketch_.purpose == Purpose::Revolve && std::abs(raw.x) < reach;
    point.x = aligned ? 0 : point.x;
    for (const Vec2& earlier : sketch_.points) {
        for (const int axis : {0, 1}) {
            if (std::abs(raw[axis] - earlier[axis]) < reach) {
                point[axis] = earlier[axis];
                aligned = true;
            }
        }
    }
    if (!aligned && !sketch_.points.empty() && !typed_.isEmpty()) {
        const Vec2 way = raw - sketch_.points.back();
        const double degrees = angleStep * std::round(glm::degrees(std::atan2(way.y, way.x)) / angleStep);
        return {sketch_.inWorld(sketch_.points.back() + (directionAt(degrees) * glm::length(way))), SnapKind::Angle};
    }
    return {sketch_.inWorld(point), SnapKind::Grid};
}

bool SketchTool::closesAt(const Vec2& pixel) const {
    return sketch_.points.size() >= 3 &&
           glm::distance(shell().viewport().camera().project(sketch_.inWorld(sketch_.points[0])), pixel) <= snapReach;
}

bool SketchTool::move(const PointerEvent& event) {
    if (sketch_.points.empty() && !faceIsFixed_) {
        followFaceUnder(event.position);
    }
    closing_ = closesAt(event.position);
    pointer_ = closing_ ? Snap{sketch_.inWorld(sketch_.points[0]), SnapKind::Vertex} : snapAt(event);
    refresh();
    return true;
}

void SketchTool::leave() {
    pointer_.reset();
    if (isOpen()) {
        refresh();
    }
}

bool SketchTool::press(const PointerEvent& event) {
    typed_.clear();
    move(event);
    if (closing_) {
        finish(true);
    } else if (pointer_) {
        // On a face, a revolution's axis goes through the first point.
        if (sketch_.points.empty() && face_ && sketch_.purpose == Purpose::Revolve) {
            sketch_.frame.shift = pointer_->point;
        }
        addPoint(sketch_.inPlane(pointer_->point));
    }
    return true;
}

bool SketchTool::doubleClick(const PointerEvent& /*event*/) {
    finish(false);
    return true;
}

void SketchTool::addPoint(Vec2 point) {
    if (sketch_.purpose == Purpose::Imprint) {
        if (!face_) {
            shell().refuse(tr("Point at the face to draw on."));
            return;
        }
        Snapshot onFace{document_};
        onFace.selectElements({ElementKind::Face, {*face_}});
        if (const Obstacle obstacle = unlessBaked({"drawOnFace", "Draw on Face"}, onFace)) {
            shell().workspace().selectElements(onFace.elements);
            shell().report({*obstacle});
            return;
        }
    }
    try {
        sketch_.add(point);
        shell().report({});
    } catch (const Error& error) {
        shell().refuse(error.what());
    }
    refresh();
}

bool SketchTool::wantsKey(const QKeyEvent& event) const {
    const bool edits = event.key() == Qt::Key_Backspace || event.key() == Qt::Key_Delete ||
                       event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter ||
                       (event.matches(QKeySequence::Undo) && !sketch_.points.empty());
    if (edits || event.text().isEmpty() || event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier)) {
        return edits;
    }
    const QChar letter = event.text().front();
    return typed_.isEmpty() ? letter.isDigit() || QString("-.(@").contains(letter) : letter.isPrint();
}

bool SketchTool::key(const QKeyEvent& event) {
    constexpr int longestText = 80;
    if (!wantsKey(event)) {
        return false;
    }
    if (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter) {
        enterTyped();
    } else if (event.key() != Qt::Key_Backspace && event.key() != Qt::Key_Delete &&
               !event.matches(QKeySequence::Undo)) {
        typed_ = (typed_ + event.text()).left(longestText);
    } else if (!typed_.isEmpty()) {
        typed_.chop(1);
    } else if (!sketch_.points.empty()) {
        sketch_.points.pop_back();
    }
    if (isOpen()) {
        shell().viewport().repeatMove();
        refresh();
    }
    return true;
}

void SketchTool::enterTyped() {
    if (typed_.isEmpty()) {
        finish(false);
        return;
    }
    try {
        const Vec2 last = sketch_.points.empty() ? Vec2(0) : sketch_.points.back();
        const Vec2 point =
            sketch_.typedPoint(typed_.toStdString(), pointer_ ? sketch_.inPlane(pointer_->point) : last, unit());
        typed_.clear();
        if (sketch_.points.size() >= 3 && point == sketch_.points[0]) {
            finish(true);
        } else {
            addPoint(point);
        }
    } catch (const Error& error) {
        shell().refuse(error.what());
    }
}

void SketchTool::finish(bool closed) {
    const bool imprints = sketch_.purpose == Purpose::Imprint;
    if (sketch_.points.size() < (imprints ? 2 : 3)) {
        shell().refuse(imprints ? tr("A line needs two points or more.")
                                : tr("An outline needs three points or more."));
        return;
    }
    if (std::exchange(finishing_, true)) {
        return;
    }
    // The tool closes when the document changes. After a failure the points stay, to be put right.
    Command command = imprints && face_ ? sketch_.imprint(*face_, closed) : sketch_.addSolid(height_);
    command.finished = [this](bool /*succeeded*/) { finishing_ = false; };
    shell().workspace().submit(std::move(command));
}

Sketch SketchTool::withPointer() const {
    Sketch sketch = sketch_;
    if (pointer_ && !closing_ && !sketch.points.empty()) {
        if (const Vec2 point = sketch.inPlane(pointer_->point); point != sketch.points.back()) {
            sketch.points.push_back(point);
        }
    }
    return sketch;
}

void SketchTool::refresh() {
    requestPreview(withPointer());
    shell().setHint(sketch_.points.empty() ? tr("Click the first point, or type x,y")
                                           : tr("Click or type the next point; Enter finishes"));
    shell().viewport().updateOverlay();
    Q_EMIT changed();
}

void SketchTool::requestPreview(const Sketch& sketch) {
    const bool hasSolid = sketch.points.size() >= 3 && sketch.purpose != Purpose::Imprint;
    const Node solid = hasSolid ? sketch.solid(height_) : Node();
    if (std::exchange(previewed_, solid) == solid) {
        return;
    }
    const auto show = [this](const std::optional<SceneItem>& item) {
        preview_ = item;
        shell().refreshScene();
    };
    if (!hasSolid) {
        errand_.cancel();
        show(std::nullopt);
        return;
    }
    errand_.start(
        [show, solid, drawn = sketch_.solid(height_),
         color = shell().viewport().scene().colors.accent](const Context& context) {
            try {
                return std::bind_front(show, ghostOfSketch(solid, color, context));
            } catch (const Error&) {
                // The pointer's point may be all that spoils the outline.
                return std::bind_front(show, ghostOfSketch(drawn, color, context));
            }
        },
        [show](const QString& /*reason*/) { show(std::nullopt); });
}

}  // namespace pinion
