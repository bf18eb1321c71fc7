#include "modeler/formats/obj.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "modeler/formats/recognize.h"
#include "modeler/formats/text_reader.h"
#include "modeler/formats/text_writer.h"
#include "modeler/surface/to_mesh.h"

namespace pinion {
namespace {

using ObjMaterials = std::map<std::string, Color, std::less<>>;

bool isObjKeyword(std::string_view word) {
    static constexpr std::array keywords{"vn", "vt", "v", "f", "s", "g", "o", "l", "p", "vp", "usemtl", "mtllib"};
    return std::ranges::any_of(keywords, [&](std::string_view keyword) { return matchesKeyword(word, keyword); });
}

std::uint8_t channelOfFraction(double fraction) {
    return static_cast<std::uint8_t>(std::round(std::clamp(fraction, 0.0, 1.0) * UINT8_MAX));
}

/// Only the diffuse colour and the opacity matter. What makes no sense is passed over, since the shape is sound
/// without.
void readObjMaterials(std::string_view bytes, ObjMaterials& materials) {
    TextReader reader(bytes);
    std::string name;
    std::uint8_t alpha = UINT8_MAX;
    while (reader.nextLine()) {
        const std::string_view keyword = reader.word();
        if (matchesKeyword(keyword, "newmtl")) {
            name = reader.restOfLine();
            alpha = UINT8_MAX;
            continue;
        }
        const std::optional<double> first = reader.asNumber(reader.word());
        if (first && matchesKeyword(keyword, "kd")) {
            const auto next = [&] { return channelOfFraction(reader.asNumber(reader.word()).value_or(*first)); };
            materials[name] = {channelOfFraction(*first), next(), next(), alpha};
        } else if (first && *first > 0 && matchesKeyword(keyword, "d")) {
            alpha = std::max<std::uint8_t>(channelOfFraction(*first), 1);
            if (const auto known = materials.find(name); known != materials.end()) {
                known->second.alpha = alpha;
            }
        }
    }
}

class ObjReader {
public:
    ObjReader(std::string_view bytes, const CompanionReader& companion, const Context& context)
        : reader_(bytes, context), companion_(companion) {
        reader_.joinContinuedLines();
    }

    MeshFile read() && {
        while (reader_.nextLine()) {
            readStatement(reader_.word());
        }
        if (highest_ > file_.mesh.points.size()) {
            reader_.failAt(highestWord_, fmt::format("There is no vertex {}: the file has {}, from 1.", highest_,
                                                     file_.mesh.points.size()));
        }
        if (file_.mesh.points.empty() && !firstStrange_.empty()) {
            reader_.failAt(firstStrange_,
                           fmt::format("This is not OBJ: it has {}, and no vertex.", quotedWord(firstStrange_)));
        }
        reader_.requireClearCommas();
        file_.finish();
        if (!sawObject_ && file_.objects.size() == 1) {
            file_.objects.clear();  // A lone group is seldom named with care.
        }
        vertexColors_.applyTo(file_.mesh);
        file_.mesh.precision = precisionInLastLine(reader_.text()).value_or(gauge_.precision());
        return std::move(file_);
    }

private:
    void readStatement(std::string_view keyword) {
        const auto is = [word = keyword](std::string_view known) { return matchesKeyword(word, known); };
        if (is("v")) {
            readVertex();
        } else if (is("f") || is("fo")) {
            readFace();
        } else if (is("o") || (is("g") && !sawObject_)) {
            sawObject_ = is("o");
            file_.beginObject(reader_.restOfLine());
        } else if (is("usemtl")) {
            const auto material = materials_.find(reader_.restOfLine());
            color_ = material == materials_.end() ? Color{} : material->second;
        } else if (is("mtllib")) {
            readLibraries(reader_.restOfLine());
        } else if (is("surf")) {
            reader_.fail("Free-form surfaces are not supported. Export the model as polygons.");
        } else if (is("call")) {
            reader_.fail("A file that calls another is not supported. Export the model as one file.");
        } else if (!isObjKeyword(keyword)) {
            passOver(keyword);
        }
    }

    /// Programs add keywords of their own, but anything else is the wreck of a line that mattered.
    void passOver(std::string_view keyword) {
        const auto isLetter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; };
        if (!std::ranges::all_of(keyword, isLetter)) {
            reader_.failExpecting(R"(a keyword such as "v" or "f")", keyword);
        }
        firstStrange_ = firstStrange_.empty() ? keyword : firstStrange_;
    }

    /// One more number is a weight, which only curves use. Three more are a colour.
    void readVertex() {
        file_.mesh.points.push_back(reader_.point(gauge_));
        MeshSize::of(file_.mesh).requireWithin(largestMesh);
        Vec3 rgb(-1);
        for (int k = 0; k < 3 && reader_.hasWord(); ++k) {
            rgb[k] = reader_.number("a weight, a colour or the end of the line");
        }
        vertexColors_.set(sizeOf(file_.mesh.points) - 1, rgb);
    }

    void readFace() {
        corners_.clear();
        for (std::string_view word = reader_.word(); !word.empty(); word = reader_.word()) {
            corners_.push_back(vertexOf(word));
            MeshSize{.corners = corners_.size()}.requireWithin(largestMesh);
        }
        if (corners_.size() >= 3) {
            std::ranges::for_each(corners_, [this](Index vertex) { file_.mesh.faces.push(vertex); });
            file_.endFace(color_);
        }
    }

    /// A negative number counts back from the latest vertex. A positive one may name one that is yet to come.
    Index vertexOf(std::string_view word) {
        const std::int64_t number = parsed<std::int32_t>(word.substr(0, word.find('/'))).value_or(0);
        const std::int64_t count = std::ssize(file_.mesh.points);
        if (number == 0) {
            reader_.failExpecting("the number of a vertex, from 1", word);
        }
        if (number < -count) {
            reader_.fail(fmt::format("There is no vertex {}: only {} come before this line.", number, count));
        }
        const auto vertex = static_cast<Index>(number < 0 ? count + number : number - 1);
        if (vertex >= highest_) {
            highest_ = vertex + 1;
            highestWord_ = word;
        }
        return vertex;
    }

    /// Spaces part several names, by the specification, but are more often within one.
    void readLibraries(std::string_view names) {
        if (!readLibrary(names)) {
            for (const auto name : std::views::split(names, ' ')) {
                readLibrary({name.begin(), name.end()});
            }
        }
    }

    bool readLibrary(std::string_view name) {
        constexpr std::size_t mostLibraries = 16;
        if (!companion_ || libraries_.size() == mostLibraries || !libraries_.insert(name).second) {
            return false;
        }
        const std::optional<std::string> bytes = companion_(name);
        try {
            readObjMaterials(bytes.value_or(""), materials_);
        } catch (const LineError&) {
            return false;
        }
        return bytes.has_value();
    }

    TextReader reader_;
    const CompanionReader& companion_;
    MeshFile file_;
    PrecisionGauge gauge_;
    VertexColors vertexColors_;
    std::set<std::string_view> libraries_;
    ObjMaterials materials_;
    Color color_;
    bool sawObject_ = false;
    std::vector<Index> corners_;
    Index highest_ = 0;
    std::string_view highestWord_;
    std::string_view firstStrange_;
};

std::string objMaterialName(Color color) {
    return color.isSet()
               ? fmt::format("color_{:02x}{:02x}{:02x}{:02x}", color.red, color.green, color.blue, color.alpha)
               : "plain";
}

std::string objLibraryOf(const std::set<Color>& colors) {
    std::string text(colors.empty() ? "" : objSignature);
    for (const Color& color : colors) {
        text += fmt::format("newmtl {}\n", objMaterialName(color));
        if (color.isSet()) {
            text += fmt::format("Kd {:.6f} {:.6f} {:.6f}\nd {:.6f}\n", color.red / 255.0, color.green / 255.0,
                                color.blue / 255.0, color.alpha / 255.0);
        }
    }
    return text;
}

}  // namespace

bool isPlainlyObj(std::string_view bytes) {
    return isObjKeyword(firstWordOf(bytes));
}

MeshFile readObj(std::string_view bytes, const CompanionReader& companion, const Context& context) {
    if (!TextReader::isText(bytes)) {
        throw Error("This is not OBJ, which is text.");
    }
    return ObjReader(bytes, companion, context).read();
}

ObjTexts writeObj(std::span<const NamedBody> bodies, std::string_view libraryName, const Context& context) {
    std::string text;
    std::set<Color> colors;
    Color current;
    PrecisionGauge gauge;
    double precision = 0;
    std::size_t firstPoint = 1;
    for (const auto& [name, body, usual] : bodies) {
        Mesh mesh = toMesh(body, MeshFaces::Convex);
        fillColors(mesh, usual);
        std::string title = cleanName(name);
        std::ranges::replace(title, '\\', '/');  // At the end of a line it would join the next.
        text += fmt::format("o {}\n", title.empty() ? "Part" : title);
        appendPoints(text, mesh.points, {"v ", " ", " ", "\n"}, gauge);
        for (const Index face : indicesOf(mesh.faces)) {
            context.progress("Saving", face, mesh.faces.size());
            const Color color = mesh.colors.empty() || !mesh.colors[face].isSet() ? Color{} : mesh.colors[face];
            if (color != current || (face == 0 && color.isSet())) {
                text += fmt::format("usemtl {}\n", objMaterialName(color));
                colors.insert(current = color);
            }
            text += 'f';
            for (const Index vertex : mesh.faces[face]) {
                text += ' ';
                appendNumber(text, firstPoint + vertex);
            }
            text += '\n';
        }
        firstPoint += mesh.points.size();
        precision = std::max(precision, body.precision());
    }
    if (gauge.precision() > precision) {
        text += fmt::format("# {}{}\n", precisionComment, precision);
    }
    text.insert(0, std::string(objSignature) + (colors.empty() ? "" : "mtllib " + std::string(libraryName) + '\n'));
    return {std::move(text), objLibraryOf(colors)};
}

}  // namespace pinion
