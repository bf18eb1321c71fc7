#include "app/cli/guidance.h"

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <set>

#include <CLI/Error.hpp>
#include <fmt/format.h>

#include "app/operations/suggestion.h"
#include "app/script/name_advice.h"

namespace pinion {
namespace {

/// A negative number is none.
bool looksLikeOption(const std::string& word) {
    return word.size() > 1 && word[0] == '-' &&
           (word[1] == '-' || std::isalpha(static_cast<unsigned char>(word[1])) != 0);
}

const ManualEntry& optionWithFlag(const Manual& command, const std::string& flag, const std::string& word) {
    std::vector<std::string> known{"--help"};
    for (const ManualEntry& entry : command.entries) {
        if (std::ranges::count(entry.flags, flag) > 0) {
            return entry;
        }
        std::ranges::copy_if(entry.flags, std::back_inserter(known),
                             [](const std::string& each) { return each.size() > 2; });
    }
    const std::string typed = word.substr(0, word.find('='));
    throw CLI::ValidationError(
        fmt::format("There is no option '{}'.{}", typed, suggestionOf(likelyName(typed, known))));
}

struct SortedWords {
    std::vector<std::string> arguments;
    std::set<const ManualEntry*> options;
};

SortedWords sortedWords(const Manual& command, const std::vector<std::string>& words) {
    SortedWords sorted;
    auto word = words.begin();
    for (; word != words.end() && *word != "--"; ++word) {
        if (!looksLikeOption(*word)) {
            sorted.arguments.push_back(*word);
            continue;
        }
        const std::string flag = word->substr(0, word->starts_with("--") ? word->find('=') : 2);
        const ManualEntry& option = optionWithFlag(command, flag, *word);
        if (!sorted.options.insert(&option).second && !option.value.empty()) {
            throw CLI::ValidationError(fmt::format("{} is given twice.", flag));
        }
        if (*word != flag || option.value.empty()) {
            continue;
        }
        ++word;
        if (word == words.end() || word->starts_with("--")) {
            throw CLI::ValidationError(fmt::format("{} needs a value: {}.", flag, option.value));
        }
    }
    sorted.arguments.insert(sorted.arguments.end(), word == words.end() ? word : word + 1, words.end());
    return sorted;
}

/// For those who name the output last, as they would with `cp`. One of many inputs must not be offered for that.
std::string outputHint(const ManualEntry& files, const std::vector<std::string>& given) {
    std::error_code unknown;
    const bool mayBeOutput =
        std::ssize(given) > files.fewest && (!files.repeats || !std::filesystem::exists(given.back(), unknown));
    return mayBeOutput ? fmt::format(" To write {0}, say '-o {0}'.", given.back()) : "";
}

}  // namespace

void refuseUnknownSubcommand(const Manual& program, const std::string& word) {
    const std::filesystem::path file(word);
    if (word.starts_with('-') || file.has_extension() || is_regular_file(file)) {
        return;
    }
    std::vector<std::string> names(program.subcommands.size());
    std::ranges::transform(program.subcommands, names.begin(), &Manual::name);
    std::string meant = operationKnownAs(word);
    meant = std::ranges::count(names, meant) > 0 ? meant : likelyName(word, names);
    throw CLI::ValidationError(fmt::format(
        "There is no subcommand or file '{}'.{}", word,
        meant.empty() ? fmt::format(" The subcommands are {}.", fmt::join(names, ", ")) : suggestionOf(meant)));
}

void refuseMisfits(const Manual& command, const std::vector<std::string>& words) {
    const auto [given, options] = sortedWords(command, words);
    const ManualEntry& files = command.entries.front();
    if (std::ssize(given) < files.fewest) {
        throw CLI::ValidationError(files.fewest == 1
                                       ? fmt::format("{} needs a file.", command.name)
                                       : fmt::format("{} needs {} files or more.", command.name, files.fewest));
    }
    for (const ManualEntry& entry : command.entries) {
        if (entry.isRequired && !entry.flags.empty() && !options.contains(&entry)) {
            throw CLI::ValidationError(fmt::format("{} needs {} {}.{}", command.name, entry.flags.front(), entry.value,
                                                   entry.namesFile ? outputHint(files, given) : ""));
        }
    }
    if (!files.repeats && given.size() > 1) {
        throw CLI::ValidationError(
            fmt::format("{} takes one {}, so '{}' is too many.", command.name, files.value, given[1]));
    }
}

}  // namespace pinion
