#include "app/ui/status_bar.h"

#include <QEvent>
#include <QLocale>
#include <QProgressBar>
#include <QStyle>

#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/widgets/icons.h"
#include "app/widgets/widgets.h"

namespace pinion {
namespace {

constexpr int progressSteps = 1000;

QWidget* makeMouseHints(QLabel* left) {
    auto* hints = new QWidget;
    hints->setMinimumWidth(1);
    QHBoxLayout* row = makeRow(4, {}, hints);
    row->setSizeConstraint(QLayout::SetNoConstraint);
    for (const auto& [icon, label] :
         {std::pair{"mouse-left", left},
          {"mouse-right", makeLabel(StatusBar::tr("Drag to orbit, Shift to pan"), "caption")},
          {"mouse-wheel", makeLabel(StatusBar::tr("Zoom"), "caption")}}) {
        row->addWidget(new IconLabel(icon, &Theme::muted));
        row->addWidget(label);
        row->addSpacing(12);
    }
    row->addStretch();
    return hints;
}

QString figure(const QString& number, const QString& unit) {
    return QString("&nbsp;&nbsp;&nbsp;&nbsp;%1 <span style='color:%2; font-weight:400'>%3</span>")
        .arg(number, Theme::current().muted.name(), unit);
}

QString countFigure(int count, const QString& one, const QString& many) {
    return figure(QLocale(QLocale::English).toString(count), count == 1 ? one : many);
}

}  // namespace

StatusBar::StatusBar(Shell& shell)
    : workspace_(shell.workspace()),
      stage_(makeLabel({}, "caption")),
      bar_(new QProgressBar),
      figures_(makeLabel({}, "figure")),
      hint_(makeLabel(tr("Select, Shift to add"), "caption")),
      badge_(makeButton(
          {}, [&shell] { shell.actions().trigger("inspector"); }, "badge")),
      drawer_(withRole(new QToolButton, "quiet")),
      hints_(makeMouseHints(hint_)),
      progress_(makeProgress()) {
    setFixedHeight(25);
    figures_->setObjectName("figures");
    figures_->setTextFormat(Qt::RichText);
    QHBoxLayout* row = makeRow(16, {12, 0, 6, 0}, this);
    row->addWidget(hints_, 1);
    row->addWidget(progress_, 1);
    row->addWidget(figures_);
    row->addWidget(badge_);
    row->addWidget(drawer_);
    hint_->setObjectName("hint");
    badge_->setObjectName("validity");
    badge_->setToolTip(tr("Opens the Inspector, which checks its health."));
    badge_->setCursor(Qt::PointingHandCursor);
    drawer_->setObjectName("History");
    drawer_->setText(tr("History"));
    drawer_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    drawer_->setLayoutDirection(Qt::RightToLeft);
    connect(drawer_, &QToolButton::clicked, this, [&shell] { shell.actions().trigger("drawer"); });
    showDrawerOpen(false);

    patience_.setSingleShot(true);
    patience_.setInterval(250);
    connect(&patience_, &QTimer::timeout, this, [this] { showWorking(true); });
    connect(&workspace_, &Workspace::changed, this, &StatusBar::refresh);
    connect(&workspace_, &Workspace::progressed, this, [this](const QString& stage, double fraction) {
        stage_->setText(stage);
        bar_->setRange(0, progressSteps);
        bar_->setValue(static_cast<int>(fraction * progressSteps));
    });
    refresh();
}

void StatusBar::setHint(const QString& hint) {
    hint_->setText(hint);
}

void StatusBar::showDrawerOpen(bool open) {
    drawer_->setIcon(themedIcon(open ? "down" : "up", &Theme::muted));
}

QWidget* StatusBar::makeProgress() {
    bar_->setTextVisible(false);
    bar_->setFixedSize(160, 4);
    QPushButton* cancel = makeButton(tr("Cancel"), [this] { workspace_.cancel(); }, "small");
    cancel->setObjectName("cancelWork");
    auto* progress = new QWidget;
    QHBoxLayout* row = makeRow(12, {}, progress);
    row->addWidget(bar_);
    row->addWidget(cancel);
    row->addWidget(stage_, 1);
    return progress;
}

void StatusBar::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange) {
        showFigures();
    }
}

void StatusBar::refresh() {
    if (!workspace_.busy()) {
        patience_.stop();
        showWorking(false);
        stage_->setText(tr("Working"));
        bar_->setRange(0, 0);
    } else if (!patience_.isActive()) {
        patience_.start();
    }
    showFigures();
}

void StatusBar::showWorking(bool working) {
    hints_->setHidden(working);
    progress_->setHidden(!working);
}

std::vector<NodePtr> StatusBar::describedParts() const {
    const Document& document = workspace_.document();
    return workspace_.selection().empty() ? document.visibleParts() : document.partsOf(workspace_.selection());
}

void StatusBar::describeInstead(std::optional<StatusFigures> figures) {
    standIn_ = std::move(figures);
    showFigures();
}

void StatusBar::showFigures() {
    const Unit& unit = workspace_.document().unit();
    const std::vector<NodePtr> parts = describedParts();
    StatusFigures own{parts.size() == 1 ? QString::fromStdString(parts.front()->name)
                                        : tr("%1 parts").arg(parts.size())};

    for (const NodePtr& part : parts) {
        const Presentation& shown = *workspace_.presentations().at(part->id);
        own.counts.vertices += shown.counts.vertices;
        own.counts.edges += shown.counts.edges;
        own.counts.faces += shown.counts.faces;
        own.counts.handles += shown.counts.handles;
        own.volume += shown.measures.volume;
        own.flaw = shown.valid ? own.flaw : tr("Not yet solid");
    }
    const auto [name, sum, volume, flaw] = standIn_.value_or(own);
    const bool valid = flaw.isEmpty();
    figures_->setText(
        "<span style='font-weight:600'>" + fontMetrics().elidedText(name, Qt::ElideMiddle, 160).toHtmlEscaped() +
        "</span>" + countFigure(sum.vertices, tr("vertex"), tr("vertices")) +
        countFigure(sum.edges, tr("edge"), tr("edges")) + countFigure(sum.faces, tr("face"), tr("faces")) +
        countFigure(sum.handles, tr("handle"), tr("handles")) +
        figure(QString::fromStdString(numberText(volume / std::pow(unit.millimeters, 3))),
               QString::fromStdString(fmt::format("{}³", unit.symbol))));
    figures_->setHidden(standIn_ ? name.isEmpty() : parts.empty());
    badge_->setHidden(sum.vertices == 0);
    badge_->setText(valid ? tr("✓ Valid solid") : flaw);
    if (badge_->property("warns") != !valid) {
        badge_->setProperty("warns", !valid);
        badge_->style()->polish(badge_);
    }
}

}  // namespace pinion
