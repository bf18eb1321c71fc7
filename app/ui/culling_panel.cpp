#include <QPainter>

#include "app/document/workspace.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/ui/features.h"
#include "app/widgets/widgets.h"
#include "render/scene/cages.h"
#include "render/viewport/painting.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

enum class CullingMode : std::uint8_t { Live, Frozen, Off };

class VerdictSwatch : public QWidget {
public:
    explicit VerdictSwatch(Verdict verdict) : verdict_(verdict) { setFixedSize(14, 14); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(toQColor(colorOf(verdict_, Theme::current().scene)));
        painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 3, 3);
    }

private:
    Verdict verdict_;
};

/// A place to the side of `frozen` from which its frustum is seen to pass through the scene.
Viewpoint overviewOf(const Stage& stage, const Camera& frozen) {
    Camera camera = frozen;
    camera.lookFrom(frozen.viewpoint().yaw + 65, 30);
    camera.frame(stage.bounds());
    camera.zoom(0.75, camera.target());
    return camera.viewpoint();
}

class CullingPanel : public QFrame {
public:
    explicit CullingPanel(Shell& shell)
        : QFrame(&shell.viewport()),
          viewport_(shell.viewport()),
          actions_(shell.actions()),
          column_(makeColumn(6, {12, 6, 12, 12}, this)) {
        asCard(this)->setObjectName("cullingInspector");
        column_->setSizeConstraint(QLayout::SetFixedSize);
        column_->addStrut(216);
        move(16, 40);
        addHeader();
        modes_ = makeModes();
        column_->addWidget(modes_);
        column_->addSpacing(2);
        cells_ = addFigure(*column_, tr("Cells visited"));
        inequalities_ = addFigure(*column_, tr("Inequalities evaluated"));
        drawn_ = addFigure(*column_, tr("Triangles drawn"));
        culled_ = addFigure(*column_, tr("Triangles culled"));
        addLegend();
        hide();
        connect(&viewport_, &Viewport::cullingChanged, this, &CullingPanel::refresh);
    }

    CullingMode mode() const { return mode_; }

    void setOpen(bool open) {
        setMode(CullingMode::Live);
        setVisible(open);
        refresh();
        actions_.refresh();
    }

    void setMode(CullingMode mode) {
        if (std::exchange(mode_, mode) == mode) {
            return;
        }
        viewport_.finishGlide();
        if (const std::optional<Camera> frozen = viewport_.scene().frozenCamera) {
            viewport_.setFrozenCamera({});
            viewport_.glideTo(frozen->viewpoint());
        } else if (mode == CullingMode::Frozen) {
            viewport_.setFrozenCamera(viewport_.camera());
            viewport_.glideTo(overviewOf(viewport_.stage(), viewport_.camera()));
        }
        viewport_.setCulling(mode != CullingMode::Off);
        legend_->setVisible(mode == CullingMode::Frozen);
        viewport_.setFocus();
        QWidget* old = std::exchange(modes_, makeModes());
        delete column_->replaceWidget(old, modes_);
        old->hide();
        old->deleteLater();
        actions_.refresh();
    }

private:
    void addHeader() {
        QHBoxLayout* row = makeRow(0);
        row->addWidget(makeLabel(tr("Culling"), "heading"), 1);
        row->addWidget(makeIconButton("close", tr("Close"), [this] { setOpen(false); }));
        column_->addLayout(row);
    }

    QWidget* makeModes() {
        QWidget* modes = makeSegments({tr("Live"), tr("Frozen"), tr("Off")}, static_cast<int>(mode_),
                                      [this](int place) { setMode(static_cast<CullingMode>(place)); });
        modes->setToolTip(tr("Frozen keeps culling for the present view while you fly round it."));
        return modes;
    }

    static QLabel* addFigure(QVBoxLayout& column, const QString& name, QWidget* swatch = nullptr) {
        QLabel* figure = makeLabel({});
        figure->setObjectName(name);
        QHBoxLayout* row = makeRow(8);
        if (swatch != nullptr) {
            row->addWidget(swatch);
        }
        row->addWidget(makeLabel(name, "muted"), 1);
        row->addWidget(figure);
        column.addLayout(row);
        return figure;
    }

    void addLegend() {
        legend_ = new QWidget;
        QVBoxLayout* column = makeColumn(6, {0, 4, 0, 0}, legend_);
        column->addWidget(makeDivider(Qt::Horizontal));
        column->addSpacing(2);
        column->addWidget(makeLabel(tr("Cells where the search ended"), "heading"));
        const std::array names{tr("Inside"), tr("Partial"), tr("Outside"), tr("Outside by edge-lines only")};
        for (std::size_t verdict = 0; verdict < names.size(); ++verdict) {
            verdicts_.at(verdict) =
                addFigure(*column, names.at(verdict), new VerdictSwatch(static_cast<Verdict>(verdict)));
        }
        verdicts_.back()->setToolTip(tr("The frustum's six planes alone would have kept these."));
        column_->addWidget(legend_);
        legend_->hide();
    }

    void refresh() {
        if (isHidden()) {
            return;
        }
        const auto grouped = [](std::size_t count) { return QLocale(QLocale::English).toString(qulonglong{count}); };
        const CullingStats& stats = viewport_.cullingStats();
        const std::size_t culled = stats.triangles - stats.trianglesDrawn;
        cells_->setText(grouped(stats.cellsVisited));
        inequalities_->setText(grouped(stats.inequalities));
        drawn_->setText(grouped(stats.trianglesDrawn));
        culled_->setText(
            QString("%1 (%2%)").arg(grouped(culled)).arg(100 * culled / std::max<std::size_t>(stats.triangles, 1)));
        if (const std::optional<Camera>& frozen = viewport_.scene().frozenCamera) {
            std::vector<VisitedCell> cells;
            viewport_.stage().cull(*frozen, &cells);
            std::erase_if(cells, [](const VisitedCell& cell) { return !cell.last; });
            for (std::size_t verdict = 0; verdict < verdicts_.size(); ++verdict) {
                verdicts_.at(verdict)->setText(
                    grouped(std::ranges::count(cells, static_cast<Verdict>(verdict), &VisitedCell::verdict)));
            }
        }
    }

    Viewport& viewport_;
    Actions& actions_;
    QVBoxLayout* column_;
    CullingMode mode_ = CullingMode::Live;
    QWidget* modes_ = nullptr;
    QWidget* legend_ = nullptr;
    QLabel* cells_ = nullptr;
    QLabel* inequalities_ = nullptr;
    QLabel* drawn_ = nullptr;
    QLabel* culled_ = nullptr;
    std::array<QLabel*, 4> verdicts_{};
};

}  // namespace

void addCullingInspector(Shell& shell) {
    auto* panel = new CullingPanel(shell);
    const auto isFrozen = [panel] { return panel->mode() == CullingMode::Frozen; };
    shell.actions().add(
        {.listing = {"cullingInspector", "Culling Inspector", "View", 9,
                     "Counts the cells, inequalities and triangles of each frame.", "octree statistics"},
         .run = [panel] { panel->setOpen(panel->isHidden()); },
         .checked = [panel] { return !panel->isHidden(); }});
    shell.actions().add({.listing = {"freezeFrustum", "Freeze Frustum", "View", 9,
                                     "Keeps culling for this view while you fly round it.", "culling octree Greene"},
                         .run =
                             [panel, isFrozen] {
                                 panel->show();
                                 panel->setMode(isFrozen() ? CullingMode::Live : CullingMode::Frozen);
                             },
                         .checked = isFrozen});
    // A frustum that was frozen on one document would hide parts of the next.
    QObject::connect(&shell.workspace(), &Workspace::opened, panel, [panel] { panel->setMode(CullingMode::Live); });
    shell.addEscapeHandler([panel, isFrozen] {
        const bool wasFrozen = isFrozen();
        if (wasFrozen) {
            panel->setMode(CullingMode::Live);
        }
        return wasFrozen;
    });
}

}  // namespace pinion
