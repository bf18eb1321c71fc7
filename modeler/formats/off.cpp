#include "modeler/formats/off.h"

#include <array>

#include "modeler/formats/recognize.h"
#include "modeler/formats/text_reader.h"
#include "modeler/formats/text_writer.h"
#include "modeler/surface/to_mesh.h"

namespace pinion {
namespace {

constexpr std::string_view offPrefixes = "STCN4stcn";

struct OffHeader {
    Index vertices = 0;
    Index faces = 0;
    bool homogeneous = false;
    bool hasNormals = false;
    bool hasColors = false;
};

void requireOffLine(TextReader& reader, std::string_view what) {
    if (!reader.nextLine()) {
        reader.fail(fmt::format("The file ends before {}.", what));
    }
}

/// Reads [ST][C][N][4][n]OFF, which is optional and may have the counts stuck to it. Returns the prefixes.
std::string_view readOffKeyword(TextReader& reader) {
    const std::string_view word = reader.word();
    const std::size_t prefixLength = std::min(word.find_first_not_of(offPrefixes), word.size());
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
            .homogeneous = prefixes.find('4') != std::string_view::npos,
            .hasNormals = prefixes.find('N') != std::string_view::npos,
            .hasColors = prefixes.find_first_of("Cc") != std::string_view::npos};
}

/// Anything but three numbers, such as a place in a colour map, gives no colour.
void readOffVertexColor(TextReader& reader, const OffHeader& header, Index vertex, VertexColors& colors) {
    for (int skipped = 0; header.hasNormals && skipped < 3; ++skipped) {
        reader.word();
    }
    const auto component = [&] { return reader.asNumber(reader.word()).value_or(-1); };
    colors.set(vertex, Vec3{component(), component(), component()});
}

void readOffVertices(TextReader& reader, const OffHeader& header, Mesh& mesh, VertexColors& colors) {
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
        MeshSize::of(mesh).requireWithin(largestMesh);
        if (header.hasColors) {
            readOffVertexColor(reader, header, done, colors);
        }
    }
    mesh.precision = gauge.precision();
}

/// Reads faces' colours, which run to 255 or, as fractions, to 1.
class OffColorReader {
public:
    Color read(TextReader& reader, Index face) {
        const std::array words{reader.word(), reader.word(), reader.word(), reader.word()};
        if (words[1].empty()) {
            if (!words[0].empty()) {
                reader.toNumber(words[0], "a colour in numbers");  // A place in a map that no file holds.
            }
            return {};
        }
        const Vec3 rgb{component(reader, words[0]), component(reader, words[1]), component(reader, words[2])};
        const double alpha = words[3].empty() ? 255 : component(reader, words[3]);
        const bool hasPoint = std::ranges::any_of(
            words, [](std::string_view word) { return word.find_first_of(".eE") != std::string_view::npos; });
        if (std::max({rgb[0], rgb[1], rgb[2]}) > 1 || (!hasPoint && !words[3].empty() && alpha > 1)) {
            sawBytes_ = true;
            return rounded(rgb, hasPoint && alpha <= 1 ? alpha * 255 : alpha);
        }
        if (hasPoint) {
            sawFractions_ = true;
        } else {
            doubtful_.emplace_back(face, rounded(rgb, alpha));
        }
        return rounded(rgb * 255.0, alpha > 1 ? alpha : alpha * 255);
    }

    /// Colours of only 0 and 1 were read as fractions, which is wrong if all the file's others run to 255.
    void settle(Mesh& mesh) const {
        if (sawBytes_ && !sawFractions_) {
            mesh.colors.resize(mesh.faces.size());
            for (const auto& [face, asBytes] : doubtful_) {
                mesh.colors[face] = asBytes;
            }
        }
    }

private:
    static double component(TextReader& reader, std::string_view word) {
        constexpr std::string_view what = "a colour component from 0 to 255";
        const double value = reader.toNumber(word, what);
        if (value < 0 || value > 255) {
            reader.failExpecting(what, word);
        }
        return value;
    }

    static Color rounded(const Vec3& rgb, double alpha) {
        const auto channel = [](double value) { return static_cast<std::uint8_t>(std::round(value)); };
        return {channel(rgb[0]), channel(rgb[1]), channel(rgb[2]), channel(alpha)};
    }

    std::vector<std::pair<Index, Color>> doubtful_;
    bool sawBytes_ = false;
    bool sawFractions_ = false;
};

void readOffFace(TextReader& reader, OffColorReader& colors, MeshFile& file) {
    Mesh& mesh = file.mesh;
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
    file.endFace(colors.read(reader, mesh.faces.size()));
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

bool isPlainlyOff(std::string_view bytes) {
    std::string word = firstWordOf(bytes);
    word.erase(0, word.find_first_not_of(offPrefixes));
    return matchesKeyword(word.substr(0, 3), "off") && word.find_first_not_of("0123456789", 3) == std::string::npos;
}

bool mayBeOff(std::string_view bytes) {
    const std::vector<std::string> words = firstWordsOf(bytes);
    return words.size() == 3 &&
           std::ranges::all_of(words, [](const auto& word) { return parsed<Index>(word).has_value(); });
}

Mesh readOff(std::string_view bytes, const Context& context) {
    TextReader reader(bytes, context);
    const OffHeader header = readOffHeader(reader);
    MeshFile file;
    VertexColors vertexColors;
    readOffVertices(reader, header, file.mesh, vertexColors);
    OffColorReader colors;
    for (Index done = 0; done < header.faces; ++done) {
        if (!reader.nextLine()) {
            reader.fail(fmt::format("The file ends after {} of its {} faces.", done, header.faces));
        }
        readOffFace(reader, colors, file);
    }
    refuseUncountedFaces(reader, header);
    reader.requireClearCommas();
    file.finish();
    colors.settle(file.mesh);
    vertexColors.applyTo(file.mesh);
    file.mesh.precision = precisionInLastLine(reader.text()).value_or(file.mesh.precision);
    return std::move(file.mesh);
}

std::string writeOff(const Body& body, Color color, const Context& context) {
    Mesh mesh = toMesh(body, MeshFaces::Convex);
    fillColors(mesh, color);
    const std::size_t edges = mesh.faces.items().size() / 2;
    std::string text = fmt::format("OFF\n{} {} {}\n", mesh.points.size(), mesh.faces.size(), edges);
    PrecisionGauge gauge;
    appendPoints(text, mesh.points, {"", " ", " ", "\n"}, gauge);
    for (const Index face : indicesOf(mesh.faces)) {
        context.progress("Saving", face, mesh.faces.size());
        appendOffFace(text, mesh.faces[face], mesh.colors.empty() ? Color{} : mesh.colors[face]);
    }
    if (gauge.precision() > body.precision()) {
        text += fmt::format("# {}{}\n", precisionComment, body.precision());
    }
    return text;
}

}  // namespace pinion
