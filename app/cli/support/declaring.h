#pragma once

#include <array>
#include <charconv>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "app/cli/support/terminal.h"

/// What subcommands are declared with. The help, the manual page and the completions are all read from the result.
namespace pinion {

struct CallExample {
    std::string purpose;
    std::string arguments;  ///< What follows "pinion".
};

/// The first line of `description` is its summary.
CLI::App& addSubcommand(CLI::App& app, const std::string& name, const std::string& description,
                        const std::vector<CallExample>& examples);
void setExamples(CLI::App& command, const std::vector<CallExample>& examples);

/// The one file to read.
void addInput(CLI::App& command, std::string& file);
/// A mesh or a document to write. An unknown extension fails at once, before any long work.
CLI::Option* addOutput(CLI::App& command, const std::string& flags, std::string& file, const std::string& help);
/// The same as the required `-o`.
void addResultOutput(CLI::App& command, std::string& file);
/// One of some words. `take` gets its place among them.
CLI::Option* addChoice(CLI::App& command, const std::string& flag, const std::vector<std::string>& choices,
                       const std::string& help, const std::function<void(std::size_t)>& take);

/// Does a subcommand's work, with Qt ready for it. The terminal is tidied before any failure is reported.
void onTerminal(const std::function<void(Terminal&)>& work);

/// Throws CLI::ValidationError, in which `expected` describes them.
template <class Number, std::size_t Count>
std::array<Number, Count> parsedNumbers(const std::string& flag, const std::string& text, char separator,
                                        std::string_view expected) {
    const std::vector<std::string> words = CLI::detail::split(text, separator);
    std::array<Number, Count> numbers{};
    bool valid = words.size() == numbers.size() && !text.ends_with(separator);
    for (std::size_t at = 0; valid && at < numbers.size(); ++at) {
        const std::string word = CLI::detail::trim_copy(words[at], " +");
        const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), numbers[at]);
        valid = error == std::errc() && end == word.data() + word.size();
    }
    if (!valid) {
        throw CLI::ValidationError(flag, fmt::format("Expected {}, but found '{}'.", expected, text));
    }
    return numbers;
}

}  // namespace pinion
