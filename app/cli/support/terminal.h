#pragma once

#include <mutex>
#include <string>
#include <thread>

#include "modeler/core/context.h"

namespace pinion {

/// The standard output and error of a subcommand. If the latter is a terminal, work that lasts more than half a second
/// shows its stage there, on a line that is wiped before anything else is printed.
class Terminal {
public:
    Terminal();
    ~Terminal();

    /// Prints warnings and follows progress. It must not outlive this object.
    const Context& context() const { return context_; }
    /// Names the work, for those that report no stage of their own. A negative fraction is unknown.
    void begin(std::string_view stage, double fraction = -1);
    /// Throws Error if the standard output cannot be written.
    void printLine(const std::string& line);

private:
    void tick(const std::stop_token& stop);
    void wipe();

    std::mutex mutex_;
    std::string stage_ = "Working";
    double fraction_ = -1;
    bool drawn_ = false;
    Context context_;
    std::jthread ticker_;
};

}  // namespace pinion
