#pragma once

#include <string>
#include <string_view>

#include "modeler/geometry/mesh.h"
#include "modeler/topology/body.h"

namespace pinion {

/// Text or binary STL. Every facet has points of its own.
Mesh readStl(std::string_view bytes);

/// Binary STL, which rounds to single precision.
std::string writeStl(const Body& body);

}  // namespace pinion
