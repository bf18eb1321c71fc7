#include "app/cli/subcommands/subcommands.h"
#include "app/script/run_script.h"
#include "app/script/type_declarations.h"
#include "modeler/formats/files.h"

namespace pinion {
namespace {

struct ScriptRequest {
    std::string file;
    std::vector<std::string> arguments;
    bool types = false;  ///< Print the declarations instead.
};

void runScriptFile(const ScriptRequest& request, Terminal& terminal) {
    if (request.types) {
        terminal.printLine(typeDeclarations());
        return;
    }
    terminal.begin("Running");
    const Script script{request.file, readFile(request.file), request.arguments};
    runScript(script, std::bind_front(&Terminal::printLine, &terminal), terminal.context());
}

}  // namespace

std::vector<std::string> takeScriptArguments(std::vector<std::string>& words) {
    if (words.size() < 2 || words[0] != "run" || words[1].starts_with('-')) {
        return {};
    }
    std::vector<std::string> arguments(words.begin() + 2, words.end());
    words.resize(2);
    return arguments;
}

void addRun(CLI::App& app, const std::vector<std::string>& scriptArguments) {
    const auto request = std::make_shared<ScriptRequest>(ScriptRequest{{}, scriptArguments});
    CLI::App& command = addSubcommand(app, "run", "Runs a JavaScript file.",
                                      {{"Run a script, with two words as its 'args'", "run gear.js 24 gear.stl"},
                                       {"Let an editor complete and check scripts", "run --types > pinion.d.ts"}});
    command.add_option("SCRIPT", request->file, "The script");
    command.add_option("ARG", request->arguments, "Its 'args', even those that look like options");
    command.add_flag("--types", request->types, "Instead, print TypeScript declarations of all that scripts can call");
    command.callback([request] {
        if (request->types != request->file.empty()) {
            throw CLI::ValidationError("Give either a script or --types.");
        }
        onTerminal(std::bind_front(runScriptFile, *request));
    });
}

}  // namespace pinion
