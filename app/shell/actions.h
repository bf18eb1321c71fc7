#pragma once

#include <QObject>
#include <deque>

#include "app/commands/command_spec.h"

class QAction;
class QMenu;

namespace pinion {

class Shell;

/// Something that the user can ask of the window.
struct ActionSpec {
    Listing listing;
    std::function<void()> run{};  ///< If it throws Error, that is reported.
    std::function<Obstacle()> obstacle{};
    std::function<bool()> checked{};       ///< Makes it a switch, or one of several choices.
    std::function<std::string()> title{};  ///< For a title that changes, as in "Undo Move".
    bool opensTool = false;                ///< It ends any other tool, though it is in the View menu.
};

/// Everything that the user can ask for. Menus, context menus, buttons, keys and the palette are all made from this.
/// It starts with an action for each command of the registry.
class Actions : public QObject {
    Q_OBJECT

public:
    explicit Actions(Shell& shell);

    void add(ActionSpec spec);
    /// Lets a tool start a command in its own way, such as by a drag.
    void setRun(const std::string& id, std::function<void()> run, std::function<bool()> checked = {});
    void setOpensTool(const std::string& id) { entries_[placeOf(id)].spec.opensTool = true; }
    void setObstacle(const std::string& id, std::function<Obstacle()> obstacle);
    /// Entries that come and go, such as recent files. They are asked for whenever a menu or the palette opens.
    void addSource(std::function<std::vector<ActionSpec>()> source);

    /// In the order in which they were added, and then those of the sources.
    std::vector<ActionSpec> all() const;
    /// For buttons. It is never disabled: asking for what cannot be done tells why. Its object name is the id.
    QAction* action(const std::string& id) const { return entries_[placeOf(id)].action; }
    const ActionSpec& spec(const std::string& id) const { return entries_[placeOf(id)].spec; }
    /// True for an action that changes the view, and so need not end a tool.
    bool onlyLooks(const std::string& id) const;

    void trigger(const ActionSpec& spec);
    void trigger(const std::string& id) { trigger(spec(id)); }
    /// Triggers each once the work of the one before has finished.
    void triggerInTurn(const std::vector<std::string>& ids);
    void apply(const Remedy& remedy);
    /// Brings the buttons up to date. That happens by itself after each action and each change to the workspace.
    void refresh();

Q_SIGNALS:
    void triggered(const std::string& id);

private:
    struct Entry {
        ActionSpec spec;
        QAction* action = nullptr;
    };

    std::size_t placeOf(const std::string& id) const;
    void triggerWaiting();

    Shell& shell_;
    std::deque<Entry> entries_;
    std::vector<std::function<std::vector<ActionSpec>()>> sources_;
    std::deque<std::string> waiting_;
};

Obstacle obstacleOf(const ActionSpec& spec);
QString titleOf(const ActionSpec& spec);
/// Its first shortcut, as the keyboard labels it.
QString keysOf(const Listing& listing);

}  // namespace pinion
