#pragma once

#include <functional>
#include <span>

#include "modeler/analysis/polygon_names.h"
#include "render/drawing/drawing.h"

namespace pinion {

struct NamedSection {
    std::string name;
    Color color{};  ///< Of the body.
    Section section{};
};

/// A polygon, with what is written on it.
struct LabeledPolygon {
    LessonPolygon polygon;
    std::vector<std::string> texts{};  ///< The sides, and then the angles.

    /// Sides run along the outside, and angles stand just inside their corners. `toPage` shows the polygon from its
    /// front, on a page whose y runs down.
    std::vector<DrawnLabel> placed(const std::function<Vec2(const Vec3&)>& toPage, double height) const;
};

/// Sections by one plane, laid flat at true scale as seen from its front. Throws Error if all are empty.
Drawing sectionDrawing(std::span<const NamedSection> sections, const Vec3& normal,
                       const std::optional<LabeledPolygon>& labeled = {});

}  // namespace pinion
