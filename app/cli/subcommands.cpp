#include "app/cli/subcommands.h"

#include <fmt/ranges.h>

#include "app/document/part_colors.h"
#include "app/document/storage/solid_files.h"
#include "app/operations/registry.h"
#include "app/script/script.h"
#include "app/script/type_declarations.h"
#include "modeler/core/tasks.h"
#include "modeler/formats/files.h"
#include "render/drawing/section_drawing.h"
#include "render/drawing/svg.h"

namespace pinion {
namespace {

Value runNamed(std::string_view id, const Arguments& arguments, Terminal& terminal) {
    return run(operationNamed(id), arguments, terminal.context());
}

Value loadNamed(const std::string& file, const Context& context) {
    return run(loadOperation(), {{"path", file}}, context);
}

void saveNamed(const Value& body, const std::string& file, Terminal& terminal) {
    terminal.begin("Writing");
    run(saveOperation(), {{"body", body}, {"path", file}}, terminal.context());
    if (body.body().empty()) {
        terminal.context().warn(fmt::format("{}: The result is empty.", file));
    }
}

Value figuresOf(const Value& body, Terminal& terminal) {
    terminal.begin("Measuring");
    return runNamed("info", {{"body", body}}, terminal);
}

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

/// A plane on which the body stands has nothing behind it, so there the section is of what lies just in front.
std::string sectionSvg(const Body& body, const Plane& plane, const std::string& file) {
    Sectioner sectioner(body);
    NamedSection named{std::filesystem::path(file).stem().string(), partColors.front(), sectioner.at(plane)};
    if (named.section.empty()) {
        named.section = sectioner.at({-plane.normal, plane.anchor});
    }
    return svgOf(sectionDrawing({&named, 1}, plane.normal));
}

}  // namespace

void printInfo(const InfoRequest& request, Terminal& terminal) {
    // The report lists the repairs, so they are not warnings here.
    const Value info = figuresOf(loadSolid(request.file, terminal.context()), terminal);
    if (request.json) {
        terminal.printLine(toJson(info));
    } else {
        printInfoTable(info, terminal);
    }
}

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

void combineFiles(const Operation& operation, const BooleanRequest& request, Terminal& terminal) {
    Value::List bodies(request.files.size());
    terminal.begin("Reading and mending");
    runTasks(sizeOf(bodies), terminal.context(),
             [&](Index file, const Context& context) { bodies[file] = loadNamed(request.files[file], context); });
    terminal.begin("Combining");
    const Value result = run(operation, {{"bodies", bodies}}, terminal.context());
    saveNamed(result, request.output, terminal);
    if (request.json) {
        terminal.printLine(toJson(figuresOf(result, terminal)));
    }
}

void cutFile(const CutRequest& request, Terminal& terminal) {
    const auto [x, y, z, offset] = request.plane;
    const Vec3 normal(x, y, z);
    const Value body = loadNamed(request.file, terminal.context());
    terminal.begin("Cutting");
    const std::string svg =
        request.section.empty() ? "" : sectionSvg(body.body(), Plane::fromEquation(normal, offset), request.file);
    const Value halves = request.above.empty() && request.below.empty() && !request.json
                             ? Value()
                             : runNamed("cut", {{"body", body}, {"normal", normal}, {"offset", offset}}, terminal);
    std::vector<std::string> written;
    try {
        for (const auto& [side, file] : {std::pair{"above", request.above}, {"below", request.below}}) {
            if (!file.empty()) {
                saveNamed(halves[side], file, terminal);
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
        terminal.printLine(toJson(Value::Record{{"above", figuresOf(halves["above"], terminal)},
                                                {"below", figuresOf(halves["below"], terminal)}}));
    }
}

bool printClashes(const ClashRequest& request, Terminal& terminal) {
    const ClashReport report = clashFiles(request, terminal.context());
    terminal.printLine(report.text);
    return report.overlaps;
}

void renderPicture(const RenderRequest& request, Terminal& terminal) {
    const std::string stats = renderFiles(request, terminal.context());
    if (request.stats) {
        terminal.printLine(stats);
    }
}

void runScriptFile(const ScriptRequest& request, Terminal& terminal) {
    if (request.types) {
        terminal.printLine(typeDeclarations());
        return;
    }
    terminal.begin("Running");
    const Script script{request.file, readFile(request.file), request.arguments};
    runScript(script, std::bind_front(&Terminal::printLine, &terminal), terminal.context());
}

}  // namespace pinion
