#include "app/document/storage/solid_files.h"

#include <QString>
#include <set>

#include "app/document/evaluator.h"
#include "app/document/part_colors.h"
#include "app/document/storage/designs.h"
#include "app/document/storage/document_format.h"
#include "modeler/boolean/bin.h"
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

void warnOfRepairs(const MendedBody& loaded, const std::string& subject, const Context& context) {
    for (const Repair& repair : loaded.repairs) {
        context.warn(fmt::format("{}: {}", subject, repair.sentence));
    }
}

MendedBody loadWithWarnings(const std::filesystem::path& path, const Context& context) {
    MendedBody loaded = loadSolid(path, context);
    warnOfRepairs(loaded, path.string(), context);
    return loaded;
}

void saveAsDocument(std::span<const NamedBody> objects, const std::filesystem::path& path, const Context& context) {
    SavedDocument saved;
    for (const auto& [name, body, color] : objects) {
        const NodeId id = saved.document.newId();
        saved.document.add(share({.id = id,
                                  .name = name,
                                  .color = color.isSet() ? color : partColors.at((id - 1) % partColors.size()),
                                  .placement = {.pivot = body.empty() ? Vec3(0) : boundsOf(body).center()},
                                  .recipe = {.stored = body}}));
    }
    writeDocument(saved, path, context);
}

/// A piece of a file's name that is safe on any system.
std::string fileNameFor(std::string_view name) {
    std::string safe = cleanName(name);
    std::ranges::replace_if(
        safe, [](char c) { return std::string_view(R"(/\:*?"<>|)").find(c) != std::string_view::npos; }, '-');
    return safe.empty() ? "Part" : safe;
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
    const std::vector<LoadedObject> objects = loadObjects(path, context);
    std::vector<LoadedPart> parts;
    for (const auto& [name, solid, color] : objects) {
        warnOfRepairs(solid, objects.size() == 1 ? path.string() : fmt::format("{}: {}", path.string(), name), context);
        parts.push_back({.name = name, .body = solid.body, .color = color});
    }
    return parts;
}

MendedBody loadSolid(const std::filesystem::path& path, const Context& context) {
    if (designFormatOf(path) == nullptr) {
        return loadBody(path, context);
    }
    std::vector<Body> bodies;
    std::ranges::transform(objectsOf(visiblePartsIn(path, context)), std::back_inserter(bodies), &NamedBody::body);
    if (bodies.size() > 1) {
        return {bun(bodies, context), {}};
    }
    return {bodies.empty() ? Body() : bodies.front(), {}};
}

std::vector<NamedBody> objectsOf(std::span<const LoadedPart> parts) {
    std::vector<NamedBody> objects;
    for (const LoadedPart& part : parts) {
        const Body placed = part.placement == Transform{} ? part.body : transformed(part.body, part.placement);
        objects.push_back({part.name, placed, part.color});
    }
    return objects;
}

void saveParts(std::span<const NamedBody> objects, const std::filesystem::path& path, const SaveOptions& options,
               const Context& context) {
    requireSolidFormat(path);
    if (!isDocumentPath(path)) {
        saveObjects(objects, path, options, context);
    } else if (options.encoding) {
        throw Error("{}: A document has no choice of encoding.", path.string());
    } else {
        saveAsDocument(objects, path, context);
    }
}

std::vector<std::filesystem::path> pathsForParts(const std::filesystem::path& path,
                                                 std::span<const std::string> names) {
    std::vector<std::filesystem::path> paths;
    std::set<QString> taken;  // Memory cards for printers do not tell letter cases apart.
    for (const std::string& name : names) {
        const std::string stem = fmt::format("{} - {}", path.stem().string(), fileNameFor(name));
        std::string own = stem;
        for (int number = 2; !taken.insert(QString::fromStdString(own).toCaseFolded()).second; ++number) {
            own = fmt::format("{} {}", stem, number);
        }
        paths.push_back(path.parent_path() / (own + path.extension().string()));
    }
    return paths;
}

std::vector<std::filesystem::path> saveEachPart(std::span<const NamedBody> objects, const std::filesystem::path& path,
                                                const SaveOptions& options, const Context& context) {
    std::vector<std::string> names(objects.size());
    std::ranges::transform(objects, names.begin(), &NamedBody::name);
    std::vector<std::filesystem::path> paths = pathsForParts(path, names);
    for (const Index k : indicesOf(objects)) {
        try {
            saveParts(objects.subspan(k, 1), paths[k], options, context);
        } catch (const Error& error) {
            throw Error("{} Written so far: {} of {} files.", error.what(), k, paths.size());
        }
    }
    return paths;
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
        .parameters = {{"body", "Body", ParameterKind::Body},
                       {"path", "File", ParameterKind::Text},
                       omissible({"encoding", "Encoding", ParameterKind::Text})},
        .gives = "void",
        .compute = [](const Arguments& args, const Context& context) -> Value {
            const std::filesystem::path path = args["path"].text();
            const Value& encoding = args["encoding"];
            saveParts(std::array{NamedBody{path.stem().string(), args["body"].body()}}, path,
                      encoding.isText() ? SaveOptions::withEncoding(encoding.text()) : SaveOptions(), context);
            return {};
        },
    };
    return save;
}

}  // namespace pinion
