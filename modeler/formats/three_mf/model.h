#pragma once

#include <map>
#include <string>
#include <vector>

#include "modeler/formats/mesh_file.h"
#include "modeler/formats/three_mf/xml_reader.h"
#include "modeler/geometry/transform.h"

/// One model part of a 3MF package, with its lengths in millimetres.
namespace pinion {

inline constexpr std::size_t mostThreeMfPlacements = 1'000'000;

/// Pinion's own attributes are in this namespace.
inline constexpr std::string_view pinionXmlSpace = "urn:pinion:3mf";

/// An item of the build, or a component of an object.
struct ThreeMfPlacement {
    std::string path;  ///< Of the part that has the object. Empty for the same part.
    Index object = 0;
    Transform transform;
    bool isNegative = false;  ///< It is taken away from the rest of its item.
};

struct ThreeMfObject {
    std::string name{};
    bool isSolid = true;  ///< False for a support or a modifier.
    Mesh mesh{};
    std::vector<ThreeMfPlacement> components{};
};

struct ThreeMfModel {
    std::map<Index, ThreeMfObject> objects;
    std::vector<ThreeMfPlacement> build;
};

/// What the parts of one package have stored so far.
struct ThreeMfTally {
    MeshSize meshes;
    std::size_t placements = 0;  ///< And objects, and groups of colours.
    std::size_t colors = 0;
};

ThreeMfModel readThreeMfModel(XmlReader& xml, ThreeMfTally& tally);

}  // namespace pinion
