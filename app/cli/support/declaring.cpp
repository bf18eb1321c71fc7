#include "app/cli/support/declaring.h"

#include <fmt/format.h>

#include "app/document/storage/solid_files.h"
#include "app/operations/suggestion.h"
#include "app/outlines/headless_qt.h"
#include "modeler/memory/allocator.h"

namespace pinion {

CLI::App& addSubcommand(CLI::App& app, const std::string& name, const std::string& description,
                        const std::vector<CallExample>& examples) {
    CLI::App& command = *app.add_subcommand(name, description);
    setExamples(command, examples);
    return command;
}

void setExamples(CLI::App& command, const std::vector<CallExample>& examples) {
    std::string lines;
    for (const auto& [purpose, arguments] : examples) {
        lines += fmt::format("# {}\npinion {}\n", purpose, arguments);
    }
    command.footer(lines);
}

void addInput(CLI::App& command, std::string& file) {
    command.add_option("FILE", file, "The file to read")->required();
}

CLI::Option* addOutput(CLI::App& command, const std::string& flags, std::string& file, const std::string& help) {
    const auto take = [&file](const std::string& name) {
        requireSolidFormat(name);
        file = name;
    };
    return command.add_option_function<std::string>(flags, take, help)->type_name("OUT");
}

void addResultOutput(CLI::App& command, std::string& file) {
    addOutput(command, "-o,--output", file, "The file to write; its extension chooses the format")->required();
}

CLI::Option* addChoice(CLI::App& command, const std::string& flag, const std::vector<std::string>& choices,
                       const std::string& help, const std::function<void(std::size_t)>& take) {
    const std::string names = CLI::detail::join(choices, "|");
    const auto choose = [flag, names, choices, take](const std::string& word) {
        const auto found = std::ranges::find(choices, word);
        if (found == choices.end()) {
            throw CLI::ValidationError(flag, fmt::format("Expected {}, but found '{}'.{}", names, word,
                                                         suggestionOf(likelyName(word, choices))));
        }
        take(found - choices.begin());
    };
    return command.add_option_function<std::string>(flag, choose, help)->type_name(names);
}

void onTerminal(const std::function<void(Terminal&)>& work) {
    keepFreedMemory();
    const HeadlessQt qt;
    Terminal terminal;
    work(terminal);
}

}  // namespace pinion
