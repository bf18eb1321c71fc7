#pragma once

#include <filesystem>

#include "app/document/node.h"
#include "modeler/formats/formats.h"

/// Meshes and documents alike, for what has no tree to keep: scripts and the command line.
namespace pinion {

/// Throws Error unless the extension is that of a mesh format or of a document.
void requireSolidFormat(const std::filesystem::path& path);

struct LoadedPart {
    std::string name{};
    Body body{};
    Transform placement{};  ///< A rigid motion.
    Color color{};          ///< Not set for a mesh that has none.
};

/// A document's visible parts, or a mesh's objects. Repairs are warnings.
std::vector<LoadedPart> loadParts(const std::filesystem::path& path, const Context& context = {});

/// The same as one body: their union.
MendedBody loadSolid(const std::filesystem::path& path, const Context& context = {});

/// Each of `objects` is a part of a document, an object of a mesh, or else joins the others in one solid.
void saveParts(std::span<const NamedBody> objects, const std::filesystem::path& path, const SaveOptions& options = {},
               const Context& context = {});

/// A different file for each name, beside `path`: "Lid" and "box.stl" give "box - Lid.stl".
std::vector<std::filesystem::path> pathsForParts(const std::filesystem::path& path, std::span<const std::string> names);

/// Saves each in a file of its own, and returns those. An Error says how many were written before it.
std::vector<std::filesystem::path> saveEachPart(std::span<const NamedBody> objects, const std::filesystem::path& path,
                                                const SaveOptions& options = {}, const Context& context = {});

/// The parts where they stand, as they are saved.
std::vector<NamedBody> objectsOf(std::span<const LoadedPart> parts);

/// `loadSolid` with repairs as warnings, and its inverse. They are outside the registry, where no recipe can name them.
const Operation& loadOperation();
const Operation& saveOperation();

}  // namespace pinion
