#pragma once

#include <string_view>

namespace pinion {

/// The extension of the mesh format that the bytes show themselves to be in, or nothing if they leave that open.
/// Throws Error, and says what they are, if they are plainly something else.
std::string_view extensionByContent(std::string_view bytes);

/// A guess for what that leaves open, where a file's name is of no help either. It may be nothing too.
std::string_view likelyExtension(std::string_view bytes);

}  // namespace pinion
