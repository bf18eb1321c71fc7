#pragma once

#include <QElapsedTimer>
#include <QTimer>
#include <QVariantAnimation>

#include "render/scene/pick.h"
#include "render/viewport/canvas.h"
#include "render/viewport/interaction_stack.h"
#include "render/viewport/legend.h"
#include "render/viewport/navigator.h"
#include "render/viewport/view_cube.h"
#include "render/viewport/viewport.h"

namespace pinion {

/// Private to the viewport's own sources.
struct Viewport::State {
    explicit State(Viewport& viewport)
        : navigator(camera,
                    [this](const Vec2& pixel) {
                        const std::optional<Hit> hit = hitAt(pixel);
                        return hit ? std::optional(hit->point) : std::nullopt;
                    }),
          cube(camera, scene.colors,
               {.lookFrom = [&viewport](const Vec3& direction) { viewport.turnTo(direction); },
                .orbit =
                    [this, &viewport](const Vec2& pixels) {
                        navigator.orbitBy(pixels, camera.target());
                        viewport.showCamera(true);
                    },
                .repaint = [&viewport] { viewport.updateOverlay(); }}),
          interactions(cube) {}

    std::optional<Hit> hitAt(const Vec2& pixel) const { return pick(stage, camera, pixel, {.caps = true}); }

    Scene scene;
    Stage stage;
    std::vector<Mark> marks;
    std::optional<Mark> hover;
    Camera camera;
    Camera shownCamera;
    Navigator navigator;
    ViewCube cube;
    InteractionStack interactions;
    QVariantAnimation glide;
    Viewpoint glideStart;
    Viewpoint glideEnd;
    QTimer settling;  ///< Runs while the camera or the scene is on the move.
    QElapsedTimer sinceSceneChanged;
    QList<QWidget*> layers;
    Canvas* canvas = nullptr;
    Legend* legend = nullptr;
    bool culling = true;
    bool pictureIsCurrent = false;  ///< The last frame needs no more than new marks.
    CullingStats stats;
    int framesDrawn = 0;
    int meshesUploaded = 0;
};

}  // namespace pinion
