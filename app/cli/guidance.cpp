#include "app/cli/guidance.h"

#include <filesystem>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fmt/core.h>

#include "app/operations/suggestion.h"
#include "app/script/name_advice.h"

namespace pinion {
namespace {

struct HelpExample {
    std::string_view subcommand;
    std::string_view purpose;
    std::string_view arguments;
};

constexpr auto helpExamples = std::to_array<HelpExample>({
    {"", "Open a file in the window", "part.stl"},
    {"", "Drill one file with another", "difference plate.stl drill.stl -o drilled.stl"},
    {"", "See a subcommand's options and examples", "help cut"},
    {"info", "Is it a sound solid, and how large?", "info part.stl"},
    {"info", "The same for another program to read", "info --json part.stl"},
    {"convert", "Close a scan's holes", "convert scan.ply -o mended.stl"},
    {"convert", "Write a document for a slicer", "convert design.pinion -o design.3mf"},
    {"union", "Join three parts", "union base.stl arm.stl knob.stl -o handle.stl"},
    {"intersection", "Keep what two parts share", "intersection part.stl envelope.stl -o trimmed.stl"},
    {"difference", "Drill two holes", "difference plate.stl left.stl right.stl -o drilled.stl"},
    {"difference", "Print the result's figures too", "difference --json stock.stl part.stl -o waste.stl"},
    {"xor", "Keep where two versions differ", "xor old.stl new.stl -o changes.stl"},
    {"cut", "Split at z = 20", "cut part.stl --plane 0,0,1,20 --above top.stl --below bottom.stl"},
    {"cut", "Draw the section at x = 5", "cut part.stl --plane 1,0,0,5 --section section.svg"},
    {"clash", "Measure the gap between two parts", "clash shaft.stl housing.stl"},
    {"clash", "Check all the solids of one file", "clash --json assembly.stl"},
    {"render", "Make a thumbnail", "render part.stl -o part.png --size 400x300"},
    {"render", "Draw it from the front", "render part.stl -o front.svg --eye 0,-500,0 --target 0,0,0 --orthographic"},
    {"run", "Run a script, with two words as its 'args'", "run gear.js 24 gear.stl"},
    {"run", "Let an editor complete and check scripts", "run --types > pinion.d.ts"},
});

void addExamplesOf(CLI::App& command, std::string_view name) {
    std::string footer = command.get_footer();
    footer += footer.empty() ? "Examples:" : "\n\nExamples:";
    for (const HelpExample& example : helpExamples) {
        if (example.subcommand == name) {
            footer += fmt::format("\n  # {}\n  pinion {}", example.purpose, example.arguments);
        }
    }
    command.footer(footer);
}

void refuseUnknownSubcommand(const std::string& word, const std::vector<std::string>& names) {
    const std::filesystem::path file(word);
    if (word.starts_with('-') || file.has_extension() || is_regular_file(file)) {
        return;
    }
    std::string meant = operationKnownAs(word);
    meant = std::ranges::count(names, meant) > 0 ? meant : likelyName(word, names);
    throw CLI::ValidationError(fmt::format(
        "There is no subcommand or file '{}'.{}", word,
        meant.empty() ? fmt::format(" The subcommands are {}.", CLI::detail::join(names, ", ")) : suggestionOf(meant)));
}

void refuseUnknownOptions(const CLI::App& command, const std::vector<std::string>& words) {
    std::vector<std::string> names;
    for (const CLI::Option* option : command.get_options()) {
        std::ranges::transform(option->get_lnames(), std::back_inserter(names),
                               [](const std::string& name) { return "--" + name; });
    }
    for (auto word = words.begin(); word != words.end() && *word != "--"; ++word) {
        const std::string flag = word->substr(0, word->starts_with("--") ? word->find('=') : 2);
        if (flag.size() < 2 || flag[0] != '-' ||
            (flag[1] != '-' && std::isalpha(static_cast<unsigned char>(flag[1])) == 0)) {
            continue;
        }
        const CLI::Option* option = command.get_option_no_throw(flag);
        if (option == nullptr) {
            const std::string typed = word->substr(0, word->find('='));
            throw CLI::ValidationError(
                fmt::format("There is no option '{}'.{}", typed, suggestionOf(likelyName(typed, names))));
        }
        if (const bool valueFollows = *word == flag && option->get_items_expected_min() > 0;
            valueFollows && word + 1 != words.end()) {
            ++word;
        }
    }
}

}  // namespace

void addHelpExamples(CLI::App& app) {
    for (CLI::App* command : app.get_subcommands([](CLI::App*) { return true; })) {
        addExamplesOf(*command, command->get_name());
    }
    addExamplesOf(app, "");
}

void preferHelp(std::vector<std::string>& words) {
    if (!words.empty() && words.front() == "help") {
        words.erase(words.begin());
        words.emplace_back("--help");
    }
    const auto options = std::ranges::subrange(words.begin(), std::ranges::find(words, "--"));
    if (std::ranges::any_of(options, [](const std::string& word) { return word == "-h" || word == "--help"; })) {
        words = {words.front(), "--help"};
    }
}

void refuseUnknownWords(const CLI::App& app, const std::vector<std::string>& words) {
    if (words.empty()) {
        return;
    }
    std::vector<std::string> names;
    for (const CLI::App* command : app.get_subcommands({})) {
        if (names.emplace_back(command->get_name()) == words.front()) {
            refuseUnknownOptions(*command, words);
            return;
        }
    }
    refuseUnknownSubcommand(words.front(), names);
    refuseUnknownOptions(app, words);
}

}  // namespace pinion
