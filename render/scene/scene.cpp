#include "render/scene/scene.h"

namespace pinion {

Box movedBounds(const Box& box, const Transform& transform) {
    Box moved;
    for (unsigned corner = 0; corner < 8 && !box.empty(); ++corner) {
        moved.add(transform(cornerOf(box, corner)));
    }
    return moved;
}

Box SceneItem::bounds() const {
    return movedBounds(mesh->bounds, placement);
}

Transform Sheet::placement() const {
    const Vec3 level = glm::cross(Vec3(0, 0, 1), plane.normal);
    const Vec3 across = level == Vec3(0) ? Vec3(1, 0, 0) : unit(level);
    return {glm::dmat3(across, glm::cross(plane.normal, across), plane.normal) * halfWidth, plane.anchor};
}

SceneColors SceneColors::dark() {
    return {.skyTop = rgb(0x2A2F37),
            .skyBottom = rgb(0x121418),
            .edge = rgb(0x11151B),
            .grid = rgb(0xE9ECF0),
            .accent = rgb(0x45D6C2),
            .xAxis = rgb(0xFF8580),
            .yAxis = rgb(0x93CF5B),
            .zAxis = rgb(0x70AEFF),
            .hover = rgb(0xC4F7EF),
            .problem = rgb(0xFF6B66),
            .paper = rgb(0x2C313A),
            .shadow = 0.5F};
}

SceneColors SceneColors::light() {
    return {.skyTop = rgb(0xF1F3F5),
            .skyBottom = rgb(0xD9DEE4),
            .edge = rgb(0x2B2623),
            .grid = rgb(0x1C2127),
            .accent = rgb(0x076C63),
            .xAxis = rgb(0xB52C25),
            .yAxis = rgb(0x336B0E),
            .zAxis = rgb(0x1A5AC0),
            .hover = rgb(0x2DBFAC),
            .problem = rgb(0xD1281F),
            .paper = rgb(0xFFFFFF),
            .shadow = 0.22F};
}

Color SceneColors::of(MarkRole role) const {
    if (role == MarkRole::Problem) {
        return problem;
    }
    // The light theme's accent is made for text, and is too dark to tell from an edge.
    const Color selected = isDark() ? accent : rgb(0x049484);
    return role == MarkRole::Hovered ? hover : selected;
}

Color SceneColors::inkFor(Color body) const {
    const auto channel = [this](double value) {
        return static_cast<std::uint8_t>(isDark() ? std::lerp(value, 255.0, 0.2) : 0.62 * value * value / 255);
    };
    return {channel(body.red), channel(body.green), channel(body.blue), UINT8_MAX};
}

Box Scene::solidBounds() const {
    Box box;
    for (const SceneItem& item : items) {
        if (item.look != Look::Ghost) {
            box.add(item.bounds());
        }
    }
    return box;
}

Box Scene::bounds() const {
    Box box;
    for (const SceneItem& item : items) {
        box.add(item.bounds());
    }
    if (sheet) {
        box.add(movedBounds({Vec3(-1, -1, 0), Vec3(1, 1, 0)}, sheet->placement()));
    }
    return box;
}

}  // namespace pinion
