#pragma once

#include <QImage>
#include <string>

#include "render/gl/image.h"

namespace pinion {

QImage toQImage(const Image& image);

/// The bytes of a PNG file. Throws Error if there is no memory for them.
std::string pngOf(const QImage& image);

}  // namespace pinion
