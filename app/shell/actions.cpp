#include "app/shell/actions.h"

#include <QAction>
#include <QWidget>

#include "app/commands/command_registry.h"
#include "app/commands/dispatcher.h"
#include "app/shell/shell.h"
#include "app/widgets/icons.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

QList<QKeySequence> shortcutsOf(const Listing& listing) {
    return listing.shortcut.empty() ? QList<QKeySequence>()
                                    : QKeySequence::listFromString(QString::fromStdString(listing.shortcut));
}

}  // namespace

QString titleOf(const ActionSpec& spec) {
    return QString::fromStdString(spec.title ? spec.title() : spec.listing.title);
}

QString keysOf(const Listing& listing) {
    return shortcutsOf(listing).value(0).toString(QKeySequence::NativeText);
}

Obstacle obstacleOf(const ActionSpec& spec) {
    return spec.obstacle ? spec.obstacle() : Obstacle();
}

Actions::Actions(Shell& shell) : shell_(shell) {
    for (const CommandSpec& command : commands()) {
        add({.listing = command.listing,
             .run = [&shell, &command] { shell.dispatcher().run(command); },
             .obstacle = [&shell, &command] { return obstacleOf(command, shell.workspace().snapshot()); }});
    }
    connect(&shell.workspace(), &Workspace::changed, this, &Actions::refresh);
    connect(&shell.workspace(), &Workspace::changed, this, &Actions::triggerWaiting, Qt::QueuedConnection);
}

void Actions::add(ActionSpec spec) {
    const Listing& listing = spec.listing;
    const QString id = QString::fromStdString(listing.id);
    auto* added = new QAction(QString::fromStdString(listing.title), this);
    added->setObjectName(id);
    added->setShortcuts(shortcutsOf(listing));
    if (hasIcon(id)) {
        added->setIcon(themedIcon(id));
    }
    const QString keys = keysOf(listing);
    added->setToolTip(QString::fromStdString(listing.description.empty() ? listing.title : listing.description) +
                      (keys.isEmpty() ? QString() : QString("  (%1)").arg(keys)));
    shell_.widget().addAction(added);
    connect(added, &QAction::triggered, this, [this, key = listing.id] { trigger(key); });
    entries_.push_back({std::move(spec), added});
}

void Actions::setRun(const std::string& id, std::function<void()> run, std::function<bool()> checked) {
    ActionSpec& changed = entries_[placeOf(id)].spec;
    changed.run = std::move(run);
    changed.checked = std::move(checked);
}

void Actions::setObstacle(const std::string& id, std::function<Obstacle()> obstacle) {
    entries_[placeOf(id)].spec.obstacle = std::move(obstacle);
}

void Actions::addSource(std::function<std::vector<ActionSpec>()> source) {
    sources_.push_back(std::move(source));
}

std::vector<ActionSpec> Actions::all() const {
    std::vector<ActionSpec> specs;
    std::ranges::transform(entries_, std::back_inserter(specs), &Entry::spec);
    for (const auto& source : sources_) {
        std::ranges::move(source(), std::back_inserter(specs));
    }
    return specs;
}

std::size_t Actions::placeOf(const std::string& id) const {
    const auto found = std::ranges::find_if(entries_, [&](const Entry& entry) { return entry.spec.listing.id == id; });
    if (found == entries_.end()) {
        throw Error("There is no action named '{}'.", id);
    }
    return found - entries_.begin();
}

bool Actions::onlyLooks(const std::string& id) const {
    return std::ranges::any_of(entries_, [&](const Entry& entry) {
        return entry.spec.listing.id == id && entry.spec.listing.menu.starts_with("View") && !entry.spec.opensTool;
    });
}

void Actions::trigger(const ActionSpec& spec) {
    // A number that is still being typed counts: losing the focus commits it.
    shell_.viewport().setFocus();
    try {
        if (const Obstacle obstacle = obstacleOf(spec)) {
            waiting_.clear();
            shell_.report({*obstacle});
        } else {
            spec.run();
            Q_EMIT triggered(spec.listing.id);
        }
    } catch (const Error& error) {
        shell_.refuse(error.what());
    }
    refresh();
}

void Actions::triggerInTurn(const std::vector<std::string>& ids) {
    waiting_.assign(ids.begin(), ids.end());
    triggerWaiting();
}

void Actions::apply(const Remedy& remedy) {
    Workspace& workspace = shell_.workspace();
    if (!remedy.selects.empty() &&
        std::ranges::all_of(remedy.selects, [&](NodeId id) { return workspace.document().contains(id); })) {
        workspace.select(remedy.selects);
    }
    triggerInTurn(remedy.actions);
}

void Actions::triggerWaiting() {
    while (!waiting_.empty() && !shell_.workspace().busy()) {
        const std::string id = std::move(waiting_.front());
        waiting_.pop_front();
        trigger(id);
    }
}

void Actions::refresh() {
    for (const Entry& entry : entries_) {
        if (entry.spec.checked) {
            entry.action->setCheckable(true);
            entry.action->setChecked(entry.spec.checked());
        }
    }
}

}  // namespace pinion
