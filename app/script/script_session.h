#pragma once

#include <QThread>
#include <memory>

#include "app/script/document_object.h"
#include "app/script/script.h"

namespace pinion {

/// Runs scripts on the open document, one at a time, in an engine that keeps their variables.
/// An engine has to stay on one thread, so the session has its own.
class ScriptSession {
public:
    struct Answer {
        std::string value{};                   ///< Of the last statement, as `print` shows it. Empty if it has none.
        std::vector<std::string> variables{};  ///< All that scripts have declared so far.
    };

    ScriptSession();
    ScriptSession(const ScriptSession&) = delete;
    ScriptSession& operator=(const ScriptSession&) = delete;
    ~ScriptSession();

    /// Waits until the script has ended. `print` is called on the session's thread. Throws Error or Cancelled.
    Answer run(const Script& script, const LinePrinter& print, Draft& draft);

private:
    struct Engine;

    QThread thread_;
    QObject onThread_;
    std::unique_ptr<Engine> engine_;
};

/// The global functions, or the methods of bodies.
std::vector<Callable> scriptFunctions(bool methods);

}  // namespace pinion
