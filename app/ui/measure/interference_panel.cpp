#include "app/ui/measure/interference_panel.h"

#include <QListWidget>
#include <QPainter>
#include <QProgressBar>
#include <QStyledItemDelegate>

#include "app/widgets/icons.h"
#include "app/widgets/widgets.h"

namespace pinion {
namespace {

constexpr int findingRole = Qt::UserRole;
constexpr int overlapsRole = Qt::UserRole + 1;

/// An icon, the two parts, and below them what was found.
class PairDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return {1, 40};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Theme& theme = Theme::current();
        const bool overlaps = index.data(overlapsRole).toBool();
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        if (selected || option.state.testFlag(QStyle::State_MouseOver)) {
            painter->setPen(Qt::NoPen);
            painter->setBrush(selected ? theme.selected : theme.field);
            painter->drawRoundedRect(option.rect, 6, 6);
        }
        const QColor& tone = overlaps ? theme.failure : theme.muted;
        paintIcon(*painter, overlaps ? "interference" : "touch",
                  QRect(option.rect.topLeft() + QPoint(7, 12), QSize(16, 16)), tone);
        const QRect words = option.rect.adjusted(32, 4, -4, -4);
        painter->setPen(theme.text);
        painter->drawText(words, Qt::AlignTop | Qt::TextSingleLine,
                          option.fontMetrics.elidedText(index.data().toString(), Qt::ElideMiddle, words.width()));
        QFont small = option.font;
        small.setPixelSize(11);
        painter->setFont(small);
        painter->setPen(tone);
        painter->drawText(words, Qt::AlignBottom | Qt::TextSingleLine, index.data(findingRole).toString());
        painter->restore();
    }
};

}  // namespace

InterferencePanel::InterferencePanel()
    : verdict_(makeParagraph({}, "heading")),
      scope_(makeParagraph({}, "caption")),
      progress_(new QWidget),
      again_(makeButton(tr("Check again"), [this] { Q_EMIT restarted(); })),
      list_(new QListWidget) {
    verdict_->setObjectName("verdict");
    auto* bar = new QProgressBar;
    bar->setRange(0, 0);
    bar->setFixedHeight(4);
    QHBoxLayout* waiting = makeRow(8, {}, progress_);
    waiting->addWidget(bar, 1);
    waiting->addWidget(makeButton(tr("Stop"), [this] { Q_EMIT cancelled(); }, "small"));

    list_->setObjectName("pairs");
    list_->setItemDelegate(new PairDelegate(list_));
    list_->setUniformItemSizes(true);
    list_->viewport()->setAttribute(Qt::WA_Hover);
    connect(list_, &QListWidget::currentRowChanged, this, &InterferencePanel::chosen);
    connect(list_, &QListWidget::clicked, this, [this](const QModelIndex& index) { Q_EMIT chosen(index.row()); });

    QVBoxLayout* column = makeColumn(4, {12, 12, 12, 12}, this);
    column->addLayout(makePanelHeader("interference", tr("Interference"), tr("Touching is no clash")));
    column->addSpacing(8);
    column->addWidget(verdict_);
    column->addWidget(scope_);
    column->addWidget(progress_);
    column->addWidget(again_);
    column->addWidget(list_, 1);
    column->addSpacing(4);
    column->addWidget(
        makeParagraph(tr("Click a pair to see it alone, and the background to see all again."), "caption"));
    column->addWidget(makeButton(tr("Done"), [this] { Q_EMIT finished(); }, "primary"));
}

void InterferencePanel::showBusy(const QString& scope) {
    showRows(tr("Checking…"), {});
    scope_->setText(scope);
    progress_->show();
}

void InterferencePanel::showRows(const QString& verdict, const std::vector<Row>& rows) {
    verdict_->setText(verdict);
    progress_->hide();
    again_->hide();
    const QSignalBlocker quiet(list_);
    list_->clear();
    for (const Row& row : rows) {
        auto* item = new QListWidgetItem(row.parts, list_);
        item->setData(findingRole, row.finding);
        item->setData(overlapsRole, row.overlaps);
        item->setData(Qt::AccessibleDescriptionRole, row.finding);
    }
}

void InterferencePanel::showStopped(const QString& reason) {
    showRows(reason, {});
    again_->show();
}

void InterferencePanel::choose(int row) {
    list_->setCurrentRow(row);
}

}  // namespace pinion
