#include "app/cli/subcommands/subcommands.h"
#include "app/cli/support/results.h"
#include "app/document/storage/solid_files.h"

namespace pinion {
namespace {

struct InfoRequest {
    std::string file;
    bool json = false;
};

std::string pointInWords(const Value& point) {
    const Vec3 position = point.vector() + 0.0;
    return fmt::format("({:.10g}, {:.10g}, {:.10g})", position.x, position.y, position.z);
}

void printInfoTable(const Value& info, Terminal& terminal) {
    const auto printRow = [&](std::string_view name, std::string_view text) {
        terminal.printLine(fmt::format("{:<10}{}", name, text));
    };
    for (const auto& [name, value] : info.record()) {
        if (value.isNumber()) {
            printRow(name, fmt::format("{:.10g}", value.number()));
        }
    }
    printRow("centroid", pointInWords(info["centroid"]));
    printRow("bounds", pointInWords(info["bounds"]["min"]) + " to " + pointInWords(info["bounds"]["max"]));
    for (const Value& repair : info["repairs"].list()) {
        printRow("repair", repair.text());
    }
}

void printInfo(const InfoRequest& request, Terminal& terminal) {
    // The report lists the repairs, so they are not warnings here.
    const Value info = resultFigures(loadSolid(request.file, terminal.context()), terminal);
    if (request.json) {
        terminal.printLine(toJson(info));
    } else {
        printInfoTable(info, terminal);
    }
}

}  // namespace

void addInfo(CLI::App& app) {
    const auto request = std::make_shared<InfoRequest>();
    CLI::App& command = addSubcommand(app, "info", "Prints a file's counts, measures and repairs.",
                                      {{"Is it a sound solid, and how large?", "info part.stl"},
                                       {"The same for another program to read", "info --json part.stl"}});
    addInput(command, request->file);
    command.add_flag("--json", request->json, "Print one JSON object");
    command.callback([request] { onTerminal(std::bind_front(printInfo, *request)); });
}

}  // namespace pinion
