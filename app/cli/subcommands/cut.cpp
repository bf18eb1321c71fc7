#include <filesystem>

#include <fmt/format.h>

#include "app/cli/subcommands/subcommands.h"
#include "app/cli/support/results.h"
#include "app/document/part_colors.h"
#include "app/operations/registry.h"
#include "modeler/formats/files.h"
#include "render/drawing/section_drawing.h"
#include "render/drawing/svg.h"

namespace pinion {
namespace {

struct CutRequest {
    std::string file;
    std::array<double, 4> plane{};
    std::string above;  ///< Empty if that half is not wanted.
    std::string below;
    std::string section;
    bool json = false;
};

std::array<double, 4> parsedPlane(const std::string& text) {
    const auto numbers = parsedNumbers<double, 4>("--plane", text, ',', "four numbers, NX,NY,NZ,D");
    try {
        Plane::fromEquation({numbers[0], numbers[1], numbers[2]}, numbers[3]);
    } catch (const Error& error) {
        throw CLI::ValidationError("--plane", error.what());
    }
    return numbers;
}

void checkCutRequest(const CutRequest& request) {
    if (request.above.empty() && request.below.empty() && request.section.empty() && !request.json) {
        throw CLI::ValidationError("Say what to keep: --above, --below, --section or --json.");
    }
    if (!request.section.empty() && !CLI::detail::to_lower(request.section).ends_with(".svg")) {
        throw CLI::ValidationError("--section writes SVG, so its file's name must end in .svg.");
    }
    if (!request.above.empty() && std::filesystem::path(request.above).lexically_normal() ==
                                      std::filesystem::path(request.below).lexically_normal()) {
        throw CLI::ValidationError("--above and --below name the same file.");
    }
}

/// A plane on which the body stands has nothing behind it, so there the section is of what lies just in front.
std::string sectionSvg(const Body& body, const Plane& plane, const std::string& file) {
    Sectioner sectioner(body);
    NamedSection named{std::filesystem::path(file).stem().string(), partColors.front(), sectioner.at(plane)};
    if (named.section.empty()) {
        named.section = sectioner.at({-plane.normal, plane.anchor});
    }
    return svgOf(sectionDrawing({&named, 1}, plane.normal));
}

void cutFile(const CutRequest& request, Terminal& terminal) {
    const auto [x, y, z, offset] = request.plane;
    const Vec3 normal(x, y, z);
    const Value body = loadedBody(request.file, terminal.context());
    terminal.begin("Cutting");
    const std::string svg =
        request.section.empty() ? "" : sectionSvg(body.body(), Plane::fromEquation(normal, offset), request.file);
    const Value halves =
        request.above.empty() && request.below.empty() && !request.json
            ? Value()
            : run(operationNamed("cut"), {{"body", body}, {"normal", normal}, {"offset", offset}}, terminal.context());
    std::vector<std::string> written;
    try {
        for (const auto& [side, file] : {std::pair{"above", request.above}, {"below", request.below}}) {
            if (!file.empty()) {
                saveResult(halves[side], file, terminal);
                written.push_back(file);
            }
        }
        if (!request.section.empty()) {
            writeFile(request.section, svg);
        }
    } catch (const Error& error) {
        if (written.empty()) {
            throw;
        }
        throw Error("{} Only {} {} written.", error.what(), fmt::join(written, " and "),
                    written.size() == 1 ? "was" : "were");
    }
    if (request.json) {
        terminal.printLine(toJson(Value::Record{{"above", resultFigures(halves["above"], terminal)},
                                                {"below", resultFigures(halves["below"], terminal)}}));
    }
}

}  // namespace

void addCut(CLI::App& app) {
    const auto request = std::make_shared<CutRequest>();
    CLI::App& command =
        addSubcommand(app, "cut", operationNamed("cut").description,
                      {{"Split at z = 20", "cut part.stl --plane 0,0,1,20 --above top.stl --below bottom.stl"},
                       {"Draw the section at x = 5", "cut part.stl --plane 1,0,0,5 --section section.svg"}});
    addInput(command, request->file);
    const auto takePlane = [request](const std::string& text) { request->plane = parsedPlane(text); };
    command.add_option_function<std::string>("--plane", takePlane, "The plane NX x + NY y + NZ z = D")
        ->type_name("NX,NY,NZ,D")
        ->required();
    addOutput(command, "--above", request->above, "The file for the half that the normal points to");
    addOutput(command, "--below", request->below, "The file for the other half");
    command.add_option("--section", request->section, "The file for the section, at true scale")->type_name("OUT.svg");
    command.add_flag("--json", request->json, "Print the figures of both halves, as one JSON object");
    command.callback([request] {
        checkCutRequest(*request);
        onTerminal(std::bind_front(cutFile, *request));
    });
}

}  // namespace pinion
