#pragma once

#include <string>
#include <string_view>

#include "modeler/core/context.h"
#include "modeler/formats/mesh_file.h"

namespace pinion {

/// Stanford's polygon format, as text or in either byte order, with the colours of its faces or vertices.
Mesh readPly(std::string_view bytes, const Context& context = {});

/// Convex faces, and coordinates that read back bit for bit. `color` is for the faces that have none.
std::string writePly(const Body& body, Encoding encoding = Encoding::Binary, Color color = {},
                     const Context& context = {});

}  // namespace pinion
