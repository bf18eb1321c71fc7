#pragma once

#include <string>
#include <vector>

namespace CLI {  // NOLINT(readability-identifier-naming): the library's own.
class App;
}

/// What helps with a call: examples, and suggestions for words that are mistyped.
namespace pinion {

/// Ends the help of the program and of each subcommand with examples.
void addHelpExamples(CLI::App& app);

/// `help NAME` means `NAME --help`. CLI11 checks the other arguments before it looks for a call for help, so such a
/// call drops them.
void preferHelp(std::vector<std::string>& words);

/// Throws CLI::ValidationError for an unknown subcommand, which would open the window as a file, or an unknown option.
void refuseUnknownWords(const CLI::App& app, const std::vector<std::string>& words);

}  // namespace pinion
