#include "render/drawing/section_drawing.h"

#include <glm/trigonometric.hpp>

#include "render/scene/scene.h"

namespace pinion {

std::vector<DrawnLabel> LabeledPolygon::placed(const std::function<Vec2(const Vec3&)>& toPage, double height) const {
    const std::size_t count = polygon.corners.size();
    std::vector<DrawnLabel> labels(2 * count);
    for (std::size_t k = 0; k < count; ++k) {
        const Vec2 corner = toPage(polygon.corners[k]);
        const Vec2 next = toPage(polygon.corners[(k + 1) % count]);
        const Vec2 along = glm::normalize(next - corner);
        const Vec2 outward(-along.y, along.x);
        const double slant = std::remainder(glm::degrees(std::atan2(along.y, along.x)), 180);
        labels[k] = {texts[k], (corner + next) / 2.0 + outward * (0.9 * height), slant, height};

        const double half = glm::radians(polygon.angles[k] / 2);
        const double depth = 1.5 * height / std::max(std::sin(std::min(half, glm::radians(90.0))), 0.4);
        labels[count + k] = {texts[count + k], corner + (along * std::cos(half) - outward * std::sin(half)) * depth, 0,
                             height};
    }
    return labels;
}

Drawing sectionDrawing(std::span<const NamedSection> sections, const Vec3& normal,
                       const std::optional<LabeledPolygon>& labeled) {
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
    const double margin = largestMagnitude(bounds.size()) / (labeled ? 8 : 50);
    Drawing drawing{.size = Vec2(bounds.size()) + 2 * margin, .trueScale = true};
    const auto toPage = [&](const Vec3& point) {
        const Vec3 flat = point * axes;
        return Vec2(flat.x - bounds.min.x + margin, bounds.max.y - flat.y + margin);
    };
    if (labeled) {
        drawing.labels = labeled->placed(toPage, margin / 3);
    }
    for (const auto& [name, color, section] : sections) {
        DrawnBody figure{.name = name, .fill = capColorOf(color)};
        for (const Index loop : indicesOf(section.loops)) {
            Polyline& line =
                (section.isRing[loop] ? figure.regions.back() : figure.regions.emplace_back()).emplace_back();
            std::ranges::transform(section.loops[loop], std::back_inserter(line), toPage);
            line.push_back(line.front());
        }
        if (!section.empty()) {
            drawing.figures.push_back(std::move(figure));
        }
    }
    return drawing;
}

}  // namespace pinion
