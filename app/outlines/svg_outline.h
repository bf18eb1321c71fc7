#pragma once

#include <filesystem>
#include <string_view>

#include "modeler/core/context.h"
#include "modeler/polygons/shape.h"

namespace pinion {

inline constexpr std::size_t largestSvgBytes = std::size_t{32} << 20U;

struct SvgOptions {
    double dotsPerInch = 96;  ///< For a page size without a unit.
    bool whiteErases = true;  ///< White shapes are holes in those below them, unless nothing else is there.
};

/// What the drawing covers, in millimetres from the page's lower left corner. docs/outlines.md says what counts.
/// Throws Error, or LineError. It needs a QGuiApplication, but may run on any thread.
Shape shapeOfSvg(std::string_view bytes, const SvgOptions& options = {}, const Context& context = {});

/// The same from a file, which errors and warnings name.
Shape loadSvgShape(const std::filesystem::path& path, const SvgOptions& options = {}, const Context& context = {});

}  // namespace pinion
