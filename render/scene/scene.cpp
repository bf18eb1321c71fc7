#include "render/scene/scene.h"

#include "modeler/analysis/section.h"

namespace pinion {
namespace {

Color whitened(Color color, double share) {
    const auto channel = [share](double value) { return static_cast<std::uint8_t>(std::lerp(value, 255.0, share)); };
    return {channel(color.red), channel(color.green), channel(color.blue), UINT8_MAX};
}

/// Squaring makes it richer as well as darker.
Color deepened(Color color, double factor) {
    const auto channel = [factor](double value) { return static_cast<std::uint8_t>(factor * value * value / 255); };
    return {channel(color.red), channel(color.green), channel(color.blue), UINT8_MAX};
}

}  // namespace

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

bool SceneItem::isClippedAt(const Vec3& point) const {
    return std::ranges::any_of(clips, [&](const Plane& clip) { return clip.height(point) > 0; });
}

Transform Sheet::placement() const {
    return {uprightAxes(plane.normal) * halfWidth, plane.anchor};
}

Box Sheet::bounds() const {
    return movedBounds({Vec3(-1, -1, 0), Vec3(1, 1, 0)}, placement());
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
    return isDark() ? whitened(body, 0.2) : deepened(body, 0.62);
}

Color capColorOf(Color body) {
    return whitened(body, 0.4);
}

Color hatchColorOf(Color body) {
    return deepened(body, 0.7);
}

Box Scene::solidBounds() const {
    Box box;
    for (const SceneItem& item : items) {
        if (item.isOpaque()) {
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
        box.add(sheet->bounds());
    }
    return box;
}

}  // namespace pinion
