#pragma once

#include <filesystem>

#include "app/document/command.h"
#include "render/scene/camera.h"

namespace pinion {

/// Adds a part for each mesh, and the parts of each document, and reports what was mended. A file that cannot be read
/// is reported and skipped. It fails if all are.
Command importFiles(std::vector<std::filesystem::path> paths);

/// Writes the union of the parts that hold the selection, or of all visible parts if `selection` is empty.
Command exportFile(Selection selection, std::filesystem::path path);

/// Writes what `camera` sees of the visible parts as an SVG drawing.
Command exportDrawing(const Camera& camera, bool hiddenEdges, std::filesystem::path path);

}  // namespace pinion
