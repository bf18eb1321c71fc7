#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "modeler/boolean/from_mesh.h"
#include "modeler/formats/mesh_file.h"

/// Mesh files on disk. Every Error and warning starts with the file's name.
namespace pinion {

struct Format {
    std::string_view extension;  ///< In lower case, with its dot.
    std::string_view name;
    std::span<const Encoding> encodings;  ///< Those that it can be written in. The first is the usual one.
    bool keepsObjects;
    bool keepsColors;
};

std::span<const Format> formats();

/// By the extension, in any letter case. Throws Error if there is none, listing them and one that the caller knows too.
const Format& formatOf(const std::filesystem::path& path, std::string_view alsoKnown = {});

/// The faces as the file holds them. Its content chooses the format, and its extension only where that cannot.
MeshFile loadMeshFile(const std::filesystem::path& path, const Context& context = {});
Mesh loadMesh(const std::filesystem::path& path, const Context& context = {});

/// The same, mended into the shells of one solid.
MendedBody loadBody(const std::filesystem::path& path, const Context& context = {});

struct LoadedObject {
    std::string name;  ///< The file's own, if the object has none.
    MendedBody solid;
    Color color;  ///< Set, in place of the faces' own, if all of them had the same opaque one.
};

/// The same, with a solid for each object. Patches of one surface stay together. There is at least one.
std::vector<LoadedObject> loadObjects(const std::filesystem::path& path, const Context& context = {});

struct SaveOptions {
    std::optional<Encoding> encoding{};  ///< Otherwise the format's usual one.

    /// Takes "binary", "text", "big-endian" or nothing, and throws Error for anything else.
    static SaveOptions withEncoding(std::string_view name);
};

/// A format that keeps no objects gets their union. Throws Error, and leaves any old file as it was, if a body is
/// everted or the file cannot be written.
void saveObjects(std::span<const NamedBody> objects, const std::filesystem::path& path, const SaveOptions& options = {},
                 const Context& context = {});
void saveBody(const Body& body, const std::filesystem::path& path, const Context& context = {});

}  // namespace pinion
