#pragma once

#include <filesystem>

#include "app/document/node.h"

/// Meshes and documents alike, for what has no tree to keep: scripts and the command line.
namespace pinion {

/// Throws Error unless the extension is that of a mesh format or of a document.
void requireSolidFormat(const std::filesystem::path& path);

struct LoadedPart {
    std::string name{};
    Body body{};
    Transform placement{};  ///< A rigid motion.
    Color color{};          ///< Not set for a mesh.
};

/// A document's visible parts, or a mesh as one part. Repairs are warnings.
std::vector<LoadedPart> loadParts(const std::filesystem::path& path, const Context& context = {});

/// The same as one body: their union.
MendedBody loadSolid(const std::filesystem::path& path, const Context& context = {});

/// The same with repairs as warnings, and its inverse. They are outside the registry, where no recipe can name them.
const Operation& loadOperation();
const Operation& saveOperation();

}  // namespace pinion
