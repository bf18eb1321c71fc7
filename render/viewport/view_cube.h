#pragma once

#include <QPolygonF>
#include <functional>

#include "render/scene/scene.h"
#include "render/viewport/interaction.h"

namespace pinion {

/// The cube in the corner that turns with the view. Each face, edge and corner is a direction to look from, written
/// as a vector of -1, 0 and 1.
class ViewCube : public Interaction {
public:
    struct Actions {
        std::function<void(const Vec3& direction)> lookFrom;
        std::function<void(const Vec2& pixels)> orbit;
        std::function<void()> repaint;
    };

    /// It reads `camera` and `colors` whenever it needs them.
    ViewCube(const Camera& camera, const SceneColors& colors, Actions actions);

    /// Where a point of the cube is on screen. The cube runs from -1 to 1.
    Vec2 pixelOf(const Vec3& point) const;
    /// Zero off the cube.
    Vec3 directionUnder(const Vec2& pixel) const;

    bool press(const PointerEvent& event) override;
    bool move(const PointerEvent& event) override;
    bool release(const PointerEvent& event) override;
    bool doubleClick(const PointerEvent& event) override;
    void leave() override;
    void paint(QPainter& painter) const override;

private:
    struct CubeFace;

    std::vector<CubeFace> visibleFaces() const;
    QPolygonF outlineOf(const CubeFace& face, const Vec2& from, const Vec2& to) const;
    QPolygonF patchOf(const CubeFace& face, const Vec3& direction) const;
    void paintFace(QPainter& painter, const CubeFace& face) const;
    void hover(const Vec3& direction);

    const Camera& camera_;
    const SceneColors& colors_;
    Actions actions_;
    Vec3 hovered_{0.0};
    std::optional<Vec2> heldAt_;
};

}  // namespace pinion
