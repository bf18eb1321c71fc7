#include <algorithm>
#include <array>
#include <map>

#include "modeler/formats/single_precision.h"
#include "modeler/formats/text_writer.h"
#include "modeler/formats/three_mf.h"
#include "modeler/formats/three_mf/model.h"

namespace pinion {
namespace {

constexpr const char* threeMfContentTypes = R"(<?xml version="1.0" encoding="UTF-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
</Types>
)";

constexpr const char* threeMfRelationships = R"(<?xml version="1.0" encoding="UTF-8"?>
<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
<Relationship Target="/3D/3dmodel.model" Id="rel0" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
</Relationships>
)";

std::string xmlAttributeOf(std::string_view name) {
    std::string text = cleanName(name);
    for (const std::string_view unwritable : {"\uFFFE", "\uFFFF"}) {
        for (std::size_t at = 0; (at = text.find(unwritable, at)) != std::string::npos;) {
            text.erase(at, unwritable.size());
        }
    }
    std::string escaped;
    for (const char c : text) {
        escaped +=
            std::string_view("<>&\"").find(c) == std::string_view::npos ? std::string(1, c) : fmt::format("&#{:d};", c);
    }
    return escaped;
}

/// A mesh is most of the text, and a general XML writer would take several times as long over it.
class ThreeMfModelWriter {
public:
    void add(const NamedBody& named, const Context& context) {
        Mesh mesh = trianglesForSlicers(named.body, context);
        fillColors(mesh, named.color);
        if (!mesh.colors.empty()) {
            fillColors(mesh, plainColor);  // An object has colours for all its triangles or for none.
        }
        const std::size_t id = materialsId + ++objectCount_;
        objects_ += fmt::format(R"(<object id="{}" type="model" name="{}")", id, xmlAttributeOf(named.name));
        if (!mesh.colors.empty()) {
            objects_ += fmt::format(R"( pid="{}" pindex="{}")", materialsId, placeOf(mesh.colors.front()));
        }
        objects_ += ">\n<mesh";
        addVertices(mesh);
        addTriangles(mesh, context);
        objects_ += "</mesh>\n</object>\n";
        items_ += fmt::format("<item objectid=\"{}\"/>\n", id);
    }

    std::string text() && {
        objects_.insert(0, fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<model unit="millimeter" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02" xmlns:pinion="{}">
<metadata name="Application">Pinion</metadata>
<resources>
{})",
                                       pinionXmlSpace,
                                       bases_.empty() ? ""
                                                      : fmt::format("<basematerials id=\"{}\">\n{}</basematerials>\n",
                                                                    materialsId, bases_)));
        objects_ += fmt::format("</resources>\n<build>\n{}</build>\n</model>\n", items_);
        return std::move(objects_);
    }

private:
    static constexpr std::size_t materialsId = 1;

    Index placeOf(Color color) {
        const auto [entry, isNew] = places_.try_emplace(color, sizeOf(places_));
        if (isNew) {
            bases_ += fmt::format("<base name=\"Color {}\" displaycolor=\"#{:02X}{:02X}{:02X}{:02X}\"/>\n",
                                  places_.size(), color.red, color.green, color.blue, color.alpha);
        }
        return entry->second;
    }

    void addVertices(const Mesh& mesh) {
        const std::size_t attributes = objects_.size();
        PrecisionGauge gauge(PrecisionGauge::Numbers::Floats);
        objects_ += ">\n<vertices>\n";
        appendPoints(objects_, mesh.points, {R"(<vertex x=")", R"(" y=")", R"(" z=")", "\"/>\n"}, gauge);
        objects_ += "</vertices>\n";
        if (gauge.precision() != mesh.precision) {
            objects_.insert(attributes, fmt::format(R"( pinion:precision="{}")", mesh.precision));
        }
    }

    void addTriangles(const Mesh& mesh, const Context& context) {
        constexpr std::array<std::string_view, 3> starts{R"(<triangle v1=")", R"(" v2=")", R"(" v3=")"};
        objects_ += "<triangles>\n";
        for (const Index face : indicesOf(mesh.faces)) {
            context.progress("Saving", face, mesh.faces.size());
            for (const Index corner : indicesOf(starts)) {
                objects_ += starts[corner];
                appendNumber(objects_, mesh.faces[face][corner]);
            }
            if (!mesh.colors.empty() && mesh.colors[face] != mesh.colors.front()) {
                objects_ += fmt::format(R"(" pid="{}" p1="{})", materialsId, placeOf(mesh.colors[face]));
            }
            objects_ += "\"/>\n";
        }
        objects_ += "</triangles>\n";
    }

    std::string objects_;
    std::string items_;
    std::string bases_;
    std::map<Color, Index> places_;
    std::size_t objectCount_ = 0;
};

}  // namespace

std::string writeThreeMf(std::span<const NamedBody> bodies, const Context& context) {
    ThreeMfModelWriter model;
    for (const NamedBody& named : bodies) {
        if (!named.body.empty()) {
            model.add(named, context);
        }
    }
    return zipOf(
        std::array{ZipEntry{"[Content_Types].xml", threeMfContentTypes}, ZipEntry{"_rels/.rels", threeMfRelationships},
                   ZipEntry{"3D/3dmodel.model", std::move(model).text()}},
        context);
}

}  // namespace pinion
