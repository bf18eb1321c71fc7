#pragma once

#include <span>
#include <string>
#include <string_view>

#include "modeler/core/context.h"
#include "modeler/formats/mesh_file.h"

namespace pinion {

/// An object for each item of the build, with its components in their places, in millimetres. Placing objects many
/// times may make no more than `most`.
MeshFile readThreeMf(std::string_view bytes, const Context& context = {}, const MeshSize& most = largestMesh);

/// An object and an item for each body that is not empty. Coordinates read back bit for bit, and the triangles are
/// sound in single precision too.
std::string writeThreeMf(std::span<const NamedBody> bodies, const Context& context = {});

}  // namespace pinion
