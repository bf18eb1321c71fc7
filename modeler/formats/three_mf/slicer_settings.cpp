#include "modeler/formats/three_mf/slicer_settings.h"

#include <algorithm>
#include <set>

namespace pinion {
namespace {

/// Empty unless the reader stands on a setting with that key.
std::string_view slicerSetting(const XmlReader& xml, std::string_view key) {
    return xml.is("metadata") && xml.attribute("key") == key ? xml.attribute("value") : std::string_view();
}

/// `ranges` hold their first and last triangles.
void dropTriangles(Mesh& mesh, const std::map<Index, Index>& ranges) {
    MeshFile kept;
    auto range = ranges.begin();
    for (const Index face : indicesOf(mesh.faces)) {
        while (range != ranges.end() && range->second < face) {
            ++range;
        }
        if (range == ranges.end() || face < range->first) {
            std::ranges::for_each(mesh.faces[face], [&](Index point) { kept.mesh.faces.push(point); });
            kept.endFace(mesh.colors.empty() ? Color{} : mesh.colors[face]);
        }
    }
    mesh.faces = std::move(kept.mesh.faces);
    mesh.colors = std::move(kept.mesh.colors);
    mesh.colors.resize(mesh.colors.empty() ? 0 : mesh.faces.size());
}

std::size_t applyObjectSettings(XmlReader& xml, ThreeMfObject& object) {
    std::map<Index, Index> helperRanges;
    std::set<Index> helperParts;
    xml.forEachChild([&] {
        if (const std::string_view name = slicerSetting(xml, "name"); !name.empty()) {
            object.name = cleanName(name);
        } else if (xml.is("part")) {
            const std::string_view kind = xml.attribute("subtype");
            if (!kind.empty() && kind != "normal_part") {
                helperParts.insert(xml.index("id"));
            }
        } else if (xml.is("volume")) {
            const std::pair range{xml.index("firstid"), xml.index("lastid")};
            xml.forEachChild([&] {
                const std::string_view kind = slicerSetting(xml, "volume_type");
                if (!kind.empty() && kind != "ModelPart") {
                    helperRanges.insert(range);
                }
            });
        }
        if (helperRanges.size() + helperParts.size() > mostThreeMfPlacements) {
            xml.fail(fmt::format("An object has more than the limit of {} modifiers.", mostThreeMfPlacements));
        }
    });
    if (!helperRanges.empty()) {
        dropTriangles(object.mesh, helperRanges);
    }
    const auto isHelper = [&](const ThreeMfPlacement& component) { return helperParts.contains(component.object); };
    return helperRanges.size() + std::erase_if(object.components, isHelper);
}

}  // namespace

std::size_t applySlicerSettings(XmlReader& xml, ThreeMfModel& model) {
    std::size_t helpers = 0;
    std::set<Index> done;
    xml.forEachChild([&] {
        const auto object = xml.is("object") ? model.objects.find(xml.index("id")) : model.objects.end();
        if (object != model.objects.end() && done.insert(object->first).second) {
            helpers += applyObjectSettings(xml, object->second);
        }
    });
    xml.finish();
    return helpers;
}

}  // namespace pinion
