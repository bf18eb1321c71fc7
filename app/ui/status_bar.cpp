#include "app/ui/status_bar.h"

#include <QEvent>
#include <QLocale>
#include <QProgressBar>

#include "app/widgets/widgets.h"

namespace pinion {
namespace {

constexpr int progressSteps = 1000;

QWidget* makeMouseHints() {
    auto* hints = new QWidget;
    hints->setMinimumWidth(1);
    QHBoxLayout* row = makeRow(4, {}, hints);
    row->setSizeConstraint(QLayout::SetNoConstraint);
    for (const auto& [icon, text] : {std::pair{"mouse-left", StatusBar::tr("Select, Shift to add")},
                                     {"mouse-right", StatusBar::tr("Drag to orbit, Shift to pan")},
                                     {"mouse-wheel", StatusBar::tr("Zoom")}}) {
        row->addWidget(new IconLabel(icon, &Theme::muted));
        row->addWidget(makeLabel(text, "caption"));
        row->addSpacing(12);
    }
    row->addStretch();
    return hints;
}

QString volumeText(double volume) {
    const QLocale english(QLocale::English);
    if (std::abs(volume) < 1 || std::abs(volume) >= 1e12) {
        return english.toString(volume, 'g', 4);
    }
    return english.toString(std::round(volume * 1000) / 1000, 'f', QLocale::FloatingPointShortest);
}

QString figure(const QString& number, const QString& unit) {
    return QString("&nbsp;&nbsp;&nbsp;&nbsp;%1 <span style='color:%2; font-weight:400'>%3</span>")
        .arg(number, Theme::current().muted.name(), unit);
}

QString countFigure(int count, const QString& one, const QString& many) {
    return figure(QLocale(QLocale::English).toString(count), count == 1 ? one : many);
}

}  // namespace

StatusBar::StatusBar(Workspace& workspace)
    : workspace_(workspace),
      stage_(makeLabel({}, "caption")),
      bar_(new QProgressBar),
      figures_(makeLabel({}, "figure")),
      badge_(makeLabel(tr("✓ Valid solid"), "badge")),
      hints_(makeMouseHints()),
      progress_(makeProgress()) {
    setFixedHeight(25);
    figures_->setObjectName("figures");
    figures_->setTextFormat(Qt::RichText);
    QHBoxLayout* row = makeRow(16, {12, 0, 12, 0}, this);
    row->addWidget(hints_, 1);
    row->addWidget(progress_, 1);
    row->addWidget(figures_);
    row->addWidget(badge_);

    patience_.setSingleShot(true);
    patience_.setInterval(250);
    connect(&patience_, &QTimer::timeout, this, [this] { showWorking(true); });
    connect(&workspace, &Workspace::changed, this, &StatusBar::refresh);
    connect(&workspace, &Workspace::progressed, this, [this](const QString& stage, double fraction) {
        stage_->setText(stage);
        bar_->setRange(0, progressSteps);
        bar_->setValue(static_cast<int>(fraction * progressSteps));
    });
    refresh();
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

void StatusBar::showFigures() {
    const Document& document = workspace_.document();
    const std::vector<NodePtr> parts =
        workspace_.selection().empty() ? document.visibleParts() : document.partsOf(workspace_.selection());
    Counts sum;
    double volume = 0;
    bool valid = true;
    for (const NodePtr& part : parts) {
        const Presentation& shown = *workspace_.presentations().at(part->id);
        sum.vertices += shown.counts.vertices;
        sum.edges += shown.counts.edges;
        sum.faces += shown.counts.faces;
        sum.handles += shown.counts.handles;
        volume += shown.measures.volume;
        valid = valid && shown.valid;
    }
    const QString name =
        parts.size() == 1 ? QString::fromStdString(parts.front()->name) : tr("%1 parts").arg(parts.size());
    figures_->setText(
        "<span style='font-weight:600'>" + fontMetrics().elidedText(name, Qt::ElideMiddle, 160).toHtmlEscaped() +
        "</span>" + countFigure(sum.vertices, tr("vertex"), tr("vertices")) +
        countFigure(sum.edges, tr("edge"), tr("edges")) + countFigure(sum.faces, tr("face"), tr("faces")) +
        countFigure(sum.handles, tr("handle"), tr("handles")) + figure(volumeText(volume), "mm³"));
    figures_->setHidden(parts.empty());
    badge_->setHidden(!valid || sum.faces == 0);
}

}  // namespace pinion
