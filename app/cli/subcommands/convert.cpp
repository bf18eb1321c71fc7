#include <filesystem>

#include "app/cli/subcommands/subcommands.h"
#include "app/document/storage/solid_files.h"

namespace pinion {
namespace {

struct ConvertRequest {
    std::string file;
    std::string output;
    std::string encoding;
    bool each = false;
};

void convertFile(const ConvertRequest& request, Terminal& terminal) {
    const Context& context = terminal.context();
    const SaveOptions options = SaveOptions::withEncoding(request.encoding);
    const std::vector<NamedBody> objects = objectsOf(loadParts(request.file, context));
    terminal.begin("Writing");
    if (request.each) {
        for (const std::filesystem::path& path : saveEachPart(objects, request.output, options, context)) {
            terminal.printLine(path.string());
        }
    } else {
        saveParts(objects, request.output, options, context);
    }
    if (std::ranges::all_of(objects, &Body::empty, &NamedBody::body)) {
        context.warn(fmt::format("{}: The result is empty.", request.output));
    }
}

}  // namespace

void addConvert(CLI::App& app) {
    const auto request = std::make_shared<ConvertRequest>();
    CLI::App& command = addSubcommand(app, "convert", "Mends a file into a solid, and writes it in any format.",
                                      {{"Close a scan's holes", "convert scan.ply -o mended.stl"},
                                       {"Write a document for a slicer", "convert design.pinion -o design.3mf"}});
    addInput(command, request->file);
    addResultOutput(command, request->output);
    const std::vector<std::string> encodings{"binary", "text", "big-endian"};
    addChoice(command, "--encoding", encodings, "For STL and PLY; binary by default",
              [request, encodings](std::size_t chosen) { request->encoding = encodings[chosen]; });
    command.add_flag("--each", request->each, "Write a file for each part or object, named 'OUT - NAME'");
    command.callback([request] { onTerminal(std::bind_front(convertFile, *request)); });
}

}  // namespace pinion
