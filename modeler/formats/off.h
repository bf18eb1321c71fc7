#pragma once

#include <string>
#include <string_view>

#include "modeler/core/context.h"
#include "modeler/formats/mesh_file.h"

namespace pinion {

/// Geomview's Object File Format, as text, with the colours of its faces.
Mesh readOff(std::string_view bytes, const Context& context = {});

/// Convex faces, and coordinates that read back bit for bit. `color` is for the faces that have none.
std::string writeOff(const Body& body, Color color = {}, const Context& context = {});

}  // namespace pinion
