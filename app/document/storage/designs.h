#pragma once

#include <filesystem>
#include <span>

#include "app/document/document.h"

/// Files that open as trees of live parts, and not as meshes.
namespace pinion {

struct DesignFormat {
    std::string_view extension;  ///< In lower case, with its dot.
    /// Throws Error with the file's name and the cause.
    Document (*read)(const std::filesystem::path& path, const Context& context);
};

/// Pinion's own documents come first.
std::span<const DesignFormat> designFormats();

/// By the extension, in any letter case. Null if it is none of them.
const DesignFormat* designFormatOf(const std::filesystem::path& path);

/// The arguments of "artwork" for an SVG file at its true size, with the middle of its outline at the origin.
Arguments artworkIn(const std::filesystem::path& path, const Context& context);

/// The script function that reads an SVG file.
const Operation& loadOutlineOperation();

}  // namespace pinion
