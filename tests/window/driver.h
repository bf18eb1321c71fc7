#pragma once

#include <QTemporaryDir>

#include "app/ui/main_window.h"
#include "tests/window/bench.h"

class QMenu;

namespace pinion::test {

/// Works a real window with mouse and key events, waits for what each step sets going, and counts the steps.
/// A step is a click, a drag, a shortcut, a menu choice, a file dialog, or focusing a field, typing and Enter.
class Driver {
public:
    MainWindow& window() const { return *window_; }
    Workspace& workspace() const { return window_->workspace(); }
    const Document& document() const { return workspace().document(); }
    NodeId firstPart() const { return document().parts().at(0)->id; }
    double firstVolume() const { return volumeOf(workspace(), firstPart()); }
    /// As in "8/12/6".
    QString firstCounts() const;
    QString messages() const;
    QString figures() const;
    QString pathOf(const QString& file) const { return folder_.filePath(file); }
    int steps() const { return steps_; }

    /// Opens a new window on an empty document.
    void open();
    void close() { window_.reset(); }
    void settle() const;
    void activate() const;

    /// By its object name.
    template <class Widget>
    Widget& shown(const QString& name) const {
        for (Widget* widget : window_->findChildren<Widget*>(name)) {
            if (widget->isVisible()) {
                return *widget;
            }
        }
        throw Error("The window shows no {}.", name.toStdString());
    }

    /// Where a point of the world is in the window.
    QPoint pixelOf(const Vec3& point) const;
    void hover(const QPoint& pixel) const;
    void clickAt(const QPoint& pixel, Qt::KeyboardModifiers keys = {}, Qt::MouseButton button = Qt::LeftButton);
    /// Scrolls the widget into view first.
    void click(const QString& name);
    void clickTab(const QString& title);
    void clickRow(NodeId id, Qt::KeyboardModifiers keys = {});
    void clickPoint(const Vec3& point, Qt::KeyboardModifiers keys = {}) { clickAt(pixelOf(point), keys); }
    QPoint pixelOfRow(NodeId id) const;
    void drag(const QPoint& from, const QPoint& to, Qt::KeyboardModifiers keys = {});
    void press(Qt::Key key, Qt::KeyboardModifiers keys = {});
    /// Into whatever has the focus, and then Enter.
    void type(const QString& text);
    void enter(const QString& field, const QString& text);
    /// From the menu bar, as in {"Modify", "Face", "Hole"}.
    void choose(const QStringList& titles);
    /// From the menu that is open.
    void chooseInPopup(const QStringList& titles);
    void chooseFile(const QString& path);
    /// Presses a button of the question that is shown.
    void answer(const QString& text);

private:
    void clickUncounted(const QPoint& pixel, Qt::KeyboardModifiers keys = {},
                        Qt::MouseButton button = Qt::LeftButton) const;

    QTemporaryDir folder_;
    std::unique_ptr<MainWindow> window_;
    int steps_ = 0;
};

/// Throws Error if the menu has no such entry.
QAction& entryOf(const QMenu& menu, const QString& title);

/// Enters a path in a file dialog, without accepting it.
void enterPath(QWidget& dialog, const QString& path);

}  // namespace pinion::test
