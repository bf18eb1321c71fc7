// What the sketch tool shows: its marks over the model, its panel and its actions.

#include "app/commands/edit_elements.h"
#include "app/document/workspace.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/tools/overlay.h"
#include "app/ui/sketch/sketch_tool.h"
#include "app/widgets/form.h"
#include "app/widgets/widgets.h"
#include "render/viewport/painting.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

Listing sketchListing(Sketch::Purpose purpose) {
    const std::array listings{Listing{"extrudeOutline", "Extrude Outline", "Add", 2,
                                      "Draws an outline, and raises a prism on it.", "sketch draw polygon profile"},
                              Listing{"revolveOutline", "Revolve Outline", "Add", 2,
                                      "Draws a profile, and turns it about an axis.", "sketch draw lathe"},
                              Listing{"drawOnFace",
                                      "Draw on Face",
                                      "Modify/Face",
                                      4,
                                      "Divides a face along a line or an outline that you draw.",
                                      "sketch imprint knife",
                                      "",
                                      {ElementKind::Face}}};
    return listings.at(static_cast<std::size_t>(purpose));
}

/// The segments are made anew whenever the choice changes.
QLayout* makePlaneChoice(SketchTool& tool, QWidget& owner) {
    QVBoxLayout* holder = makeColumn(0);
    const auto refresh = [&tool, holder, shown = std::make_shared<int>(-2)] {
        if (std::exchange(*shown, tool.chosenPlane()) == tool.chosenPlane()) {
            return;
        }
        if (const std::unique_ptr<QLayoutItem> old{holder->takeAt(0)}) {
            old->widget()->hide();
            old->widget()->deleteLater();
        }
        QFrame* segments = makeSegments({SketchTool::tr("Ground"), SketchTool::tr("Front"), SketchTool::tr("Side")},
                                        tool.chosenPlane(), [&tool](int place) { tool.choosePlane(place); });
        for (QPushButton* button : segments->findChildren<QPushButton*>()) {
            button->setObjectName(button->text());
            button->setFocusPolicy(Qt::TabFocus);
        }
        holder->addWidget(segments);
    };
    QObject::connect(&tool, &SketchTool::changed, &owner, refresh);
    return holder;
}

QWidget* makeHeightForm(SketchTool& tool, Shell& shell) {
    auto* form =
        new Form({{"height", "Height", ParameterKind::Length, tool.height()}}, shell.workspace().document().unit());
    form->display({{"height", tool.height()}});
    QObject::connect(form, &Form::refused, &tool, [&shell](const QString& sentence) { shell.refuse(sentence); });
    QObject::connect(form, &Form::edited, &tool, [&tool, &shell](const Parameter& /*height*/, const Value& value) {
        if (tool.isOpen()) {
            tool.setHeight(value.number());
            shell.viewport().setFocus();
        }
    });
    return form;
}

QLayout* makeSketchKeys(bool imprints) {
    auto* grid = new QGridLayout;
    grid->setSpacing(6);
    grid->setColumnStretch(1, 1);
    const auto add = [grid](const QString& keys, const QString& meaning) {
        const int row = grid->count() / 2;
        grid->addWidget(makeLabel(keys, "figure"), row, 0, Qt::AlignTop);
        grid->addWidget(makeParagraph(meaning, "caption"), row, 1);
    };
    add("25", SketchTool::tr("A length, towards the pointer"));
    add("10,5", SketchTool::tr("A point"));
    add("@10,5", SketchTool::tr("A step from the last point"));
    add(SketchTool::tr("Backspace"), SketchTool::tr("Takes a point back"));
    add(SketchTool::tr("Enter"),
        imprints ? SketchTool::tr("Ends a line from rim to rim. Click the first point to close an outline.")
                 : SketchTool::tr("Closes the outline"));
    return grid;
}

}  // namespace

QWidget* makeSketchPanel(SketchTool& tool, Shell& shell) {
    const Sketch::Purpose purpose = tool.sketch().purpose;
    const Listing listing = sketchListing(purpose);
    auto* panel = new QWidget;
    QVBoxLayout* column = makeColumn(4, {12, 12, 12, 12}, panel);
    column->addLayout(makePanelHeader(QString::fromStdString(listing.id), QString::fromStdString(listing.title),
                                      SketchTool::tr("Click its corners in turn")));
    if (purpose != Sketch::Purpose::Imprint) {
        column->addLayout(makeHeading(SketchTool::tr("Plane"), SketchTool::tr("or start on a face")));
        column->addLayout(makePlaneChoice(tool, *panel));
    }
    if (purpose == Sketch::Purpose::Extrude) {
        column->addSpacing(4);
        column->addWidget(makeHeightForm(tool, shell));
    }
    column->addLayout(makeHeading(SketchTool::tr("While drawing")));
    column->addLayout(makeSketchKeys(purpose == Sketch::Purpose::Imprint));
    column->addStretch();
    QHBoxLayout* buttons = makeRow(4);
    buttons->addWidget(makeButton(SketchTool::tr("Cancel"), [&tool] { tool.close(); }));
    buttons->addWidget(makeButton(SketchTool::tr("Finish"), [&tool] { tool.finish(false); }, "primary"));
    column->addLayout(buttons);
    return panel;
}

/// A patch of dots round the pointer, which shows the plane that it is in.
void SketchTool::paintGrid(QPainter& painter) const {
    constexpr int reach = 5;
    if (!pointer_) {
        return;
    }
    const Camera& camera = shell().viewport().camera();
    const double step = 2 * gridStepAt(camera, pointer_->point, unit().millimeters);
    const Vec2 middle = sketch_.inPlane(pointer_->point);
    QColor color = Theme::current().accent;
    painter.setPen(Qt::NoPen);
    for (int row = -reach; row <= reach; ++row) {
        for (int column = -reach; column <= reach; ++column) {
            const Vec2 place = (glm::round(middle / step) + Vec2(column, row)) * step;
            if (const Vec3 point = sketch_.inWorld(place); camera.isInFront(point)) {
                color.setAlphaF(static_cast<float>(std::max(0.0, 1 - (glm::distance(place, middle) / (reach * step)))));
                painter.setBrush(color);
                painter.drawEllipse(toQPointF(camera.project(point)), 1.4, 1.4);
            }
        }
    }
}

void SketchTool::paintReadout(QPainter& painter, const Sketch& sketch) const {
    const Camera& camera = shell().viewport().camera();
    const Theme& theme = Theme::current();
    const QPointF at = toQPointF(pointer_ ? camera.project(pointer_->point) : camera.size() / 2.0);
    QString text = typed_ + "▏";
    if (typed_.isEmpty() && pointer_) {
        const Vec2 point = sketch.inPlane(pointer_->point);
        const Vec2 shown = point / unit().millimeters;
        text = QString::fromStdString(numberText(shown.x) + ", " + numberText(shown.y));
        if (!sketch_.points.empty() && point != sketch_.points.back()) {
            text.prepend(
                QString::fromStdString(lengthText(glm::distance(point, sketch_.points.back()), unit()) + "  to  "));
        }
        text = closing_ ? tr("Close the outline") : text;
    } else if (typed_.isEmpty()) {
        return;
    }
    paintPill(painter, pillBeside(at, {14, 14}, text, camera.size()), text, theme.text,
              typed_.isEmpty() ? theme.divider : theme.accent);
}

void SketchTool::paint(QPainter& painter) const {
    const Camera& camera = shell().viewport().camera();
    const Theme& theme = Theme::current();
    const Sketch sketch = withPointer();
    paintGrid(painter);
    if (sketch.purpose == Sketch::Purpose::Revolve) {
        const bool followsPointer = face_ && sketch.points.empty() && pointer_;
        paintGuide(painter, camera, followsPointer ? pointer_->point : sketch.frame.shift, sketch.frame.linear[1],
                   theme.warning);
    }
    QPolygonF line;
    for (const Vec2& point : sketch.points) {
        if (camera.isInFront(sketch.inWorld(point))) {
            line << toQPointF(camera.project(sketch.inWorld(point)));
        }
    }
    if (line.size() >= 3) {
        painter.setPen(QPen(theme.accent, closing_ ? 2 : 1.25, closing_ ? Qt::SolidLine : Qt::DashLine));
        painter.drawLine(line.back(), line.front());
    }
    paintStroke(painter, line, theme.accent, 2);
    for (const QPointF& point : std::as_const(line)) {
        paintDot(painter, point, Qt::white, closing_ && point == line.front() ? 7 : 3.5);
    }
    if (pointer_ && !closing_) {
        paintSnap(painter, camera, *pointer_);
    }
    paintReadout(painter, sketch);
}

void addSketching(Shell& shell) {
    using enum Sketch::Purpose;
    auto* tool = new SketchTool(shell);
    for (const Sketch::Purpose purpose : {Extrude, Revolve, Imprint}) {
        ActionSpec spec{sketchListing(purpose), [tool, purpose] { tool->start(purpose); }};
        if (purpose == Imprint) {
            spec.obstacle = [&shell, listing = spec.listing] {
                const Snapshot& snapshot = shell.workspace().snapshot();
                return snapshot.document.visibleParts().empty()
                           ? refusal("There is no face to draw on: add a part first.")
                           : unlessBaked(listing, snapshot);
            };
        }
        shell.actions().add(std::move(spec));
    }
}

}  // namespace pinion
