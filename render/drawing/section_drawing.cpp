#include "render/drawing/section_drawing.h"

#include "render/scene/scene.h"

namespace pinion {

Drawing sectionDrawing(std::span<const NamedSection> sections, const Vec3& normal) {
    const glm::dmat3 axes = uprightAxes(normal);
    Box bounds;
    for (const NamedSection& each : sections) {
        for (const Vec3& point : each.section.loops.items()) {
            bounds.add(point * axes);
        }
    }
    if (bounds.empty()) {
        throw Error("There is no section to draw: the plane passes through no solid.");
    }
    const double margin = largestMagnitude(bounds.size()) / 50;
    Drawing drawing{.size = Vec2(bounds.size()) + 2 * margin, .trueScale = true};
    for (const auto& [name, color, section] : sections) {
        DrawnBody figure{.name = name, .fill = capColorOf(color)};
        for (const Index loop : indicesOf(section.loops)) {
            Polyline& line =
                (section.isRing[loop] ? figure.regions.back() : figure.regions.emplace_back()).emplace_back();
            for (const Vec3& point : section.loops[loop]) {
                const Vec3 flat = point * axes;
                line.emplace_back(flat.x - bounds.min.x + margin, bounds.max.y - flat.y + margin);
            }
            line.push_back(line.front());
        }
        if (!section.empty()) {
            drawing.figures.push_back(std::move(figure));
        }
    }
    return drawing;
}

}  // namespace pinion
