#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "modeler/geometry/plane.h"
#include "modeler/topology/element.h"
#include "render/scene/camera.h"
#include "render/scene/draw_mesh.h"
#include "render/scene/tracery.h"

namespace pinion {

enum class Look : std::uint8_t {
    Solid,
    Selected,
    Ghost,  ///< Translucent, and seen through everything else.
    Veil,   ///< Material that has been taken away: faint, in the item's colour, never over a solid and never picked.
    Cap,    ///< A lamina that closes a clipped item. It has that item's id, but none of its elements.
};

enum class Style : std::uint8_t { ShadedWithEdges, XRay, Wireframe, HiddenLine };

enum class MarkRole : std::uint8_t { Selected, Hovered, Problem };

/// Elements of an item's body that are picked out in colour. The kind `Body` marks the whole item.
struct Mark {
    std::uint64_t id = 0;
    ElementList elements{};
    MarkRole role = MarkRole::Selected;

    bool operator==(const Mark&) const = default;
};

struct SceneItem {
    std::uint64_t id = 0;  ///< What picking reports.
    std::shared_ptr<const DrawMesh> mesh{};
    Transform placement{};  ///< A rigid motion.
    Color color{};          ///< Of the faces that have none of their own.
    Look look = Look::Solid;
    bool stale = false;  ///< Greyed and striped, since a newer result is on its way.
    /// In the world, and at most `mostClips`. Only what lies behind all of them is drawn and picked.
    std::vector<Plane> clips{};

    bool isColorCoded = false;  ///< Lit more flatly, so that its colours can be matched with a legend.

    static constexpr std::size_t mostClips = 3;

    Box bounds() const;
    /// True if it hides what is behind it.
    bool isOpaque() const { return look != Look::Ghost && look != Look::Veil; }
    bool isClippedAt(const Vec3& point) const;
    bool operator==(const SceneItem&) const = default;
};

/// A square of a plane, centred on its anchor.
struct Sheet {
    Plane plane{};
    double halfWidth = 1;

    /// Takes the square from (-1, -1, 0) to (1, 1, 0) to the sheet, and +z to its front.
    Transform placement() const;
    Box bounds() const;
    bool operator==(const Sheet&) const = default;
};

struct SceneColors {
    Color skyTop{};
    Color skyBottom{};
    Color edge{};
    Color grid{};
    Color accent{};
    Color xAxis{};
    Color yAxis{};
    Color zAxis{};
    Color hover{};
    Color problem{};
    Color paper{};     ///< Of the faces in a hidden-line picture.
    float shadow = 0;  ///< Its opacity.

    static SceneColors dark();
    static SceneColors light();

    bool isDark() const { return grid.green > skyTop.green; }
    Color of(MarkRole role) const;
    /// A body's colour as lines need it, to stand out against the sky.
    Color inkFor(Color body) const;
    bool operator==(const SceneColors&) const = default;
};

/// All that a picture shows. Meshes are shared, so a scene is cheap to copy and to compare.
struct Scene {
    std::vector<SceneItem> items{};
    std::optional<Sheet> sheet{};
    std::vector<Tracing> tracings{};
    SceneColors colors = SceneColors::dark();
    Style style = Style::ShadedWithEdges;
    /// `Vertex` shows every vertex and `Edge` every edge, smooth ones too, so that they can be chosen.
    ElementKind shownElements = ElementKind::Body;
    std::vector<Mark> marks{};
    double unit = 1;  ///< The grid's step is a round number of these.
    bool showsGround = true;
    /// While there is one, it decides what is culled, and its frustum and the octree's cells are drawn.
    std::optional<Camera> frozenCamera{};

    /// Of the opaque items.
    Box solidBounds() const;
    /// Of everything that is drawn.
    Box bounds() const;
    bool operator==(const Scene&) const = default;
};

/// The ground and the lines of a cap on a body of that colour.
Color capColorOf(Color body);
Color hatchColorOf(Color body);

/// The bounds of `box` once it has been moved.
Box movedBounds(const Box& box, const Transform& transform);

/// An opaque colour from 0xRRGGBB.
constexpr Color rgb(std::uint32_t hex) noexcept {
    return {static_cast<std::uint8_t>(hex >> 16U), static_cast<std::uint8_t>(hex >> 8U), static_cast<std::uint8_t>(hex),
            UINT8_MAX};
}

}  // namespace pinion
