#pragma once

#include <optional>

#include "app/document/evaluator.h"
#include "app/document/message.h"

namespace pinion {

/// A command's own copy of the document. It becomes the document only if the command and its results succeed.
struct Draft {
    Document document;
    Evaluator& evaluator;
    const Context& context;
    std::optional<Selection> selection{};  ///< Unset leaves the selection alone.
    std::vector<Message> messages{};
    std::vector<NodePtr> filed{};  ///< Parts that now count as kept in a file.
};

/// One undo step, if it changes the document.
struct Command {
    std::string title;
    /// Runs off the interface's thread, and fails by throwing Error.
    std::function<void(Draft&)> apply;
    /// Names the one value that the command sets, if it does no more. A newer command on it makes this one needless.
    std::string subject{};
};

}  // namespace pinion
