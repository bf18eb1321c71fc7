#pragma once

#include <span>

#include "modeler/analysis/section.h"
#include "render/drawing/drawing.h"

namespace pinion {

struct NamedSection {
    std::string name;
    Color color{};  ///< Of the body.
    Section section{};
};

/// Sections by one plane, laid flat at true scale as seen from its front. Throws Error if all are empty.
Drawing sectionDrawing(std::span<const NamedSection> sections, const Vec3& normal);

}  // namespace pinion
