#pragma once

#include <string>
#include <string_view>

#include "modeler/core/context.h"
#include "modeler/formats/mesh_file.h"

namespace pinion {

bool isPlainlyOff(std::string_view bytes);
/// True of a text that starts with three counts, as one without the keyword does.
bool mayBeOff(std::string_view bytes);

/// Geomview's Object File Format, as text, with the colours of its faces.
Mesh readOff(std::string_view bytes, const Context& context = {});

/// Convex faces, and coordinates that read back bit for bit. `color` is for the faces that have none.
std::string writeOff(const Body& body, Color color = {}, const Context& context = {});

}  // namespace pinion
