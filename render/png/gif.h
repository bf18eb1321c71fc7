#pragma once

#include <QImage>
#include <chrono>
#include <span>
#include <string>

#include "modeler/core/context.h"

namespace pinion {

/// The bytes of a GIF that shows the frames over and over. There must be some, and all of one size.
std::string gifOf(std::span<const QImage> frames, std::chrono::milliseconds eachFor, const Context& context = {});

}  // namespace pinion
