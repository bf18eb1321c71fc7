#include <sstream>

#include <fmt/format.h>

#include "app/cli/manual/manual.h"

namespace pinion {
namespace {

/// Within 80 columns, starting after `lead`. Further lines start below its end.
std::string wrappedHelp(const std::string& text, const std::string& lead = {}) {
    constexpr std::size_t width = 80;
    std::string lines = lead;
    std::size_t column = lead.size();
    std::istringstream words(text);
    for (std::string word; words >> word;) {
        if (column > lead.size() && column + word.size() + 1 >= width) {
            lines += '\n' + std::string(lead.size(), ' ');
            column = lead.size();
        }
        word.insert(0, column > lead.size() ? " " : "");
        lines += word;
        column += word.size();
    }
    return lines + '\n';
}

std::string helpRow(const std::string& heading, const std::string& text, std::size_t column) {
    const bool fits = heading.size() + 2 <= column;
    return (fits ? "" : "  " + heading + '\n') +
           wrappedHelp(text, fmt::format("  {:<{}}", fits ? heading : "", column));
}

}  // namespace

std::string helpText(const Manual& manual) {
    const bool isProgram = !manual.subcommands.empty();
    std::string text = fmt::format("Usage: {} {}\n", manual.call, manual.synopsis());
    if (isProgram) {
        text += fmt::format("       {} SUBCOMMAND ...\n", manual.call);
    }
    for (const std::string& paragraph : manual.paragraphs) {
        text += '\n' + wrappedHelp(paragraph);
    }
    const std::size_t column = isProgram ? 14 : 20;
    text += '\n';
    for (const ManualEntry& entry : manual.entries) {
        text += helpRow(entry.heading(), entry.help, column);
    }
    text += isProgram ? "\nSubcommands:\n" : "";
    for (const Manual& subcommand : manual.subcommands) {
        text += helpRow(subcommand.name, subcommand.paragraphs.front(), column);
    }
    return text + fmt::format("\nExamples:\n  {}\n", fmt::join(manual.examples, "\n  "));
}

}  // namespace pinion
