#include "app/ui/cut_panel.h"

#include "app/commands/apply_operation.h"
#include "app/commands/new_part.h"
#include "app/operations/registry.h"
#include "app/widgets/form.h"
#include "app/widgets/widgets.h"
#include "render/scene/ground.h"

namespace pinion {
namespace {

Vec3 axisDirection(int axis) {
    return glm::dmat3(1)[axis];
}

}  // namespace

CutPanel::CutPanel(Workspace& workspace, Selection parts, const Box& bounds)
    : workspace_(workspace),
      parts_(std::move(parts)),
      bounds_(bounds),
      form_(new Form(operationNamed("cut").parameters, workspace.document().unit(), tr("Place"))),
      axes_(makeSegments({"X", "Y", "Z"}, -1, [this](int axis) { setNormal(axisDirection(axis), bounds_.center()); })) {
    const QString what = parts_.size() == 1 ? QString::fromStdString(workspace.document().node(parts_.front())->name)
                                            : tr("%1 parts").arg(parts_.size());
    QVBoxLayout* column = makeColumn(4, {12, 8, 12, 12}, this);
    column->addLayout(makePanelHeader("cut", tr("Cut plane"), tr("Through %1").arg(what)));
    column->addLayout(makeHeading(tr("Across an axis")));
    column->addWidget(axes_);
    column->addWidget(form_);
    column->addSpacing(8);
    column->addWidget(makeParagraph(
        tr("The plane holds the points p for which normal · p = offset. The normal points to its front."), "caption"));
    column->addStretch();
    column->addLayout(makeButtons());

    connect(form_, &Form::edited, this, &CutPanel::edit);
    connect(form_, &Form::refused, this, &CutPanel::refused);
    setNormal(axisDirection(largestAxis(bounds.size())), bounds.center());
}

QLayout* CutPanel::makeButtons() {
    auto* grid = new QGridLayout;
    grid->setSpacing(4);
    grid->addWidget(makeButton(tr("Keep front"), [this] { cut("above"); }), 0, 0);
    grid->addWidget(makeButton(tr("Keep back"), [this] { cut("below"); }), 0, 1);
    grid->addWidget(makeButton(tr("Cancel"), [this] { Q_EMIT finished(); }), 1, 0);
    grid->addWidget(makeButton(tr("Split"), [this] { cut({}); }, "primary"), 1, 1);
    return grid;
}

Sheet CutPanel::sheet() const {
    Plane plane = Plane::fromEquation(normal_, offset_);
    plane.anchor = bounds_.center() - plane.normal * plane.height(bounds_.center());
    const glm::dmat3 axes = Sheet{plane}.placement().linear;
    const double width =
        std::max(glm::dot(glm::abs(axes[0]), bounds_.size()), glm::dot(glm::abs(axes[1]), bounds_.size()));
    return {plane, 0.65 * width, parts_};
}

void CutPanel::edit(const Parameter& parameter, const Value& value) {
    try {
        if (parameter.name == "normal") {
            setNormal(value.vector(), sheet().plane.anchor);
        } else {
            setPlane(normal_, value.number());
        }
    } catch (const Error& error) {
        // A normal passes through zero when it is retyped from left to right, so that stays in its fields.
        if (parameter.name != "normal" || value.vector() != Vec3(0)) {
            form_->display(arguments());
        }
        Q_EMIT refused(error.what());
    }
}

void CutPanel::setNormal(const Vec3& normal, const Vec3& point) {
    constexpr double fineness = 1e-5;
    const double reach = largestMagnitude(normal) * largestMagnitude(bounds_.size());
    setPlane(normal, reach > 0 ? snapped(glm::dot(normal, point), roundLength(reach * fineness)) : 0);
}

void CutPanel::setPlane(const Vec3& normal, double offset) {
    const Vec3 direction = Plane::fromEquation(normal, offset).normal;
    normal_ = normal;
    offset_ = offset;
    form_->display(arguments());
    int axis = 0;
    for (QPushButton* button : axes_->findChildren<QPushButton*>()) {
        button->setChecked(direction == axisDirection(axis++));
    }
    Q_EMIT planeChanged();
}

void CutPanel::cut(const std::string& only) {
    workspace_.submit(applyOperation(operationNamed("cut"), parts_, arguments(), only));
}

}  // namespace pinion
