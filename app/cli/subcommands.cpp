#include "app/cli/subcommands.h"

#include <fmt/ranges.h>

#include "app/document/part_colors.h"
#include "app/document/storage/solid_files.h"
#include "app/operations/environment.h"
#include "app/operations/registry.h"
#include "app/script/script.h"
#include "modeler/core/tasks.h"
#include "modeler/formats/files.h"
#include "render/drawing/section_drawing.h"
#include "render/drawing/svg.h"

namespace pinion {
namespace {

Context terminalContext() {
    Context context = contextFromEnvironment();
    context.onWarning = [](const std::string& sentence) { fmt::print(stderr, "pinion: warning: {}\n", sentence); };
    return context;
}

/// Flushes, so that lines keep their order among warnings, and a full disk is noticed.
void printLine(const std::string& line) {
    fmt::print("{}\n", line);
    if (std::fflush(stdout) != 0) {
        throw Error("The standard output cannot be written.");
    }
}

Value runNamed(std::string_view id, const Arguments& arguments) {
    return run(operationNamed(id), arguments, terminalContext());
}

Value loadNamed(const std::string& file) {
    return run(loadOperation(), {{"path", file}}, terminalContext());
}

void saveNamed(const Value& body, const std::string& file) {
    run(saveOperation(), {{"body", body}, {"path", file}}, terminalContext());
    if (body.body().empty()) {
        terminalContext().warn(fmt::format("{}: The result is empty.", file));
    }
}

std::string pointInWords(const Value& point) {
    const Vec3 position = point.vector() + 0.0;
    return fmt::format("({:.10g}, {:.10g}, {:.10g})", position.x, position.y, position.z);
}

void printInfoTable(const Value& info) {
    const auto printRow = [](std::string_view name, std::string_view text) {
        printLine(fmt::format("{:<10}{}", name, text));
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

void printInfo(const InfoRequest& request) {
    // The report lists the repairs, so they are not warnings here.
    const Value info = runNamed("info", {{"body", loadSolid(request.file, terminalContext())}});
    if (request.json) {
        printLine(toJson(info));
    } else {
        printInfoTable(info);
    }
}

void convertFile(const ConvertRequest& request) {
    const Context context = terminalContext();
    const SaveOptions options = SaveOptions::withEncoding(request.encoding);
    const std::vector<NamedBody> objects = objectsOf(loadParts(request.file, context));
    if (request.each) {
        for (const std::filesystem::path& path : saveEachPart(objects, request.output, options, context)) {
            printLine(path.string());
        }
    } else {
        saveParts(objects, request.output, options, context);
    }
    if (std::ranges::all_of(objects, &Body::empty, &NamedBody::body)) {
        context.warn(fmt::format("{}: The result is empty.", request.output));
    }
}

void combineFiles(const Operation& operation, const BooleanRequest& request) {
    Value::List bodies(request.files.size());
    runTasks(sizeOf(bodies), terminalContext(), [&](Index file, const Context& context) {
        bodies[file] = run(loadOperation(), {{"path", request.files[file]}}, context);
    });
    saveNamed(run(operation, {{"bodies", bodies}}, terminalContext()), request.output);
}

void cutFile(const CutRequest& request) {
    const auto [x, y, z, offset] = request.plane;
    const Vec3 normal(x, y, z);
    const Value body = loadNamed(request.file);
    const std::string svg =
        request.section.empty() ? "" : sectionSvg(body.body(), Plane::fromEquation(normal, offset), request.file);
    const Value halves = request.above.empty() && request.below.empty()
                             ? Value()
                             : runNamed("cut", {{"body", body}, {"normal", normal}, {"offset", offset}});
    std::vector<std::string> written;
    try {
        for (const auto& [side, file] : {std::pair{"above", request.above}, {"below", request.below}}) {
            if (!file.empty()) {
                saveNamed(halves[side], file);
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
}

bool printClashes(const ClashRequest& request) {
    const ClashReport report = clashFiles(request, terminalContext());
    printLine(report.text);
    return report.overlaps;
}

void renderPicture(const RenderRequest& request) {
    const std::string stats = renderFiles(request, terminalContext());
    if (request.stats) {
        printLine(stats);
    }
}

void runScriptFile(const ScriptRequest& request) {
    const Script script{request.file, readFile(request.file), request.arguments};
    runScript(script, printLine, terminalContext());
}

}  // namespace pinion
