#include <QCoreApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QStyledItemDelegate>

#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/ui/features.h"
#include "app/widgets/icons.h"
#include "app/widgets/widgets.h"

namespace pinion {
namespace {

constexpr int paletteRowHeight = 40;
constexpr int paletteRows = 8;

/// Lower is better.
enum class Fit : std::uint8_t { Title, TitleStart, WordInTitle, Alias, Description, None };

bool startsWords(const QString& text, const QStringList& words) {
    const QString spaced = ' ' + QString(text).replace('/', ' ');
    return std::ranges::all_of(words,
                               [&](const QString& word) { return spaced.contains(' ' + word, Qt::CaseInsensitive); });
}

Fit fitOf(const Listing& listing, const QString& query) {
    const QStringList words = QString(query).replace('/', ' ').split(' ', Qt::SkipEmptyParts);
    const QString title = QString::fromStdString(listing.title);
    const QString names = QString::fromStdString(fmt::format("{} {} {}", listing.title, listing.id, listing.aliases));
    if (title.startsWith(query, Qt::CaseInsensitive)) {
        return title.size() == query.size() ? Fit::Title : Fit::TitleStart;
    }
    if (startsWords(title, words)) {
        return Fit::WordInTitle;
    }
    if (startsWords(names, words)) {
        return Fit::Alias;
    }
    const QString about = QString::fromStdString(fmt::format(" {} {}", listing.menu, listing.description));
    return startsWords(names + about, words) ? Fit::Description : Fit::None;
}

struct PaletteRow {
    ActionSpec spec;
    Obstacle obstacle;
    Fit fit = Fit::None;

    /// What can be done now comes before what cannot, unless that was named in full.
    auto rank() const { return std::tuple(fit != Fit::Title, fit == Fit::Description, obstacle.has_value(), fit); }
};

class PaletteDelegate : public QStyledItemDelegate {
public:
    PaletteDelegate(const std::vector<PaletteRow>& rows, QObject* parent) : QStyledItemDelegate(parent), rows_(rows) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return {1, paletteRowHeight};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Theme& theme = Theme::current();
        const PaletteRow& row = rows_.at(index.row());
        const Listing& listing = row.spec.listing;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        if (option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_MouseOver)) {
            painter->setPen(Qt::NoPen);
            painter->setBrush(option.state.testFlag(QStyle::State_Selected) ? theme.selected : theme.field);
            painter->drawRoundedRect(option.rect, 6, 6);
        }
        const QColor strong = row.obstacle ? theme.muted : theme.text;
        paintIcon(*painter, QString::fromStdString(listing.id),
                  QRect(option.rect.left() + 10, option.rect.top() + 12, 16, 16), strong);
        const QRect words = option.rect.adjusted(36, 4, -10, -4);
        QFont type = option.font;
        type.setWeight(QFont::Medium);
        painter->setFont(type);
        painter->setPen(strong);
        painter->drawText(words, Qt::AlignTop | Qt::TextSingleLine, titleOf(row.spec));
        type = option.font;
        type.setPixelSize(11);
        painter->setFont(type);
        painter->setPen(theme.muted);
        painter->drawText(words, Qt::AlignTop | Qt::AlignRight, keysOf(listing));
        const std::string& about = listing.description.empty() ? listing.menu : listing.description;
        const QString line = QString::fromStdString(row.obstacle ? row.obstacle->text : about);
        painter->drawText(words, Qt::AlignBottom | Qt::TextSingleLine,
                          QFontMetrics(type).elidedText(line, Qt::ElideRight, words.width()));
        painter->restore();
    }

private:
    const std::vector<PaletteRow>& rows_;
};

class Palette : public QFrame {
public:
    explicit Palette(Actions& actions)
        : actions_(actions),
          query_(new QLineEdit),
          list_(new QListWidget),
          nothing_(makeLabel(tr("No command has such a name."), "muted")) {
        asCard(this);
        setFixedWidth(480);
        query_->setObjectName("paletteQuery");
        query_->setPlaceholderText(tr("Find a command, by an everyday name or by GEOMED's"));
        query_->setTextMargins(6, 2, 6, 2);
        query_->installEventFilter(this);
        list_->setObjectName("paletteList");
        list_->setFocusPolicy(Qt::NoFocus);
        list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        list_->viewport()->setAttribute(Qt::WA_Hover);
        list_->setItemDelegate(new PaletteDelegate(rows_, this));
        nothing_->setMargin(8);
        QVBoxLayout* column = makeColumn(6, {8, 8, 8, 8}, this);
        column->addWidget(query_);
        column->addWidget(list_);
        column->addWidget(nothing_);
        connect(query_, &QLineEdit::textEdited, this, &Palette::search);
        connect(list_, &QListWidget::itemClicked, this, &Palette::choose);
        hide();
    }

    void open() {
        query_->clear();
        search();
        show();
        raise();
        query_->setFocus();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::FocusOut && static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason) {
            hide();
        }
        const bool claims = event->type() == QEvent::ShortcutOverride;
        if (!claims && event->type() != QEvent::KeyPress) {
            return false;
        }
        const int key = static_cast<QKeyEvent*>(event)->key();
        constexpr std::array own{Qt::Key_Escape, Qt::Key_Up,       Qt::Key_Down, Qt::Key_PageUp,
                                 Qt::Key_Return, Qt::Key_PageDown, Qt::Key_Enter};
        if (std::ranges::count(own, key) == 0) {
            return false;
        }
        event->accept();
        if (claims) {
            return true;
        }
        if (key == Qt::Key_Escape) {
            parentWidget()->setFocus();
        } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
            choose();
        } else {
            QCoreApplication::sendEvent(list_, event);
        }
        return true;
    }

private:
    void search() {
        list_->clear();
        rows_.clear();
        for (ActionSpec& spec : actions_.all()) {
            if (const Fit fit = fitOf(spec.listing, query_->text().simplified()); fit != Fit::None) {
                Obstacle obstacle = obstacleOf(spec);
                PaletteRow row{std::move(spec), std::move(obstacle), fit};
                rows_.insert(std::ranges::upper_bound(rows_, row.rank(), {}, &PaletteRow::rank), std::move(row));
            }
        }
        for (const PaletteRow& row : rows_) {
            list_->addItem(titleOf(row.spec));
        }
        list_->setCurrentRow(0);
        list_->setFixedHeight(std::min(list_->count(), paletteRows) * paletteRowHeight);
        nothing_->setVisible(rows_.empty());
    }

    void choose() {
        if (list_->currentRow() >= 0) {
            const ActionSpec chosen = rows_.at(list_->currentRow()).spec;
            actions_.trigger(chosen);
        }
    }

    Actions& actions_;
    std::vector<PaletteRow> rows_;
    QLineEdit* query_;
    QListWidget* list_;
    QLabel* nothing_;
};

}  // namespace

void addPalette(Shell& shell) {
    auto* palette = new Palette(shell.actions());
    shell.addOverlay(palette, Qt::AlignHCenter | Qt::AlignTop);
    shell.actions().add(
        {{"find", "Find a Command", "Help", 0, "Finds any command by name.", "palette search", "Ctrl+K"},
         [palette] { palette->open(); }});
}

}  // namespace pinion
