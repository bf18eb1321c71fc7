#pragma once

#include <string>
#include <vector>

namespace CLI {  // NOLINT(readability-identifier-naming)
class App;
}

/// All that describes the command line to its users, made from the declarations that parse it.
namespace pinion {

/// An option, or an argument that goes by its place.
struct ManualEntry {
    std::vector<std::string> flags{};    ///< As in "-o" and "--output". An argument has none.
    std::string value{};                 ///< What stands for it, as in "OUT". Empty for a plain flag.
    std::vector<std::string> choices{};  ///< The only values that it takes, if there are such.
    std::string help{};
    bool isRequired = false;
    bool namesFile = false;
    int fewest = 0;  ///< Of an argument's values.
    bool repeats = false;

    /// As in "-o, --output OUT".
    std::string heading() const;
};

/// Of the program, or of one subcommand.
struct Manual {
    std::string name{};
    std::string call{};  ///< As in "pinion cut".
    std::string version{};
    std::vector<std::string> paragraphs{};  ///< The first is the summary.
    std::vector<ManualEntry> entries{};     ///< Arguments come first, and there is at least one.
    std::vector<std::string> examples{};    ///< Lines for a shell.
    std::vector<Manual> subcommands{};

    /// What follows `call`, as in "[OPTIONS] FILE -o OUT".
    std::string synopsis() const;
};

Manual manualOf(const CLI::App& command);

std::string helpText(const Manual& manual);
/// In roff.
std::string manualPage(const Manual& program);

std::string bashCompletion(const Manual& program);
std::string zshCompletion(const Manual& program);
std::string fishCompletion(const Manual& program);

}  // namespace pinion
