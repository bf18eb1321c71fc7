#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "modeler/core/context.h"
#include "modeler/formats/mesh_file.h"

namespace pinion {

/// The bytes of a file that another names, or nothing if it cannot be read.
using CompanionReader = std::function<std::optional<std::string>(std::string_view name)>;

bool isPlainlyObj(std::string_view bytes);

/// Wavefront's polygons, with their objects or else their groups, and the colours of their materials or vertices.
MeshFile readObj(std::string_view bytes, const CompanionReader& companion = {}, const Context& context = {});

/// Both texts start with it.
inline constexpr std::string_view objSignature = "# From Pinion\n";

struct ObjTexts {
    std::string geometry;
    std::string materials{};  ///< For the file named `libraryName`. Empty if nothing has a colour.
};

/// An object of convex faces for each body, and coordinates that read back bit for bit.
ObjTexts writeObj(std::span<const NamedBody> bodies, std::string_view libraryName, const Context& context = {});

}  // namespace pinion
