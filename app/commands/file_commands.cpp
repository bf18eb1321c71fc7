#include "app/commands/file_commands.h"

#include "app/commands/clipboard_commands.h"
#include "app/commands/new_part.h"
#include "app/document/storage/designs.h"
#include "app/document/storage/solid_files.h"
#include "app/operations/registry.h"
#include "modeler/formats/files.h"
#include "modeler/formats/formats.h"
#include "render/drawing/occult.h"
#include "render/drawing/svg.h"

namespace pinion {
namespace {

NodeId importMesh(const std::filesystem::path& path, Draft& draft) {
    const Value stored = loadBody(path, draft.context);
    const std::string file = path.filename().string();
    if (stored.body().empty()) {
        throw Error("{} holds no solid.", file);
    }
    if (!stored.repairs().empty()) {
        std::string text = file + " was mended.";
        for (const Repair& repair : stored.repairs()) {
            text.append(" ").append(repair.sentence);
        }
        draft.messages.push_back({Severity::Warning, std::move(text)});
    }
    const NodePtr part =
        shareCentered(newPart(draft.document, path.stem().string(), {.stored = stored}), draft.evaluator);
    draft.document.add(part);
    return part->id;
}

Selection importFile(const std::filesystem::path& path, Draft& draft) {
    if (const DesignFormat* design = designFormatOf(path)) {
        const Document source = design->read(path, draft.context);
        if (source.roots().empty()) {
            throw Error("{} holds no part.", path.filename().string());
        }
        return addCopies(source, draft.document);
    }
    requireSolidFormat(path);
    return {importMesh(path, draft)};
}

struct United {
    Body body;
    bool joined = false;  ///< Some of the parts touched or overlapped, and so lost surface.
};

United unionOf(const std::vector<NodePtr>& parts, Draft& draft) {
    Value::List bodies;
    double area = 0;
    for (const NodePtr& part : parts) {
        bodies.emplace_back(draft.worldBody(part->id));
        area += draft.evaluator.presentation(part)->measures.area;
    }
    if (bodies.size() == 1) {
        return {bodies.front().body()};
    }
    constexpr double rounding = 1e-9;
    const Operation& unite = operationNamed("union");
    const Value result = run(unite, {{unite.parameters.front().name, bodies}}, draft.context);
    return {result.body(), measuresOf(result.body()).area < area * (1 - rounding)};
}

void exportParts(const std::vector<NodePtr>& parts, const std::filesystem::path& path, Draft& draft) {
    if (parts.empty()) {
        throw Error("Nothing exported: no part is visible.");
    }
    const std::string what =
        parts.size() == 1 ? parts.front()->name : fmt::format("the union of {} parts", parts.size());
    const auto [body, joined] = unionOf(parts, draft);
    if (body.empty()) {
        throw Error("Nothing exported: {} is empty.", what);
    }
    draft.context.throwIfCancelled();
    saveBody(body, path);
    Message message{Severity::Note, fmt::format("Exported {} to {}.", what, path.filename().string())};
    if (joined) {
        message.severity = Severity::Warning;
        message.text += " Parts that touch were joined. To export one alone, select it and choose Export Selection.";
    }
    draft.messages.push_back(std::move(message));
}

}  // namespace

Command importFiles(std::vector<std::filesystem::path> paths) {
    return {"Import", [paths = std::move(paths)](Draft& draft) {
                Selection imported;
                std::string firstFailure;
                for (const std::filesystem::path& path : paths) {
                    try {
                        std::ranges::copy(importFile(path, draft), std::back_inserter(imported));
                    } catch (const Error& error) {
                        draft.messages.push_back({Severity::Failure, error.what()});
                        firstFailure = firstFailure.empty() ? error.what() : firstFailure;
                    }
                }
                if (imported.empty()) {
                    throw Error("{}{}", firstFailure, paths.size() > 1 ? " No other file could be read either." : "");
                }
                draft.select(imported);
            }};
}

Command exportFile(Selection selection, std::filesystem::path path) {
    return {.title = "Export",
            .apply =
                [selection = std::move(selection), path = std::move(path)](Draft& draft) {
                    const Document& document = draft.document;
                    exportParts(selection.empty() ? document.visibleParts() : document.partsOf(selection), path, draft);
                },
            .kind = CommandKind::WriteFile};
}

Command exportDrawing(const Camera& camera, bool hiddenEdges, std::filesystem::path path) {
    return {.title = "Export Drawing",
            .apply =
                [camera, hiddenEdges, path = std::move(path)](Draft& draft) {
                    std::vector<Subject> subjects;
                    for (const auto& [node, world, hidden] : draft.document.placedParts()) {
                        if (!hidden) {
                            subjects.push_back({node->name, draft.evaluator.body(node), world});
                        }
                    }
                    const Drawing drawing = occult(subjects, camera, {hiddenEdges}, draft.context);
                    if (std::ranges::all_of(drawing.figures,
                                            [](const DrawnBody& figure) { return figure.visible.empty(); })) {
                        throw Error("Nothing exported: no edge is in view. Press Home to see everything.");
                    }
                    writeFile(path, svgOf(drawing));
                    draft.messages.push_back(
                        {Severity::Note, fmt::format("Exported this view to {}{}.", path.filename().string(),
                                                     drawing.trueScale ? ", at true scale" : "")});
                },
            .kind = CommandKind::WriteFile};
}

}  // namespace pinion
