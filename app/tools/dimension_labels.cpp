#include "app/tools/dimension_labels.h"

#include <QKeyEvent>

#include "app/commands/node_edits.h"
#include "app/document/workspace.h"
#include "app/shell/shell.h"
#include "app/tools/gizmo_handles.h"
#include "app/tools/overlay.h"
#include "app/widgets/number_edit.h"
#include "app/widgets/theme.h"
#include "modeler/geometry/angle.h"
#include "render/viewport/painting.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

/// Hands the focus back to its parent once the user has done, and goes with it.
class DimensionEdit : public NumberEdit {
public:
    using NumberEdit::NumberEdit;

protected:
    void keyPressEvent(QKeyEvent* event) override {
        NumberEdit::keyPressEvent(event);
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_Escape) {
            event->accept();
            parentWidget()->setFocus();
        }
    }
    void focusOutEvent(QFocusEvent* event) override {
        NumberEdit::focusOutEvent(event);
        if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason) {
            hide();
            deleteLater();
        }
    }
};

struct LabelLayout {
    const Camera& camera;
    Transform world;
    Vec3 middle;  ///< In the primitive's own coordinates, as are all places.
    Unit unit;
    std::vector<DimensionLabels::Label> labels{};

    Vec2 pixelOf(const Vec3& place) const { return camera.project(world(place)); }

    Vec3 furthest(const std::vector<Vec3>& places, const Vec2& direction) const {
        return std::ranges::max(places, {}, [&](const Vec3& place) { return glm::dot(pixelOf(place), direction); });
    }

    /// The way on screen that is across an own axis, and down or else to the right.
    Vec2 besideAxis(int axis) const {
        const Vec3 seen = world.linear[axis] * camera.axes();
        const Vec2 across = std::hypot(seen.x, seen.y) > 0.01 ? glm::normalize(Vec2(seen.y, seen.x)) : Vec2(-1, 0);
        return across.y + (0.2 * across.x) < 0 ? -across : across;
    }

    bool isClear(const QRectF& pill) const {
        const Vec2 hub = pixelOf(middle);
        const Vec2 nearest = glm::clamp(hub, toVec2(pill.topLeft()), toVec2(pill.bottomRight()));
        return glm::distance(hub, nearest) > arrowLength + 4 &&
               std::ranges::none_of(labels, [&](const auto& other) { return other.pill.intersects(pill); });
    }

    /// The label moves off along `direction` until it is clear of the gizmo and of the others.
    void add(DimensionLabels::Label label, double length, const Vec3& place, const Vec2& direction) {
        label.text += QString::fromStdString(numberText(length / unit.millimeters));
        label.anchor = toQPointF(pixelOf(place));
        for (int pixels = 36; pixels < 240 && (label.pill.isNull() || !isClear(label.pill)); pixels += 4) {
            label.pill = pillAround(label.anchor + toQPointF(direction) * pixels, label.text);
        }
        if (camera.isInFront(world(place)) && QRectF({}, toQPointF(camera.size())).contains(label.anchor)) {
            labels.push_back(std::move(label));
        }
    }

    void addSize(const Parameter& parameter, const Vec3& size) {
        for (int axis = 0; axis < 3; ++axis) {
            std::vector<Vec3> midpoints;
            for (const Vec3& share : {Vec3(0, 0, 0.5), Vec3(1, 0, 0.5), Vec3(0, 1, 0.5), Vec3(1, 1, 0.5)}) {
                midpoints.push_back(frameAbout({}, axis)(share) * size);
            }
            if (std::abs(glm::dot(world.linear[axis], camera.axes()[2])) < 0.98) {
                add({&parameter, axis}, size[axis], furthest(midpoints, besideAxis(axis)), besideAxis(axis));
            }
        }
    }
};

std::vector<Vec3> rimOf(double radius, double height) {
    std::vector<Vec3> rim;
    for (int degrees = 0; degrees < 360; degrees += 5) {
        rim.emplace_back(directionAt(degrees) * radius, height);
    }
    return rim;
}

void addRoundLabels(const Recipe& recipe, LabelLayout& layout) {
    const Arguments& arguments = recipe.arguments;
    const auto numberOr = [&](const char* name, double otherwise) {
        return arguments[name].isNumber() ? arguments[name].number() : otherwise;
    };
    const double radius = numberOr("radius", 0);
    const double height = numberOr("height", 0);
    const bool isStraight = recipe.operation->id == "cylinder" || recipe.operation->id == "drill";
    const bool topIsNearer = glm::dot(layout.world.linear[2], layout.camera.axes()[2]) > 0;
    for (const Parameter& parameter : recipe.operation->parameters) {
        if (parameter.name == "radius") {
            const Vec2 direction = directionAt(45);
            const Vec3 place = layout.furthest(rimOf(radius, isStraight && topIsNearer ? height : 0), direction);
            layout.add({.parameter = &parameter, .text = parameter.shownScale == 2 ? "Ø " : "R "},
                       radius * parameter.shownScale, place, direction);
        } else if (parameter.name == "height") {
            const Vec2 side = layout.besideAxis(2);
            const Vec2 direction = side.x > 0 ? -side : side;
            const double width = isStraight ? radius : (radius + numberOr("topRadius", 0)) / 2;
            layout.add({.parameter = &parameter, .text = "H "}, height,
                       layout.furthest(rimOf(width, height / 2), direction), direction);
        }
    }
}

}  // namespace

DimensionLabels::DimensionLabels(Shell& shell) : Tool(shell) {
    shell.viewport().addInteraction(this);
}

NodePtr DimensionLabels::primitive() const {
    const Workspace& workspace = shell().workspace();
    if (workspace.selection().size() != 1 || !workspace.elements().items.empty()) {
        return nullptr;
    }
    const NodePtr node = workspace.document().node(workspace.selection().front());
    return node->recipe.operation != nullptr && !node->isLive() ? node : nullptr;
}

std::vector<DimensionLabels::Label> DimensionLabels::labels() const {
    const NodePtr node = primitive();
    const std::vector<SceneItem>& items = shell().viewport().scene().items;
    const auto item = node ? std::ranges::find(items, node->id, &SceneItem::id) : items.end();
    if (item == items.end() || item->mesh->bounds.empty()) {
        return {};
    }
    LabelLayout layout{shell().viewport().camera(), item->placement, item->mesh->bounds.center(),
                       shell().workspace().document().unit()};
    if (node->recipe.operation->id == "box") {
        layout.addSize(node->recipe.operation->parameters.front(), node->recipe.arguments["size"].vector());
    } else {
        addRoundLabels(node->recipe, layout);
    }
    return std::move(layout.labels);
}

std::optional<DimensionLabels::Label> DimensionLabels::labelAt(const PointerEvent& event) const {
    for (const Label& label : labels()) {
        if (label.pill.contains(toQPointF(event.position)) && !event.modifiers.testFlag(Qt::ShiftModifier)) {
            return label;
        }
    }
    return {};
}

void DimensionLabels::hover(const QRectF& pill) {
    if (std::exchange(hovered_, pill) != pill) {
        shell().viewport().updateOverlay();
    }
}

bool DimensionLabels::press(const PointerEvent& event) {
    const std::optional<Label> label = labelAt(event);
    if (label) {
        edit(*label);
    }
    return label.has_value();
}

bool DimensionLabels::move(const PointerEvent& event) {
    const std::optional<Label> label = event.leftDown ? std::nullopt : labelAt(event);
    hover(label ? label->pill : QRectF());
    if (label) {
        shell().setHint("Click to type the " + QString::fromStdString(label->parameter->label).toLower());
    }
    return label.has_value();
}

void DimensionLabels::leave() {
    hover({});
}

void DimensionLabels::edit(const Label& label) {
    const NodePtr node = primitive();
    const Parameter& parameter = *label.parameter;
    const Value old = node->recipe.arguments[parameter.name];
    auto* field =
        new DimensionEdit({}, {Dimension::Length, shell().workspace().document().unit(), parameter.shownScale});
    field->setObjectName("dimension");
    field->setParent(&shell().viewport());
    field->resize(96, 28);
    field->move(label.pill.center().toPoint() - field->rect().center());
    field->display(label.axis ? old.vector()[*label.axis] : old.number());
    connect(field, &NumberEdit::refused, this, [this](const QString& reason) { shell().refuse(reason); });
    connect(field, &NumberEdit::edited, this, [this, id = node->id, &parameter, old, axis = label.axis](double length) {
        Vec3 lengths = old.vector();
        lengths[axis.value_or(0)] = length;
        shell().workspace().submit(setArgument(id, parameter, axis ? Value(lengths) : Value(length)));
    });
    field->show();
    field->setFocus();
    field->selectAll();
}

void DimensionLabels::paint(QPainter& painter) const {
    const Theme& theme = Theme::current();
    for (const Label& label : labels()) {
        // A middle grey shows on a body and on the sky, in either theme.
        painter.setPen(QPen(QColor(0x66, 0x6E, 0x7A), 1.25));
        painter.drawLine(label.anchor, label.pill.center());
        paintPill(painter, label.pill, label.text, theme.text, label.pill == hovered_ ? theme.accent : theme.divider);
    }
}

}  // namespace pinion
