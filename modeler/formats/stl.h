#pragma once

#include <string>
#include <string_view>

#include "modeler/core/context.h"
#include "modeler/formats/mesh_file.h"

namespace pinion {

/// True of a text that starts with "solid", and of as many bytes as the count of facets among them asks for.
bool isPlainlyStl(std::string_view bytes);
/// True of a whole number of binary facets, whatever their count says.
bool mayBeStl(std::string_view bytes);

/// Text or binary STL. Every facet has points of its own. Several solids in a text are objects.
MeshFile readStl(std::string_view bytes, const Context& context = {});

/// Rounds to single precision, and warns of edges that more than two facets then share. Only text has a name.
std::string writeStl(const Body& body, Encoding encoding = Encoding::Binary, std::string_view name = {},
                     const Context& context = {});

}  // namespace pinion
