#include "modeler/formats/three_mf/slicer_settings.h"

#include <algorithm>
#include <map>
#include <ranges>
#include <set>
#include <utility>
#include <vector>

#include "modeler/geometry/mesh_pieces.h"

namespace pinion {
namespace {

/// Empty unless the reader stands on a setting with that key.
std::string_view slicerSetting(const XmlReader& xml, std::string_view key) {
    return xml.is("metadata") && xml.attribute("key") == key ? xml.attribute("value") : std::string_view();
}

/// A run of an object's triangles that is not part of its solid.
struct HelperRange {
    Index last = 0;
    bool isNegative = false;
};

/// Takes the ranges, which go by their first triangles, out of the mesh. Returns those that are negative.
Mesh takeHelperTriangles(Mesh& mesh, const std::map<Index, HelperRange>& ranges) {
    std::vector<Index> kept;
    std::vector<Index> negative;
    auto range = ranges.begin();
    for (const Index face : indicesOf(mesh.faces)) {
        while (range != ranges.end() && range->second.last < face) {
            ++range;
        }
        if (range == ranges.end() || face < range->first) {
            kept.push_back(face);
        } else if (range->second.isNegative) {
            negative.push_back(face);
        }
    }
    FaceCopier copier(mesh);
    Mesh taken = copier.copy(negative);
    mesh = copier.copy(kept);
    return taken;
}

void readVolumeSettings(XmlReader& xml, std::map<Index, HelperRange>& ranges) {
    const Index first = xml.index("firstid");
    const Index last = xml.index("lastid");
    xml.forEachChild([&] {
        if (const std::string_view kind = slicerSetting(xml, "volume_type"); !kind.empty() && kind != "ModelPart") {
            ranges[first] = {last, kind == "NegativeVolume"};
        }
    });
}

/// The triangles of negative volumes go to `negative`.
std::size_t applyObjectSettings(XmlReader& xml, ThreeMfObject& object, Mesh& negative) {
    std::map<Index, HelperRange> helperRanges;
    std::set<Index> helperParts;
    std::set<Index> negativeParts;
    xml.forEachChild([&] {
        if (const std::string_view name = slicerSetting(xml, "name"); !name.empty()) {
            object.name = cleanName(name);
        } else if (xml.is("part")) {
            const std::string_view kind = xml.attribute("subtype");
            if (!kind.empty() && kind != "normal_part") {
                (kind == "negative_part" ? negativeParts : helperParts).insert(xml.index("id"));
            }
        } else if (xml.is("volume")) {
            readVolumeSettings(xml, helperRanges);
        }
        if (helperRanges.size() + helperParts.size() + negativeParts.size() > mostThreeMfPlacements) {
            xml.fail(fmt::format("An object has more than the limit of {} modifiers.", mostThreeMfPlacements));
        }
    });
    if (!helperRanges.empty()) {
        negative = takeHelperTriangles(object.mesh, helperRanges);
    }
    for (ThreeMfPlacement& component : object.components) {
        component.isNegative = negativeParts.contains(component.object);
    }
    const auto isHelper = [&](const ThreeMfPlacement& component) { return helperParts.contains(component.object); };
    const auto modifiers = std::ranges::count(helperRanges | std::views::values, false, &HelperRange::isNegative);
    return static_cast<std::size_t>(modifiers) + std::erase_if(object.components, isHelper);
}

}  // namespace

std::size_t applySlicerSettings(XmlReader& xml, ThreeMfModel& model) {
    std::size_t helpers = 0;
    std::set<Index> done;
    Index spareId = noIndex;
    xml.forEachChild([&] {
        const auto object = xml.is("object") ? model.objects.find(xml.index("id")) : model.objects.end();
        if (object != model.objects.end() && done.insert(object->first).second) {
            Mesh negative;
            helpers += applyObjectSettings(xml, object->second, negative);
            if (!negative.faces.empty()) {
                while (model.objects.contains(spareId)) {
                    --spareId;
                }
                model.objects[spareId].mesh = std::move(negative);
                object->second.components.push_back({{}, spareId, {}, true});
            }
        }
    });
    xml.finish();
    return helpers;
}

}  // namespace pinion
