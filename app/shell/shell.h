#pragma once

#include <QString>
#include <functional>
#include <optional>

#include "app/document/message.h"
#include "modeler/analysis/measures.h"

class QWidget;

namespace pinion {

class Actions;
class Dispatcher;
class Viewport;
class Workspace;
struct Command;
struct Scene;

/// What the status bar says of one or more bodies.
struct StatusFigures {
    QString name{};
    Counts counts{};
    double volume = 0;
    QString flaw{};  ///< For the badge. Empty for a valid solid.
};

/// The window, as its tools and panels see it. It takes over the widgets that it is given. Objects that are children of
/// `features` go before everything else that is offered here.
class Shell {
public:
    virtual ~Shell() = default;

    virtual Workspace& workspace() = 0;
    virtual Dispatcher& dispatcher() = 0;
    virtual Actions& actions() = 0;
    virtual Viewport& viewport() = 0;
    virtual QWidget& widget() = 0;
    virtual QObject& features() = 0;

    /// Asks about unsaved work, then starts a document with what `command` makes in an empty one. It is named by the
    /// command's title, counts as unchanged and is framed. The command's `finished` hears only of success.
    virtual void startDocument(Command command) = 0;

    /// Takes the place of the messages that are shown.
    virtual void report(const std::vector<Message>& messages) = 0;
    void refuse(const QString& sentence) { report({{Severity::Failure, sentence.toStdString()}}); }
    /// What the left button does now, for the status bar.
    virtual void setHint(const QString& hint) = 0;
    /// Has the status bar describe something that is shown in place of the selection, or with nothing, stop.
    virtual void describeInstead(std::optional<StatusFigures> figures) = 0;

    /// A tab on the right, after Properties.
    virtual void addTab(const QString& title, QWidget* page) = 0;
    virtual void showTab(QWidget* page) = 0;
    /// Tells `watcher` whether the tab is in use whenever that may have changed. A tool's panel only covers it.
    virtual void watchTab(QWidget* page, std::function<void(bool inUse)> watcher) = 0;
    /// A part of the Properties tab, below the selection's own fields. It shows and hides itself.
    virtual void addPropertiesSection(QWidget* section) = 0;
    /// Covers the Properties tab with a tool's options, and deletes those that were there. Null uncovers it.
    virtual void setToolPanel(QWidget* panel) = 0;
    /// A list below the tree of parts. It shows and hides itself.
    virtual void addPartsSection(QWidget* section) = 0;
    /// A page of the drawer at the bottom.
    virtual void addDrawerPage(const QString& title, QWidget* page) = 0;
    virtual void showDrawerPage(QWidget* page) = 0;
    /// Floats over the viewport.
    virtual void addOverlay(QWidget* overlay, Qt::Alignment alignment) = 0;

    /// True while the viewport fills the screen, and every panel is hidden.
    virtual bool isPresenting() const = 0;

    /// Esc goes to the newest handler first, until one returns true. If none does, it deselects.
    virtual void addEscapeHandler(std::function<bool()> handler) = 0;
    /// May change the items and the sheet, whenever the scene is made from the document.
    virtual void addSceneFilter(std::function<void(Scene&)> filter) = 0;
    /// Makes the scene again, for a filter or a theme that has changed.
    virtual void refreshScene() = 0;
};

}  // namespace pinion
