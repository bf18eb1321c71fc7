#include "app/cli/manual/manual.h"

#include <algorithm>

#include <CLI/App.hpp>
#include <fmt/format.h>

namespace pinion {
namespace {

ManualEntry manualEntryOf(const CLI::Option& option) {
    ManualEntry entry{.help = option.get_description(), .isRequired = option.get_required()};
    for (const std::string& name : option.get_snames()) {
        entry.flags.push_back("-" + name);
    }
    for (const std::string& name : option.get_lnames()) {
        entry.flags.push_back("--" + name);
    }
    if (option.get_items_expected_max() == 0 || (!entry.flags.empty() && option.get_items_expected_min() == 0)) {
        return entry;
    }
    const std::string type = option.get_type_name();
    if (type.find('|') != std::string::npos) {
        entry.choices = CLI::detail::split(type, '|');
    }
    entry.value = entry.flags.empty() ? option.get_name() : type;
    entry.namesFile = entry.choices.empty() && (entry.flags.empty() || type.starts_with("OUT"));
    entry.fewest = entry.isRequired ? option.get_items_expected_min() : 0;
    entry.repeats = option.get_items_expected_max() > 1;
    return entry;
}

std::vector<std::string> linesOfDeclaration(const std::string& text) {
    std::vector<std::string> lines = CLI::detail::split(text, '\n');
    std::erase(lines, "");
    return lines;
}

}  // namespace

std::string ManualEntry::heading() const {
    return fmt::format("{}{}{}{}", fmt::join(flags, ", "), flags.empty() || value.empty() ? "" : " ", value,
                       repeats ? "..." : "");
}

std::string Manual::synopsis() const {
    std::vector<std::string> words;
    bool hasOptions = false;
    for (const ManualEntry& entry : entries) {
        if (entry.flags.empty()) {
            words.insert(words.end(), std::max(entry.fewest - 1, 0), entry.value);
            words.push_back(entry.isRequired ? entry.heading() : '[' + entry.heading() + ']');
        } else if (entry.isRequired) {
            words.push_back(entry.flags.front() + ' ' + entry.value);
        } else {
            hasOptions = subcommands.empty();
        }
    }
    return fmt::format("{}{}", hasOptions ? "[OPTIONS] " : "", fmt::join(words, " "));
}

Manual manualOf(const CLI::App& command) {
    const CLI::App* parent = command.get_parent();
    Manual manual{.name = command.get_name(),
                  .call = (parent == nullptr ? "" : parent->get_name() + ' ') + command.get_name(),
                  .version = PINION_VERSION,
                  .paragraphs = linesOfDeclaration(command.get_description()),
                  .examples = linesOfDeclaration(command.get_footer())};
    std::ptrdiff_t arguments = 0;
    for (const CLI::Option* option : command.get_options()) {
        if (parent == nullptr || option != command.get_help_ptr()) {
            manual.entries.insert(
                manual.entries.begin() + (option->nonpositional() ? std::ssize(manual.entries) : arguments++),
                manualEntryOf(*option));
        }
    }
    for (const CLI::App* subcommand : command.get_subcommands({})) {
        manual.subcommands.push_back(manualOf(*subcommand));
    }
    return manual;
}

}  // namespace pinion
