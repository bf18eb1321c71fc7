#include "app/cli/subcommands/subcommands.h"
#include "app/document/storage/designs.h"
#include "app/document/storage/solid_files.h"
#include "app/operations/interference.h"
#include "app/operations/registry.h"
#include "modeler/analysis/mesh_shells.h"
#include "modeler/core/tasks.h"
#include "modeler/formats/formats.h"
#include "modeler/topology/edits.h"

namespace pinion {
namespace {

constexpr int exitClash = 3;

struct ClashRequest {
    std::vector<std::string> files;
    bool json = false;
};

/// A document gives its visible parts. A mesh is one part, unless it is the only file: then each of its solids is.
std::vector<AssemblyPart> assemblyIn(const std::string& file, bool isAlone, const Context& context) {
    std::vector<AssemblyPart> parts;
    if (designFormatOf(file) != nullptr) {
        for (const LoadedPart& part : loadParts(file, context)) {
            parts.push_back({isAlone ? part.name : file + ":" + part.name, transformed(part.body, part.placement)});
        }
    } else if (isAlone) {
        Context named = context;
        named.onWarning = [&](const std::string& sentence) { context.warn(file + ": " + sentence); };
        for (Mesh& solid : separateMesh(loadMesh(file, context), named)) {
            parts.push_back({fmt::format("{}:{}", file, parts.size() + 1), std::move(solid)});
        }
    } else {
        parts.push_back({file, loadMesh(file, context)});
    }
    return parts;
}

std::vector<AssemblyPart> assemblyOf(const std::vector<std::string>& files, const Context& context) {
    std::vector<std::vector<AssemblyPart>> ofFile(files.size());
    runTasks(sizeOf(files), context,
             [&](Index k, const Context& own) { ofFile[k] = assemblyIn(files[k], files.size() == 1, own); });
    std::vector<AssemblyPart> parts;
    for (std::vector<AssemblyPart>& some : ofFile) {
        std::ranges::move(some, std::back_inserter(parts));
    }
    return parts;
}

std::string encounterInWords(const Encounter& encounter) {
    const auto place = [](const Vec3& point) {
        return fmt::format("({:.7g}, {:.7g}, {:.7g})", point.x + 0.0, point.y + 0.0, point.z + 0.0);
    };
    const Line& line = encounter.line;
    if (encounter.kind == Clearance::Kind::Overlapping) {
        return fmt::format("overlap by a volume of {:.7g}, around {}", encounter.volume, place(line.from));
    }
    if (encounter.kind == Clearance::Kind::Touching) {
        return "only touch, at " + place(line.from);
    }
    return fmt::format("are {:.7g} apart, from {} to {}", line.length(), place(line.from), place(line.to));
}

std::string clashInWords(const std::vector<Encounter>& encounters, const Value::List& names) {
    std::string text;
    for (const Encounter& encounter : encounters) {
        text += fmt::format("{} and {} {}.\n", names[encounter.first].text(), names[encounter.second].text(),
                            encounterInWords(encounter));
    }
    const auto count = [&](Clearance::Kind kind) { return std::ranges::count(encounters, kind, &Encounter::kind); };
    return text + fmt::format("Parts: {}. Pairs that overlap: {}. Pairs that only touch: {}.", names.size(),
                              count(Clearance::Kind::Overlapping), count(Clearance::Kind::Touching));
}

std::string clashAsJson(const std::vector<Encounter>& encounters, const Value::List& names) {
    Value::List pairs;
    for (const Encounter& encounter : encounters) {
        pairs.push_back(encounterValue(encounter, names[encounter.first], names[encounter.second]));
    }
    return toJson(Value::Record{{"parts", names}, {"pairs", pairs}});
}

void printClashes(const ClashRequest& request, Terminal& terminal) {
    const Context& context = terminal.context();
    std::vector<AssemblyPart> parts = assemblyOf(request.files, context);
    Value::List names(parts.size());
    std::ranges::transform(parts, names.begin(), &AssemblyPart::name);
    if (names.size() < 2) {
        context.warn("There are fewer than two parts, so nothing was compared.");
    }
    const std::vector<Encounter> found = findEncounters(std::move(parts), context, names.size() == 2 ? anyDistance : 0);
    terminal.printLine(request.json ? clashAsJson(found, names) : clashInWords(found, names));
    if (!found.empty() && found.front().kind == Clearance::Kind::Overlapping) {
        throw CLI::RuntimeError(exitClash);
    }
}

}  // namespace

void addClash(CLI::App& app) {
    const auto request = std::make_shared<ClashRequest>();
    CLI::App& command =
        addSubcommand(app, "clash",
                      operationNamed("clash").description +
                          "\nOf just two parts it gives the clearance. The exit status is 3 if any two overlap.",
                      {{"Measure the gap between two parts", "clash shaft.stl housing.stl"},
                       {"Check all the solids of one file", "clash --json assembly.stl"}});
    command.add_option("FILE", request->files, "A file for each part, or one that holds them all")->required();
    command.add_flag("--json", request->json, "Print one JSON object");
    command.callback([request] { onTerminal(std::bind_front(printClashes, *request)); });
}

}  // namespace pinion
