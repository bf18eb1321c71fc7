#pragma once

#include <string>
#include <vector>

#include "modeler/core/context.h"
#include "modeler/formats/mesh_file.h"

namespace pinion {

struct NamedMesh {
    std::string name;
    Mesh mesh;
};

/// A mesh for each object, unless there are more than a person could work with. Where objects need not be solids, those
/// that are not closed make one mesh together, and the file stays whole if one is inside out, as a cavity is.
std::vector<NamedMesh> meshesOfObjects(MeshFile file, const Context& context = {});

}  // namespace pinion
