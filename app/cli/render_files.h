#pragma once

#include <optional>
#include <string>
#include <vector>

#include "modeler/core/context.h"
#include "render/scene/scene.h"

namespace pinion {

inline constexpr int longestPictureSide = 8192;
inline constexpr int mostPicturePixels = 7680 * 4320;

struct RenderRequest {
    std::vector<std::string> files;
    std::string output;
    glm::ivec2 size{1280, 800};
    std::optional<Vec3> eye;
    std::optional<Vec3> target;
    Style style = Style::ShadedWithEdges;
    bool light = false;
    bool orthographic = false;
    bool noCulling = false;
    bool stats = false;
    bool hiddenEdges = false;

    /// True for an SVG file.
    bool isDrawing() const;
};

/// Writes the picture, and returns its statistics as a JSON object. A drawing has none. Throws Error.
std::string renderFiles(const RenderRequest& request, const Context& context);

}  // namespace pinion
