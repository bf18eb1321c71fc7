#pragma once

#include "app/document/evaluator.h"
#include "app/document/history.h"
#include "app/document/message.h"

namespace pinion {

/// A command's own copy of the document and the selection. They take effect only if the command and its results
/// succeed.
struct Draft : Snapshot {
    Evaluator& evaluator;
    const Context& context;
    std::vector<Message> messages{};
    bool startsHistory = false;  ///< It is another document, so there is nothing to undo.
    bool selects = false;        ///< It chose what to select. Otherwise the user's choice stays, as far as it can.

    void select(Selection nodes) {
        Snapshot::select(std::move(nodes));
        selects = true;
    }
    void selectElements(ElementSelection chosen) {
        Snapshot::selectElements(std::move(chosen));
        selects = true;
    }
    /// The node's body where it stands in the world.
    Body worldBody(NodeId id) const { return evaluator.body(document.node(id), document.worldTransform(id)); }
};

enum class CommandKind : std::uint8_t {
    Edit,
    WriteFile,  ///< Undo passes it by, and if it is cancelled the user is told.
    Open,       ///< It is meant for no document in particular, so it outlasts the one that is open.
};

/// One undo step, if it changes the document.
struct Command {
    std::string title;
    /// Runs off the interface's thread, and fails by throwing Error.
    std::function<void(Draft&)> apply;
    /// Names the one value that the command sets, if it does no more. A newer command on it makes this one needless.
    std::string subject{};
    /// Each command of a gesture starts from what the first started from, and takes the place of the one before.
    Gesture gesture = 0;
    /// A quick guess at the placements that it will set, which are drawn while it runs.
    std::function<void(Document&)> preview{};
    /// Runs on the interface's thread once it has taken effect or failed, but not if it was cancelled.
    std::function<void(bool succeeded)> finished{};
    CommandKind kind = CommandKind::Edit;
};

}  // namespace pinion
