#pragma once

#include "app/commands/command_spec.h"
#include "app/document/workspace.h"

namespace pinion {

/// Runs commands of the registry on a workspace's selection, and keeps the last one open to changes.
class Dispatcher : public QObject {
    Q_OBJECT

public:
    struct Invocation {
        const CommandSpec* spec = nullptr;
        Arguments arguments{};
        Snapshot seen{};  ///< What it started from.
        Gesture gesture = 0;
    };

    explicit Dispatcher(Workspace& workspace) : workspace_(workspace) {}

    void run(const CommandSpec& spec, const Arguments& arguments = {});
    /// Makes `spec` the last command without running it, for a tool that is about to `adjust` it.
    void prepare(const CommandSpec& spec);
    /// Runs the last command again with some other arguments, in the place of its undo step. See `Command::preview`.
    void adjust(const Arguments& changes, std::function<void(Document&)> preview = {});
    /// Takes the last command back, and leaves nothing to redo.
    void abandon();
    /// Runs the last command anew, on what is selected now.
    void repeat();

    /// Null before the first.
    const Invocation* last() const { return last_.spec != nullptr ? &last_ : nullptr; }
    /// True if the last command has parameters that no node keeps, and nothing has been changed or selected since.
    bool isAdjustable() const;

Q_SIGNALS:
    /// The last command, its arguments or `isAdjustable` may have changed.
    void changed();

private:
    Workspace& workspace_;
    Invocation last_;
    std::optional<Snapshot> after_;  ///< What the last command left, once it has ended.
    bool failed_ = false;
};

}  // namespace pinion
