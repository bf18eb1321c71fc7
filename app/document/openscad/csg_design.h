#pragma once

#include <filesystem>
#include <string_view>

#include "app/document/document.h"

namespace pinion {

/// The text of OpenSCAD's `.csg` export as a tree of live operations, which docs/openscad.md describes. What it imports
/// is looked for beside `path`. Throws LineError, which names the node.
Document documentOfCsg(std::string_view bytes, const std::filesystem::path& path, const Context& context = {});

}  // namespace pinion
