#pragma once

#include <QByteArray>
#include <QTransform>
#include <string_view>

#include "modeler/core/context.h"

namespace pinion {

/// A drawing in the subset of SVG that Qt draws faithfully, on a page of one unit that shows all as it is.
struct PlainSvg {
    QByteArray xml;
    QTransform toMillimeters;  ///< With y up, from the page's lower left corner.
};

/// Converts units, rounded rectangles, symbols and links, and drops what is no outline, with a warning if it would
/// have been seen. A page size without a unit counts `dotsPerInch` to the inch. Throws LineError.
PlainSvg plainSvgOf(std::string_view bytes, double dotsPerInch, const Context& context);

}  // namespace pinion
