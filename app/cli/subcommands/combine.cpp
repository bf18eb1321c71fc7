#include "app/cli/subcommands/subcommands.h"
#include "app/cli/support/results.h"
#include "app/operations/registry.h"
#include "modeler/core/tasks.h"

namespace pinion {
namespace {

struct CombineRequest {
    std::vector<std::string> files;
    std::string output;
    bool json = false;
};

void combineFiles(const Operation& operation, const CombineRequest& request, Terminal& terminal) {
    Value::List bodies(request.files.size());
    terminal.begin("Reading and mending");
    runTasks(sizeOf(bodies), terminal.context(),
             [&](Index file, const Context& context) { bodies[file] = loadedBody(request.files[file], context); });
    terminal.begin("Combining");
    const Value result = run(operation, {{"bodies", bodies}}, terminal.context());
    saveResult(result, request.output, terminal);
    if (request.json) {
        terminal.printLine(toJson(resultFigures(result, terminal)));
    }
}

void addCombiner(CLI::App& app, std::string_view id, const std::vector<CallExample>& examples) {
    const Operation& operation = operationNamed(id);
    const auto request = std::make_shared<CombineRequest>();
    CLI::App& command = addSubcommand(app, operation.id, operation.description, examples);
    command.add_option("FILE", request->files, "The files to read")
        ->required()
        ->expected(operation.isBoolean ? 2 : 1, -1);
    addResultOutput(command, request->output);
    command.add_flag("--json", request->json, "Print the result's figures, as 'info --json' would");
    command.callback([request, &operation] { onTerminal(std::bind_front(combineFiles, operation, *request)); });
}

}  // namespace

void addCombiners(CLI::App& app) {
    addCombiner(app, "union", {{"Join three parts", "union base.stl arm.stl knob.stl -o handle.stl"}});
    addCombiner(app, "intersection",
                {{"Keep what two parts share", "intersection part.stl envelope.stl -o trimmed.stl"}});
    addCombiner(app, "difference",
                {{"Drill two holes", "difference plate.stl left.stl right.stl -o drilled.stl"},
                 {"Print the result's figures too", "difference --json stock.stl part.stl -o waste.stl"}});
    addCombiner(app, "xor", {{"Keep where two versions differ", "xor old.stl new.stl -o changes.stl"}});
    addCombiner(app, "hull", {{"Wrap a scan", "hull scan.ply -o envelope.stl"}});
}

}  // namespace pinion
