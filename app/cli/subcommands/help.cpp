#include <optional>

#include "app/cli/manual/manual.h"
#include "app/cli/subcommands/subcommands.h"

namespace pinion {
namespace {

struct HelpRequest {
    std::optional<std::size_t> subcommand;
    std::optional<std::size_t> shell;
    bool man = false;
};

constexpr std::array completionWriters{bashCompletion, zshCompletion, fishCompletion};

std::string helpAskedFor(const HelpRequest& request, const CLI::App& app) {
    const Manual manual = manualOf(app);
    if (request.shell) {
        return completionWriters.at(*request.shell)(manual);
    }
    if (request.man) {
        return manualPage(manual);
    }
    return helpText(request.subcommand ? manual.subcommands.at(*request.subcommand) : manual);
}

}  // namespace

void addHelpSubcommand(CLI::App& app) {
    const auto request = std::make_shared<HelpRequest>();
    CLI::App& command = addSubcommand(app, "help", "Prints a subcommand's options and examples.",
                                      {{"Write the manual page", "help --man > pinion.1"},
                                       {"Write the completions for bash", "help --completion bash > pinion.bash"}});
    std::vector<std::string> names;
    for (const CLI::App* each : std::as_const(app).get_subcommands({})) {
        names.push_back(each->get_name());
    }
    addChoice(command, "SUBCOMMAND", names, "Without one, it lists them",
              [request](std::size_t chosen) { request->subcommand = chosen; });
    command.add_flag("--man", request->man, "Instead, print the manual page, in roff");
    addChoice(command, "--completion", {"bash", "zsh", "fish"}, "Instead, print that shell's completion script",
              [request](std::size_t chosen) { request->shell = chosen; });
    command.callback([request, &app, &command] {
        if (command.parse_order().size() > 1) {
            throw CLI::ValidationError("Give only one of a subcommand, --man and --completion.");
        }
        std::string text = helpAskedFor(*request, app);
        Terminal().printLine(CLI::detail::rtrim(text));
    });
}

}  // namespace pinion
