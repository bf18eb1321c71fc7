#include "app/document/storage/solid_files.h"

#include "app/document/evaluator.h"
#include "app/document/part_colors.h"
#include "app/document/storage/designs.h"
#include "app/document/storage/document_format.h"
#include "modeler/boolean/bin.h"
#include "modeler/formats/formats.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/edits.h"

namespace pinion {
namespace {

std::vector<LoadedPart> visiblePartsIn(const std::filesystem::path& path, const Context& context) {
    const Document document = designFormatOf(path)->read(path, context);
    ResultCache cache;
    Evaluator evaluator(cache, context);
    std::vector<LoadedPart> parts;
    try {
        for (const auto& [node, world, hidden] : document.placedParts()) {
            if (!hidden) {
                parts.push_back({node->name, evaluator.body(node), world, node->color});
            }
        }
    } catch (const Error& error) {
        throw Error("{}: {}", path.string(), error.what());
    }
    return parts;
}

MendedBody loadWithWarnings(const std::filesystem::path& path, const Context& context) {
    MendedBody loaded = loadSolid(path, context);
    for (const Repair& repair : loaded.repairs) {
        context.warn(fmt::format("{}: {}", path.string(), repair.sentence));
    }
    return loaded;
}

void saveSolid(const Value& body, const std::filesystem::path& path, const Context& context) {
    requireSolidFormat(path);
    if (!isDocumentPath(path)) {
        saveBody(body.body(), path);
        return;
    }
    SavedDocument saved;
    saved.document.add(share({.id = 1,
                              .name = path.stem().string(),
                              .color = partColors.front(),
                              .placement = {.pivot = body.body().empty() ? Vec3(0) : boundsOf(body.body()).center()},
                              .recipe = {.stored = body}}));
    writeDocument(saved, path, context);
}

}  // namespace

void requireSolidFormat(const std::filesystem::path& path) {
    if (!isDocumentPath(path)) {
        formatOf(path, documentExtension);
    }
}

std::vector<LoadedPart> loadParts(const std::filesystem::path& path, const Context& context) {
    if (designFormatOf(path) != nullptr) {
        return visiblePartsIn(path, context);
    }
    return {{.name = path.stem().string(), .body = loadWithWarnings(path, context).body}};
}

MendedBody loadSolid(const std::filesystem::path& path, const Context& context) {
    if (designFormatOf(path) == nullptr) {
        requireSolidFormat(path);
        return loadBody(path, context);
    }
    std::vector<Body> bodies;
    for (const LoadedPart& part : visiblePartsIn(path, context)) {
        bodies.push_back(part.placement == Transform{} ? part.body : transformed(part.body, part.placement));
    }
    if (bodies.size() > 1) {
        return {bun(bodies, context), {}};
    }
    return {bodies.empty() ? Body() : bodies.front(), {}};
}

const Operation& loadOperation() {
    static const Operation load{
        .id = "load",
        .description = "Reads a file as one body.",
        .parameters = {{"path", "File", ParameterKind::Text}},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return loadWithWarnings(args["path"].text(), context);
        },
    };
    return load;
}

const Operation& saveOperation() {
    static const Operation save{
        .id = "save",
        .description = "Writes a body in the format that the file's extension names.",
        .parameters = {{"body", "Body", ParameterKind::Body}, {"path", "File", ParameterKind::Text}},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            saveSolid(args["body"], args["path"].text(), context);
            return {};
        },
    };
    return save;
}

}  // namespace pinion
