#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>

#include "modeler/boolean/from_mesh.h"

namespace pinion {

struct Format {
    std::string_view extension;  ///< In lower case, with its dot.
    std::string_view name;
    Mesh (*read)(std::string_view bytes);
    std::string (*write)(const Body& body);
};

std::span<const Format> formats();

/// By the extension, in any letter case. Throws Error if there is none, listing them and one that the caller knows too.
const Format& formatOf(const std::filesystem::path& path, std::string_view alsoKnown = {});

/// The faces as the file holds them. Throws Error with the file's name, the line and the cause.
Mesh loadMesh(const std::filesystem::path& path);

/// The same, mended into the shells of one solid.
MendedBody loadBody(const std::filesystem::path& path, const Context& context = {});

/// Throws Error, and leaves any old file as it was, if the body is everted or the file cannot be written.
void saveBody(const Body& body, const std::filesystem::path& path);

}  // namespace pinion
