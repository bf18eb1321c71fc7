#include "modeler/formats/three_mf/model.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <sstream>

#include "modeler/formats/text_reader.h"

namespace pinion {
namespace {

constexpr std::string_view productionSpace = "http://schemas.microsoft.com/3dmanufacturing/production/2015/06";
constexpr std::string_view materialSpace = "http://schemas.microsoft.com/3dmanufacturing/material/2015/02";
constexpr std::string_view triangleSetSpace = "http://schemas.microsoft.com/3dmanufacturing/trianglesets/2021/07";

/// "#RRGGBB" or "#RRGGBBAA". Anything else is no colour.
Color colorOfHex(std::string_view text) {
    std::uint32_t digits = 0;
    const char* end = text.data() + text.size();
    const bool isHex = text.starts_with('#') && (text.size() == 7 || text.size() == 9) &&
                       std::from_chars(text.data() + 1, end, digits, 16).ptr == end;
    const std::uint32_t code = text.size() == 7 ? (digits << 8U) | 0xFFU : digits;
    const auto channel = [code](unsigned shift) { return static_cast<std::uint8_t>(code >> shift); };
    return isHex ? Color{channel(24), channel(16), channel(8), channel(0)} : Color{};
}

class ThreeMfModelReader {
public:
    ThreeMfModelReader(XmlReader& xml, ThreeMfTally& tally) : xml_(xml), tally_(tally) {}

    ThreeMfModel read() && {
        if (!xml_.is("model")) {
            xml_.fail("This is not a 3D model.");
        }
        requireKnownExtensions();
        readUnit();
        xml_.forEachChild([this] {
            if (xml_.is("resources")) {
                xml_.forEachChild([this] { readResource(); });
            } else if (xml_.is("build")) {
                readPlacements("item", model_.build);
            }
        });
        xml_.finish();
        return std::move(model_);
    }

private:
    void requireKnownExtensions() const {
        std::istringstream prefixes{std::string(xml_.attribute("requiredextensions"))};
        for (std::string prefix; prefixes >> prefix;) {
            const std::string_view space = xml_.spaceOf(prefix);
            if (space != productionSpace && space != materialSpace && space != triangleSetSpace) {
                xml_.fail(
                    fmt::format("The model needs the extension {}, which is not supported. Save it as plain "
                                "triangles.",
                                cleanName(space.empty() ? prefix : space)));
            }
        }
    }

    void readUnit() {
        using Known = std::pair<std::string_view, double>;
        static constexpr std::array<Known, 7> known{{{"", 1},
                                                     {"micron", 0.001},
                                                     {"millimeter", 1},
                                                     {"centimeter", 10},
                                                     {"inch", 25.4},
                                                     {"foot", 304.8},
                                                     {"meter", 1000}}};
        const std::string_view name = xml_.attribute("unit");
        const auto* found =
            std::ranges::find_if(known, [&](const Known& one) { return matchesKeyword(name, one.first); });
        if (found == known.end()) {
            xml_.failExpecting("micron, millimeter, centimeter, inch, foot or meter", "unit");
        }
        millimeters_ = found->second;
    }

    void countRecord() {
        if (++tally_.placements > mostThreeMfPlacements) {
            xml_.fail(fmt::format("There are more than the limit of {} resources, components and items.",
                                  mostThreeMfPlacements));
        }
    }

    void readResource() {
        if (xml_.is("object")) {
            readObject();
        } else if (xml_.is("basematerials") || xml_.is("colorgroup", materialSpace)) {
            readColors();
        }
    }

    void readColors() {
        countRecord();
        std::vector<Color>& colors = colorGroups_[xml_.index("id")];
        xml_.forEachChild([&] {
            if (const bool isBase = xml_.is("base"); isBase || xml_.is("color", materialSpace)) {
                if (++tally_.colors > largestMesh.points) {
                    xml_.fail(fmt::format("There are more than the limit of {} colours.", largestMesh.points));
                }
                colors.push_back(colorOfHex(xml_.attribute(isBase ? "displaycolor" : "color")));
            }
        });
    }

    /// Textures and blends give no colour.
    Color colorOf(std::optional<Index> group, std::optional<Index> place) const {
        const auto found = group ? colorGroups_.find(*group) : colorGroups_.end();
        return found != colorGroups_.end() && place && *place < found->second.size() ? found->second[*place] : Color{};
    }

    void readObject() {
        countRecord();
        const auto [entry, isNew] = model_.objects.try_emplace(xml_.index("id"));
        if (!isNew) {
            xml_.fail(fmt::format("Two objects have the id {}.", entry->first));
        }
        ThreeMfObject& object = entry->second;
        const std::string_view type = xml_.attribute("type");
        object.name = cleanName(xml_.attribute("name"));
        object.isSolid = type != "support" && type != "other";
        objectGroup_ = xml_.optionalIndex("pid");
        objectColor_ = colorOf(objectGroup_, xml_.optionalIndex("pindex"));
        xml_.forEachChild([&] {
            if (xml_.is("mesh") && !object.mesh.points.empty()) {
                xml_.fail("An object has two meshes.");
            } else if (xml_.is("mesh")) {
                object.mesh = readMesh();
            } else if (xml_.is("components")) {
                readPlacements("component", object.components);
            }
        });
    }

    Mesh readMesh() {
        const std::optional<double> stated = precisionIn(xml_.attribute("precision", pinionXmlSpace));
        PrecisionGauge gauge(PrecisionGauge::Numbers::Floats);
        MeshFile file;
        xml_.forEachChild([&] {
            if (xml_.is("vertices")) {
                xml_.forEachChild([&] { readVertex(gauge, file.mesh); });
            } else if (xml_.is("triangles")) {
                xml_.forEachChild([&] { readTriangle(file); });
            }
        });
        file.mesh.colors.resize(file.mesh.colors.empty() ? 0 : file.mesh.faces.size());
        file.mesh.precision = millimeters_ * stated.value_or(gauge.precision());
        return std::move(file.mesh);
    }

    void store(const MeshSize& more) {
        tally_.meshes = tally_.meshes + more;
        tally_.meshes.requireWithin(largestMesh);
    }

    void readVertex(PrecisionGauge& gauge, Mesh& mesh) {
        const auto coordinate = [&](std::string_view name) {
            const std::string_view digits = xml_.attribute(name);
            const double value = xml_.toNumber(digits, name);
            gauge.add(value, digits);
            return millimeters_ * value;
        };
        if (xml_.is("vertex")) {
            store({.points = 1});
            const Vec3 point{coordinate("x"), coordinate("y"), coordinate("z")};
            mesh.points.push_back(point);
        }
    }

    /// Where a colour changes across a triangle, the first corner's stands for it, as the specification asks.
    void readTriangle(MeshFile& file) {
        if (!xml_.is("triangle")) {
            return;
        }
        store({.faces = 1});
        for (const std::string_view name : {"v1", "v2", "v3"}) {
            const Index vertex = xml_.index(name);
            if (vertex >= file.mesh.points.size()) {
                xml_.fail(
                    fmt::format("There is no vertex {}: the mesh has {}, from 0.", vertex, file.mesh.points.size()));
            }
            file.mesh.faces.push(vertex);
        }
        Color color = objectColor_;
        if (const std::optional<Index> place = xml_.optionalIndex("p1")) {
            const std::optional<Index> group = xml_.optionalIndex("pid");
            color = colorOf(group ? group : objectGroup_, place);
        }
        file.endFace(color);
    }

    void readPlacements(std::string_view element, std::vector<ThreeMfPlacement>& placements) {
        xml_.forEachChild([&] {
            if (xml_.is(element)) {
                countRecord();
                const std::string_view path = xml_.attribute("path", productionSpace);
                if (constexpr std::size_t longestPath = 1024; path.size() > longestPath) {
                    xml_.fail(fmt::format("A path is longer than the limit of {} characters.", longestPath));
                }
                placements.push_back({std::string(path), xml_.index("objectid"), readTransform()});
            }
        });
    }

    /// The matrix multiplies rows, so its rows are our columns.
    Transform readTransform() const {
        constexpr std::string_view name = "transform";
        std::string numbers(xml_.attribute(name));
        std::ranges::replace_if(numbers, [](char c) { return c == '\n' || c == '\r'; }, ' ');
        TextReader words(numbers);
        Transform transform;
        if (!words.hasWord()) {
            return transform;
        }
        for (Vec3* row : {&transform.linear[0], &transform.linear[1], &transform.linear[2], &transform.shift}) {
            for (int axis = 0; axis < 3; ++axis) {
                if (!words.hasWord()) {
                    xml_.failExpecting("twelve numbers", name);
                }
                (*row)[axis] = xml_.toNumber(words.word(), name);
            }
        }
        if (words.hasWord()) {
            xml_.failExpecting("twelve numbers", name);
        }
        transform.shift *= millimeters_;
        return transform;
    }

    XmlReader& xml_;
    ThreeMfTally& tally_;
    ThreeMfModel model_;
    double millimeters_ = 1;
    std::map<Index, std::vector<Color>> colorGroups_;
    std::optional<Index> objectGroup_;
    Color objectColor_;
};

}  // namespace

ThreeMfModel readThreeMfModel(XmlReader& xml, ThreeMfTally& tally) {
    return ThreeMfModelReader(xml, tally).read();
}

}  // namespace pinion
