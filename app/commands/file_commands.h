#pragma once

#include <filesystem>

#include "app/document/command.h"

namespace pinion {

/// Adds a part for each file, and reports what was mended. A file that cannot be read is reported and skipped.
Command openFiles(std::vector<std::filesystem::path> paths);

/// Writes the union of the parts that hold the selection, or of all visible parts if `selection` is empty.
Command exportFile(Selection selection, std::filesystem::path path);

}  // namespace pinion
