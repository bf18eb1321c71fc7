#pragma once

#include <optional>

#include "app/document/document.h"
#include "render/scene/camera.h"

namespace pinion {

/// The newest version of the format that can be read.
inline constexpr int documentVersion = 1;

/// All that a file keeps.
struct SavedDocument {
    Document document{};
    std::optional<Viewpoint> viewpoint{};
};

}  // namespace pinion
