#include "app/widgets/widgets.h"

#include <QMenu>
#include <QPainter>

#include "app/widgets/icons.h"

namespace pinion {
namespace {

class DropDown : public QToolButton {
public:
    explicit DropDown(QMenu* menu) {
        setMenu(menu);
        setPopupMode(QToolButton::InstantPopup);
        setProperty("dropsDown", true);
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        QToolButton::paintEvent(event);
        QPainter painter(this);
        paintIcon(painter, "down", QRect(width() - 20, (height() - 16) / 2, 16, 16), Theme::current().muted);
    }
};

template <class Layout>
Layout* makeLayout(int spacing, const QMargins& margins, QWidget* owner) {
    auto* layout = new Layout(owner);
    layout->setSpacing(spacing);
    layout->setContentsMargins(margins);
    return layout;
}

}  // namespace

QFrame* asCard(QFrame* frame) {
    frame->setAttribute(Qt::WA_NoMousePropagation);
    return withRole(frame, "card");
}

QLabel* makeLabel(const QString& text, const char* role) {
    auto* label = withRole(new QLabel, role);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel* makeParagraph(const QString& text, const char* role) {
    QLabel* label = makeLabel(text, role);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    return label;
}

QPushButton* makeButton(const QString& text, std::function<void()> onClick, const char* role) {
    auto* button = withRole(new QPushButton(text), role);
    button->setObjectName(text);
    QObject::connect(button, &QPushButton::clicked, button, std::move(onClick));
    return button;
}

QPushButton* makeActionButton(QAction* action, const QString& text, const char* role) {
    QPushButton* button = makeButton(text, [action] { action->trigger(); }, role);
    button->setToolTip(action->toolTip());
    return button;
}

QToolButton* makeIconButton(const QString& icon, const QString& name, std::function<void()> onClick) {
    auto* button = new QToolButton;
    button->setIcon(themedIcon(icon, &Theme::muted));
    button->setObjectName(name);
    button->setAccessibleName(name);
    button->setToolTip(name);
    button->setFocusPolicy(Qt::TabFocus);
    QObject::connect(button, &QToolButton::clicked, button, std::move(onClick));
    return button;
}

QToolButton* makeToolButton(QAction* action, Qt::ToolButtonStyle style) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setObjectName(action->iconText());
    button->setToolButtonStyle(style);
    if (style == Qt::ToolButtonTextBesideIcon) {
        button->setIconSize({22, 16});  // The only way to part the icon from the text.
    }
    return button;
}

QToolButton* makeMenuButton(QMenu* menu, const QString& icon, const QString& text) {
    auto* button = new QToolButton;
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setIcon(themedIcon(icon, &Theme::muted));
    button->setText(text);
    return button;
}

QToolButton* makeDropDown(QMenu* menu) {
    return new DropDown(menu);
}

QScrollArea* makeScrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setWidget(content);
    return area;
}

QFrame* makeDivider(Qt::Orientation orientation) {
    auto* line = withRole(new QFrame, "divider");
    if (orientation == Qt::Horizontal) {
        line->setFixedHeight(1);
    } else {
        line->setFixedSize(1, 16);
    }
    return line;
}

QLayout* makeHeading(const QString& text, const QString& caption) {
    QHBoxLayout* row = makeRow(8, {0, 11, 0, 3});
    row->addWidget(makeLabel(text, "heading"), 1);
    row->addWidget(makeLabel(caption, "caption"));
    return row;
}

QFrame* makeSegments(const QStringList& texts, int chosen, const std::function<void(int)>& onChoose) {
    auto* frame = withRole(new QFrame, "segments");
    QHBoxLayout* row = makeRow(0, {2, 2, 2, 2}, frame);
    for (int place = 0; place < texts.size(); ++place) {
        auto* button = withRole(new QPushButton(texts[place]), "segment");
        button->setCheckable(true);
        button->setChecked(place == chosen);
        QObject::connect(button, &QPushButton::clicked, button, [button, onChoose, place](bool checked) {
            button->setChecked(!checked);
            onChoose(place);
        });
        row->addWidget(button, 1);
    }
    return frame;
}

QFrame* makeActionSegments(const QList<QAction*>& actions) {
    QStringList texts;
    for (const QAction* action : actions) {
        texts.append(action->iconText());
    }
    QFrame* frame = makeSegments(texts, -1, [actions](int place) { actions[place]->trigger(); });
    const QList<QPushButton*> buttons = frame->findChildren<QPushButton*>();
    for (qsizetype place = 0; place < actions.size(); ++place) {
        buttons[place]->setObjectName(actions[place]->text());
        buttons[place]->setToolTip(actions[place]->toolTip());
        buttons[place]->setChecked(actions[place]->isChecked());
        QObject::connect(actions[place], &QAction::toggled, buttons[place], &QPushButton::setChecked);
    }
    return frame;
}

QHBoxLayout* makeRow(int spacing, const QMargins& margins, QWidget* owner) {
    return makeLayout<QHBoxLayout>(spacing, margins, owner);
}

QVBoxLayout* makeColumn(int spacing, const QMargins& margins, QWidget* owner) {
    return makeLayout<QVBoxLayout>(spacing, margins, owner);
}

IconLabel::IconLabel(QString name, Tone tone, int iconSize, int side)
    : name_(std::move(name)), tone_(tone), iconSize_(iconSize) {
    setFixedSize(side, side);
}

void IconLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const int margin = (width() - iconSize_) / 2;
    paintIcon(painter, name_, QRect(margin, margin, iconSize_, iconSize_), Theme::current().*tone_);
}

QLayout* makePanelHeader(const QString& icon, const QString& title, const QString& caption) {
    QVBoxLayout* words = makeColumn(0);
    words->addWidget(makeParagraph(title, "title"));
    words->addWidget(makeParagraph(caption, "caption"));
    QHBoxLayout* row = makeRow(10);
    row->addWidget(withRole(new IconLabel(icon, &Theme::accent, 16, 32), "tile"), 0, Qt::AlignTop);
    row->addLayout(words, 1);
    return row;
}

}  // namespace pinion
