#include "modeler/formats/formats.h"

#include <algorithm>
#include <array>
#include <fstream>

#include "modeler/analysis/measures.h"
#include "modeler/boolean/bin.h"
#include "modeler/formats/named_file.h"
#include "modeler/formats/obj.h"
#include "modeler/formats/objects.h"
#include "modeler/formats/off.h"
#include "modeler/formats/ply.h"
#include "modeler/formats/recognize.h"
#include "modeler/formats/stl.h"
#include "modeler/formats/text_reader.h"
#include "modeler/formats/three_mf.h"
#include "modeler/topology/edits.h"

namespace pinion {
namespace {

struct MeshInput {
    std::string_view bytes;
    const std::filesystem::path& path;
    const Context& context;
};

struct MeshOutput {
    std::span<const NamedBody> objects;  ///< One, unless the format keeps objects.
    const std::filesystem::path& path;
    Encoding encoding;
    const Context& context;
};

struct MeshBytes {
    std::string bytes;
    std::string materials{};  ///< For a file beside it, if not empty.
};

/// A new format needs only a row of these.
struct FormatCodec {
    Format format;
    bool (*isPlainly)(std::string_view bytes);
    MeshFile (*read)(const MeshInput&);
    MeshBytes (*write)(const MeshOutput&);
    bool (*mayBe)(std::string_view bytes) = nullptr;  ///< For a file whose name is of no help either.
};

/// A library from another program may serve other files too, and holds more than Pinion would write back.
std::filesystem::path materialsPathFor(std::filesystem::path path) {
    std::string firstLine(objSignature.size(), ' ');
    std::error_code unknown;
    if (!is_regular_file(path.replace_extension(".mtl"), unknown)) {
        return path;
    }
    std::ifstream(path).read(firstLine.data(), std::ssize(firstLine));
    return firstLine == objSignature ? path : path.replace_extension(".colors.mtl");
}

/// Files often name their materials by a path on another computer, and none may lead Pinion out of its own folder.
CompanionReader companionsOf(const std::filesystem::path& path) {
    return [folder = path.parent_path()](std::string_view name) -> std::optional<std::string> {
        constexpr std::uint64_t largest = 64U << 20U;
        try {
            return readFile(folder / name.substr(name.find_last_of("/\\") + 1), largest);
        } catch (const Error&) {
            return std::nullopt;
        }
    };
}

constexpr std::array allEncodings{Encoding::Binary, Encoding::Text, Encoding::BigEndian};
constexpr std::span<const Encoding> onlyText = std::span(allEncodings).subspan(1, 1);

constexpr std::array codecTable{
    FormatCodec{{".stl", "STL", std::span(allEncodings).first(2), false, false},
                isPlainlyStl,
                [](const MeshInput& in) { return readStl(in.bytes, in.context); },
                [](const MeshOutput& out) {
                    return MeshBytes{
                        writeStl(out.objects.front().body, out.encoding, out.objects.front().name, out.context)};
                },
                mayBeStl},
    FormatCodec{{".3mf", "3MF", std::span(allEncodings).first(1), true, true},
                [](std::string_view bytes) { return bytes.starts_with("PK\x03\x04"); },
                [](const MeshInput& in) { return readThreeMf(in.bytes, in.context); },
                [](const MeshOutput& out) { return MeshBytes{writeThreeMf(out.objects, out.context)}; }},
    FormatCodec{{".obj", "OBJ", onlyText, true, true},
                isPlainlyObj,
                [](const MeshInput& in) { return readObj(in.bytes, companionsOf(in.path), in.context); },
                [](const MeshOutput& out) {
                    ObjTexts texts = writeObj(out.objects, materialsPathFor(out.path).filename().string(), out.context);
                    return MeshBytes{std::move(texts.geometry), std::move(texts.materials)};
                }},
    FormatCodec{{".ply", "PLY", allEncodings, false, true},
                [](std::string_view bytes) { return matchesKeyword(firstWordOf(bytes), "ply"); },
                [](const MeshInput& in) { return MeshFile{readPly(in.bytes, in.context)}; },
                [](const MeshOutput& out) {
                    return MeshBytes{
                        writePly(out.objects.front().body, out.encoding, out.objects.front().color, out.context)};
                }},
    FormatCodec{{".off", "OFF", onlyText, false, true},
                isPlainlyOff,
                [](const MeshInput& in) { return MeshFile{readOff(in.bytes, in.context)}; },
                [](const MeshOutput& out) {
                    return MeshBytes{writeOff(out.objects.front().body, out.objects.front().color, out.context)};
                },
                mayBeOff},
};

constexpr auto formatTable = [] {
    std::array<Format, codecTable.size()> table{};
    std::ranges::transform(codecTable, table.begin(), &FormatCodec::format);
    return table;
}();

template <class Test>
const FormatCodec* codecWhere(Test test) {
    const auto* found = std::ranges::find_if(codecTable, test);
    return found == codecTable.end() ? nullptr : found;
}

const FormatCodec* codecWithExtension(std::string_view extension) {
    return codecWhere([&](const FormatCodec& codec) { return matchesKeyword(extension, codec.format.extension); });
}

/// As in "a, b or c".
template <class Items, class WordOf>
std::string choiceOf(const Items& items, WordOf wordOf, std::string_view last = {}) {
    std::vector<std::string_view> words;
    std::ranges::transform(items, std::back_inserter(words), wordOf);
    if (!last.empty()) {
        words.push_back(last);
    }
    std::string text(words.front());
    for (std::size_t k = 1; k < words.size(); ++k) {
        text.append(k + 1 == words.size() ? " or " : ", ").append(words[k]);
    }
    return text;
}

std::string_view encodingInWords(Encoding encoding) {
    constexpr std::array<std::string_view, allEncodings.size()> names{"binary", "text", "big-endian"};
    return names.at(static_cast<std::size_t>(encoding));
}

const FormatCodec& codecToRead(std::string_view bytes, const std::filesystem::path& path) {
    if (bytes.empty()) {
        throw Error("The file is empty.");
    }
    if (const FormatCodec* shown = codecWhere([&](const FormatCodec& each) { return each.isPlainly(bytes); })) {
        return *shown;
    }
    refuseKnownStrangers(bytes);
    const FormatCodec* codec = codecWithExtension(path.extension().string());
    if (codec == nullptr) {
        codec = codecWhere([&](const FormatCodec& each) { return each.mayBe != nullptr && each.mayBe(bytes); });
    }
    if (codec == nullptr) {
        throw Error("The format is unknown. This is not {}.", choiceOf(formatTable, &Format::name));
    }
    return *codec;
}

Color takeSharedColor(Mesh& mesh) {
    const Color first = mesh.colors.empty() ? Color{} : mesh.colors.front();
    if (first.alpha != UINT8_MAX || std::ranges::count(mesh.colors, first) != std::ssize(mesh.colors)) {
        return {};
    }
    mesh.colors.clear();
    return first;
}

/// With `keepColors`, faces without a colour take their object's.
NamedBody unitedObjects(std::span<const NamedBody> objects, bool keepColors, const Context& context) {
    if (objects.size() <= 1) {
        return objects.empty() ? NamedBody{} : objects.front();
    }
    std::vector<Body> bodies;
    double area = 0;
    for (const NamedBody& object : objects) {
        area += measuresOf(object.body).area;
        Body& body = bodies.emplace_back(object.body);
        for (const FaceId face : object.body.faces()) {
            if (keepColors && object.color.isSet() && !body.color(face).isSet()) {
                paint(body, face, object.color);
            }
        }
    }
    const Body united = bun(bodies, context);
    if (constexpr double rounding = 1e-9; measuresOf(united).area < area * (1 - rounding)) {
        context.warn("Parts that touch were joined. To keep them apart, write 3MF, OBJ or a file for each part.");
    }
    return {.body = united};
}

MendedBody mendedFrom(const std::filesystem::path& path, Mesh mesh, const Context& context) {
    return aboutFile(path, context, [&](const Context& named) { return fromMesh(std::move(mesh), named); });
}

}  // namespace

std::span<const Format> formats() {
    return formatTable;
}

const Format& formatOf(const std::filesystem::path& path, std::string_view alsoKnown) {
    const FormatCodec* codec = codecWithExtension(path.extension().string());
    if (codec == nullptr) {
        throw Error("{}: The format is unknown. The name must end in {}.", path.string(),
                    choiceOf(formatTable, &Format::extension, alsoKnown));
    }
    return codec->format;
}

SaveOptions SaveOptions::withEncoding(std::string_view name) {
    const auto* found = std::ranges::find(allEncodings, name, encodingInWords);
    if (found == allEncodings.end() && !name.empty()) {
        throw Error("The encoding must be {}, not {}.", choiceOf(allEncodings, encodingInWords), quotedWord(name));
    }
    return name.empty() ? SaveOptions{} : SaveOptions{*found};
}

MeshFile loadMeshFile(const std::filesystem::path& path, const Context& context) {
    context.progress("Reading", 0.0);
    return readNamingFile(path, largestMeshFile, context, [&](std::string_view bytes, const Context& named) {
        return codecToRead(bytes, path).read({bytes, path, named});
    });
}

Mesh loadMesh(const std::filesystem::path& path, const Context& context) {
    return loadMeshFile(path, context).mesh;
}

MendedBody loadBody(const std::filesystem::path& path, const Context& context) {
    return mendedFrom(path, loadMesh(path, context), context);
}

std::vector<LoadedObject> loadObjects(const std::filesystem::path& path, const Context& context) {
    std::vector<LoadedObject> objects;
    MeshFile file = loadMeshFile(path, context);
    const auto divide = [&](const Context& named) { return meshesOfObjects(std::move(file), named); };
    for (auto& [name, mesh] : aboutFile(path, context, divide)) {
        const Color color = takeSharedColor(mesh);
        objects.push_back(
            {name.empty() ? path.stem().string() : name, mendedFrom(path, std::move(mesh), context), color});
    }
    return objects;
}

void saveObjects(std::span<const NamedBody> objects, const std::filesystem::path& path, const SaveOptions& options,
                 const Context& context) {
    const Format& format = formatOf(path);
    const MeshBytes written = aboutFile(path, context, [&](const Context& named) {
        if (options.encoding && std::ranges::count(format.encodings, *options.encoding) == 0) {
            throw Error("The encoding of {} can only be {}.", format.name, choiceOf(format.encodings, encodingInWords));
        }
        if (std::ranges::any_of(objects, &Body::everted, &NamedBody::body)) {
            throw Error("An everted body has no end, so no file can hold it. Evert it again first.");
        }
        const NamedBody united = format.keepsObjects ? NamedBody{} : unitedObjects(objects, format.keepsColors, named);
        return codecWithExtension(format.extension)
            ->write({format.keepsObjects ? objects : std::span(&united, 1), path,
                     options.encoding.value_or(format.encodings.front()), named});
    });
    context.throwIfCancelled();
    writeFile(path, written.bytes);
    if (!written.materials.empty()) {
        try {
            writeFile(materialsPathFor(path), written.materials);
        } catch (const Error& error) {
            context.warn(fmt::format("{} The shape was saved, but not its colours.", error.what()));
        }
    }
}

void saveBody(const Body& body, const std::filesystem::path& path, const Context& context) {
    saveObjects(std::array{NamedBody{path.stem().string(), body}}, path, {}, context);
}

}  // namespace pinion
