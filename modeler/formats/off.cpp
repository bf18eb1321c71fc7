#include "modeler/formats/off.h"

#include <array>
#include <charconv>
#include <optional>

#include "modeler/formats/text_reader.h"
#include "modeler/surface/to_mesh.h"

namespace pinion {
namespace {

/// A last line that starts so states the precision. It is written only where the digits would suggest a coarser one.
constexpr std::string_view precisionNote = "\n# precision ";

struct OffHeader {
    Index vertices = 0;
    Index faces = 0;
    bool homogeneous = false;
};

void requireOffLine(TextReader& reader, std::string_view what) {
    if (!reader.nextLine()) {
        reader.fail(fmt::format("The file ends before {}.", what));
    }
}

/// Reads [ST][C][N][4][n]OFF, which is optional and may have the counts stuck to it. Returns the prefixes.
std::string_view readOffKeyword(TextReader& reader) {
    const std::string_view word = reader.word();
    const std::size_t prefixLength = std::min(word.find_first_not_of("STCN4stcn"), word.size());
    if (matchesKeyword(word.substr(prefixLength, 3), "off")) {
        reader.putBack(word.substr(prefixLength + 3));
        return word.substr(0, prefixLength);
    }
    if (word.find_first_not_of("0123456789") != std::string_view::npos) {
        reader.failExpecting("the keyword OFF", word);
    }
    reader.putBack(word);
    return {};
}

OffHeader readOffHeader(TextReader& reader) {
    const auto readOnAnyLine = [&](std::string_view what) {
        if (!reader.hasWord()) {
            requireOffLine(reader, what);
        }
        return reader.index(what);
    };
    requireOffLine(reader, "the keyword OFF");
    const std::string_view prefixes = readOffKeyword(reader);
    const std::string_view following = reader.word();
    if (matchesKeyword(following, "binary")) {
        reader.fail("Binary OFF is not supported. Save the file as text.");
    }
    reader.putBack(following);
    if (prefixes.ends_with('n') && readOnAnyLine("the number of dimensions") != 3) {
        reader.fail("Only three dimensions are supported.");
    }
    return {.vertices = readOnAnyLine("the number of vertices"),
            .faces = readOnAnyLine("the number of faces"),
            .homogeneous = prefixes.find('4') != std::string_view::npos};
}

void readOffVertices(TextReader& reader, const OffHeader& header, Mesh& mesh) {
    PrecisionGauge gauge;
    for (Index done = 0; done < header.vertices; ++done) {
        if (!reader.nextLine()) {
            reader.fail(fmt::format("The file ends after {} of its {} vertices.", done, header.vertices));
        }
        Vec3 point = reader.point(gauge);
        if (header.homogeneous) {
            point /= reader.number("a fourth coordinate");
            if (!isWithinLimit(point)) {
                reader.fail("The fourth coordinate puts the vertex at infinity.");
            }
        }
        mesh.points.push_back(point);
    }
    mesh.precision = gauge.precision();
}

/// Three or four whole numbers run to 255, and fractions to 1. One number is a place in a map that no file holds.
Color readOffColor(TextReader& reader) {
    const std::array words{reader.word(), reader.word(), reader.word(), reader.word()};
    if (words[2].empty()) {
        return {};
    }
    const auto valueOf = [&](std::string_view word) { return reader.toNumber(word, "a colour component"); };
    const bool isBright = std::max({valueOf(words[0]), valueOf(words[1]), valueOf(words[2])}) > 1;
    const bool hasFraction = std::ranges::any_of(
        words, [](std::string_view word) { return word.find_first_of(".eE") != std::string_view::npos; });
    const double scale = hasFraction && !isBright ? 255 : 1;
    const auto channel = [&](std::string_view word) {
        return static_cast<std::uint8_t>(word.empty() ? 255 : std::round(std::clamp(valueOf(word) * scale, 0., 255.)));
    };
    return {channel(words[0]), channel(words[1]), channel(words[2]), channel(words[3])};
}

void readOffFace(TextReader& reader, Mesh& mesh) {
    const Index corners = reader.index("the number of a face's vertices");
    if (corners < 3) {
        return;  // Some programs list points and edges among the faces.
    }
    for (Index corner = 0; corner < corners; ++corner) {
        const Index vertex = reader.index("a vertex index");
        if (vertex >= mesh.points.size()) {
            reader.fail(fmt::format("There is no vertex {}: the file has {}, from 0.", vertex, mesh.points.size()));
        }
        mesh.faces.push(vertex);
    }
    mesh.faces.endRow();
    if (const Color color = readOffColor(reader); color.isSet() || !mesh.colors.empty()) {
        mesh.colors.resize(mesh.faces.size());
        mesh.colors.back() = color;
    }
}

/// A list of edges may follow the faces, but one more face shows that the count is wrong.
void refuseUncountedFaces(TextReader& reader, const OffHeader& header) {
    while (reader.nextLine()) {
        const std::array words{reader.word(), reader.word(), reader.word(), reader.word()};
        if (!words.back().empty() && words[0] != "2") {
            reader.fail(fmt::format("The file goes on after the {} faces that it announces.", header.faces));
        }
    }
}

std::optional<double> statedPrecision(std::string_view text) {
    constexpr std::size_t longestNote = 64;
    text.remove_prefix(text.size() - std::min(text.size(), longestNote));
    const std::size_t start = text.rfind(precisionNote);
    if (start == std::string_view::npos) {
        return std::nullopt;
    }
    double precision = -1;
    std::from_chars(text.data() + start + precisionNote.size(), text.data() + text.size(), precision);
    return precision >= 0 && precision <= coordinateLimit ? std::optional(precision) : std::nullopt;
}

/// Appends the shortest spelling that reads back exactly, and returns it.
template <class Number>
std::string_view appendNumber(std::string& text, Number number) {
    std::array<char, 32> digits{};
    const std::size_t start = text.size();
    text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr);
    return std::string_view(text).substr(start);
}

void appendOffFace(std::string& text, std::span<const Index> vertices, Color color) {
    appendNumber(text, vertices.size());
    for (const Index vertex : vertices) {
        text += ' ';
        appendNumber(text, vertex);
    }
    if (color.isSet()) {
        text += fmt::format(" {} {} {} {}", color.red, color.green, color.blue, color.alpha);
    }
    text += '\n';
}

}  // namespace

Mesh readOff(std::string_view bytes) {
    TextReader reader(bytes);
    const OffHeader header = readOffHeader(reader);
    Mesh mesh;
    readOffVertices(reader, header, mesh);
    for (Index done = 0; done < header.faces; ++done) {
        if (!reader.nextLine()) {
            reader.fail(fmt::format("The file ends after {} of its {} faces.", done, header.faces));
        }
        readOffFace(reader, mesh);
    }
    refuseUncountedFaces(reader, header);
    if (mesh.faces.empty() && !mesh.points.empty()) {
        throw Error("The file has points but no faces.");
    }
    mesh.precision = statedPrecision(reader.text()).value_or(mesh.precision);
    return mesh;
}

std::string writeOff(const Body& body) {
    const Mesh mesh = toMesh(body, MeshFaces::Convex);
    const std::size_t edges = mesh.faces.items().size() / 2;
    std::string text = fmt::format("OFF\n{} {} {}\n", mesh.points.size(), mesh.faces.size(), edges);
    PrecisionGauge gauge;
    for (const Vec3& point : mesh.points) {
        for (int axis = 0; axis < 3; ++axis) {
            gauge.add(point[axis], appendNumber(text, point[axis]));
            text += axis < 2 ? ' ' : '\n';
        }
    }
    for (const Index face : indicesOf(mesh.faces)) {
        appendOffFace(text, mesh.faces[face], mesh.colors.empty() ? Color{} : mesh.colors[face]);
    }
    if (gauge.precision() > body.precision()) {
        text += fmt::format("{}{}\n", precisionNote.substr(1), body.precision());
    }
    return text;
}

}  // namespace pinion
