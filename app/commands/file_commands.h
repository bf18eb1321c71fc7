#pragma once

#include <filesystem>

#include "app/document/command.h"
#include "modeler/formats/formats.h"
#include "render/scene/camera.h"

namespace pinion {

/// Adds a part for each object of each mesh, and the parts of each document, and reports what was mended. A file that
/// cannot be read is reported and skipped. It fails if all are.
Command importFiles(std::vector<std::filesystem::path> paths);

/// Writes the parts that hold the selection, or all visible parts if `selection` is empty: as objects where the format
/// has those, and otherwise as their union.
Command exportFile(Selection selection, std::filesystem::path path, const SaveOptions& options = {});

/// The same with a file for each part, and the files that that may write.
Command exportEachPart(Selection selection, std::filesystem::path path, const SaveOptions& options = {});
std::vector<std::filesystem::path> filesForEachPart(const Document& document, const Selection& selection,
                                                    const std::filesystem::path& path);

/// Writes what `camera` sees of the visible parts as an SVG drawing.
Command exportDrawing(const Camera& camera, bool hiddenEdges, std::filesystem::path path);

}  // namespace pinion
