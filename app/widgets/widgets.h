#pragma once

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QToolButton>
#include <functional>

#include "app/widgets/theme.h"

/// Small parts that the panels share. A `role` picks a rule of `resources/style.qss`.
namespace pinion {

template <class Widget>
Widget* withRole(Widget* widget, const char* role) {
    widget->setProperty("role", role);
    return widget;
}

/// Makes a frame fit to float over the viewport, which does not get its clicks.
QFrame* asCard(QFrame* frame);

/// Its text is never read as markup.
QLabel* makeLabel(const QString& text, const char* role = "");
/// It wraps, and never widens its panel.
QLabel* makeParagraph(const QString& text, const char* role = "muted");
QPushButton* makeButton(const QString& text, std::function<void()> onClick, const char* role = "");
/// It triggers the action, and has its tool tip.
QPushButton* makeActionButton(QAction* action, const QString& text, const char* role = "");

/// A quiet icon. `name` is its tool tip and its object name.
QToolButton* makeIconButton(const QString& icon, const QString& name, std::function<void()> onClick);

QToolButton* makeToolButton(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonTextBesideIcon);
QToolButton* makeMenuButton(QMenu* menu, const QString& icon, const QString& text);
/// Its text, and then an arrow.
QToolButton* makeDropDown(QMenu* menu);
/// Scrolls up and down.
QScrollArea* makeScrolling(QWidget* content);

QFrame* makeDivider(Qt::Orientation orientation);
/// A heading, with a caption such as a unit at the far end.
QLayout* makeHeading(const QString& text, const QString& caption = {});
/// Buttons side by side, of which the one at `chosen`, if any, is down. A click only asks: it may be refused.
QFrame* makeSegments(const QStringList& texts, int chosen, const std::function<void(int)>& onChoose);
/// The same for actions that are choices. Each button shows its action's icon text, and is named by its title.
QFrame* makeActionSegments(const QList<QAction*>& actions);

QHBoxLayout* makeRow(int spacing, const QMargins& margins = {}, QWidget* owner = nullptr);
QVBoxLayout* makeColumn(int spacing, const QMargins& margins = {}, QWidget* owner = nullptr);

/// An icon by itself, in the middle of a square.
class IconLabel : public QLabel {
public:
    IconLabel(QString name, Tone tone, int iconSize = 16, int side = 16);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString name_;
    Tone tone_;
    int iconSize_;
};

/// The top of a side panel: an icon on a tile, a title and a line below it.
QLayout* makePanelHeader(const QString& icon, const QString& title, const QString& caption);

}  // namespace pinion
