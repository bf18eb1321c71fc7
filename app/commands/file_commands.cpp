#include "app/commands/file_commands.h"

#include "app/commands/clipboard_commands.h"
#include "app/commands/new_part.h"
#include "app/document/storage/designs.h"
#include "app/document/storage/solid_files.h"
#include "modeler/formats/files.h"
#include "render/drawing/occult.h"
#include "render/drawing/svg.h"

namespace pinion {
namespace {

/// Each sentence has a space before it. Only the first few objects are listed.
std::string repairsInWords(std::span<const LoadedObject> objects) {
    constexpr std::size_t mostListed = 3;
    std::string text;
    std::size_t mended = 0;
    for (const auto& [name, solid, color] : objects) {
        if (!solid.repairs.empty() && ++mended <= mostListed) {
            text += objects.size() > 1 ? fmt::format(" {}:", name) : "";
            for (const Repair& repair : solid.repairs) {
                text.append(" ").append(repair.sentence);
            }
        }
    }
    return mended > mostListed ? fmt::format("{} In all, {} parts were mended.", text, mended) : text;
}

Selection importMesh(const std::filesystem::path& path, Draft& draft) {
    const std::vector<LoadedObject> objects = loadObjects(path, draft.context);
    const std::string file = path.filename().string();
    Selection parts;
    Remedy show;
    for (const auto& [name, solid, color] : objects) {
        if (!solid.body.empty()) {
            Node node = newPart(draft.document, name, {.stored = solid});
            node.color = color.isSet() ? color : node.color;
            parts.push_back(node.id);
            if (!solid.repairs.empty() && show.selects.empty()) {
                show = {"Show", {"showRepairs"}, {node.id}};
            }
            draft.document.add(shareCentered(std::move(node), draft.evaluator));
        }
    }
    if (parts.empty()) {
        throw Error("{} holds no solid.", file);
    }
    if (const std::string repairs = repairsInWords(objects); !repairs.empty()) {
        draft.messages.push_back({Severity::Warning, file + " was mended." + repairs, show});
    }
    return parts;
}

Selection importFile(const std::filesystem::path& path, Draft& draft) {
    if (const DesignFormat* design = designFormatOf(path)) {
        const Document source = design->read(path, draft.context);
        if (source.roots().empty()) {
            throw Error("{} holds no part.", path.filename().string());
        }
        return addCopies(source, draft.document);
    }
    return importMesh(path, draft);
}

/// Where they stand in the world. Those that are empty are left out.
std::vector<NamedBody> objectsToExport(const std::vector<NodePtr>& parts, Draft& draft) {
    if (parts.empty()) {
        throw Error("Nothing exported: no part is visible.");
    }
    std::vector<NamedBody> objects;
    for (const NodePtr& part : parts) {
        if (const Body body = draft.worldBody(part->id); !body.empty() || body.everted()) {
            objects.push_back({part->name, body, part->color});
        }
    }
    if (objects.empty()) {
        throw Error("Nothing exported: {} is empty.", parts.size() == 1 ? parts.front()->name : "every part");
    }
    return objects;
}

Message exportTogether(std::span<const NamedBody> objects, const std::filesystem::path& path,
                       const SaveOptions& options, const Context& context) {
    saveParts(objects, path, options, context);
    const std::string many =
        fmt::format("{}{} parts", formatOf(path).keepsObjects ? "" : "the union of ", objects.size());
    return {Severity::Note, fmt::format("Exported {} to {}.", objects.size() == 1 ? objects.front().name : many,
                                        path.filename().string())};
}

Message exportApart(std::span<const NamedBody> objects, const std::filesystem::path& path, const SaveOptions& options,
                    const Context& context) {
    const std::vector<std::filesystem::path> paths = saveEachPart(objects, path, options, context);
    const std::string first = paths.front().filename().string();
    return {Severity::Note,
            paths.size() == 1 ? fmt::format("Exported {} to {}.", objects.front().name, first)
                              : fmt::format("Exported {} parts to a file each, the first to {}.", paths.size(), first)};
}

std::vector<NodePtr> partsToExport(const Document& document, const Selection& selection) {
    return selection.empty() ? document.visibleParts() : document.partsOf(selection);
}

Command exporting(Selection selection, std::filesystem::path path, const SaveOptions& options,
                  decltype(exportTogether)* write) {
    return {.title = "Export",
            .apply =
                [selection = std::move(selection), path = std::move(path), options, write](Draft& draft) {
                    const auto objects = objectsToExport(partsToExport(draft.document, selection), draft);
                    draft.messages.push_back(write(objects, path, options, draft.context));
                },
            .kind = CommandKind::WriteFile};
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

Command exportFile(Selection selection, std::filesystem::path path, const SaveOptions& options) {
    return exporting(std::move(selection), std::move(path), options, exportTogether);
}

Command exportEachPart(Selection selection, std::filesystem::path path, const SaveOptions& options) {
    return exporting(std::move(selection), std::move(path), options, exportApart);
}

std::vector<std::filesystem::path> filesForEachPart(const Document& document, const Selection& selection,
                                                    const std::filesystem::path& path) {
    std::vector<std::string> names;
    std::ranges::transform(partsToExport(document, selection), std::back_inserter(names), &Node::name);
    return pathsForParts(path, names);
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
