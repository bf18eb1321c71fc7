#pragma once

#include <string>

#include "modeler/core/context.h"
#include "modeler/polygons/shape.h"

namespace pinion {

inline constexpr const char* defaultFontFamily = "Inter";
inline constexpr int mostLetters = 5000;

struct Lettering {
    std::string text{};
    std::string family = defaultFontFamily;
    bool bold = false;
    bool italic = false;
    double size = 10;       ///< The height of a capital.
    bool sizeIsEm = false;  ///< Or that of the font's design square.
    double spacing = 1;     ///< Stretches the steps from letter to letter.
    double anchor = 0;      ///< How far along each line x = 0 lies: 0 at its start, and 1 at its end.
};

/// The first line stands on y = 0. It warns of a font that is not installed, and uses the default.
/// Throws Error for a letter that no font has. It needs a QGuiApplication, but may run on any thread.
Shape shapeOfLettering(const Lettering& lettering, const Context& context = {});

}  // namespace pinion
