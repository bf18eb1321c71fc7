#pragma once

#include <string>
#include <string_view>

#include "modeler/geometry/mesh.h"
#include "modeler/topology/body.h"

namespace pinion {

/// Geomview's Object File Format, as text, with the colours of its faces.
Mesh readOff(std::string_view bytes);

/// Convex faces, and coordinates that read back bit for bit.
std::string writeOff(const Body& body);

}  // namespace pinion
