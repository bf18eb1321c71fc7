#pragma once

#include <string>
#include <vector>

#include "modeler/formats/mesh_file.h"

namespace pinion {

struct NamedMesh {
    std::string name;
    Mesh mesh;
};

/// A mesh for each object that is closed, and one with no name for all the others. The file stays whole if an object
/// is inside out, and so may be another's cavity, or if there are more than a person could work with.
std::vector<NamedMesh> meshesOfObjects(MeshFile file);

}  // namespace pinion
