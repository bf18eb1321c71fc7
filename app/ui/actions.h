#pragma once

#include <QKeySequence>
#include <QObject>
#include <functional>
#include <map>

#include "app/document/workspace.h"

class QAction;
class QMenu;
class QMenuBar;

namespace pinion {

class MainWindow;

/// Everything that the user can ask for, in its menu. An operation's action comes from the registry.
class Actions : public QObject {
    Q_OBJECT

public:
    explicit Actions(MainWindow& window);

    QMenuBar* menuBar() const { return menuBar_; }
    /// By an operation's id, or "open", "undo" and so on.
    QAction* action(const std::string& id) const { return actions_.at(id); }
    /// By its title, such as "Add".
    QMenu* menu(const std::string& title) const { return menus_.at(title); }
    /// Offers what suits the selection.
    void showContextMenu(const QPoint& globalPosition) const;

private:
    QMenu& menuNamed(const std::string& title);
    QAction* add(QMenu& menu, const std::string& id, const QString& text, const QList<QKeySequence>& keys,
                 std::function<void()> run);
    void addFileMenu();
    void addEditMenu();
    void addViewMenu();
    void addOperation(const Operation& operation);
    void refresh();

    MainWindow& window_;
    Workspace& workspace_;
    QMenuBar* menuBar_;
    std::map<std::string, QAction*> actions_;
    std::map<std::string, QMenu*> menus_;
};

}  // namespace pinion
