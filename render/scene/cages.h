#pragma once

#include "render/scene/stage.h"

namespace pinion {

/// Lines and sheets that show how a camera culls a stage.
struct Cages {
    Transform toWorld{};
    Box bounds{};
    DrawLists cells{};    ///< Each cell at which the search ended, as creases in the colour of its verdict.
    DrawLists frustum{};  ///< Its edges as creases, its four sides as triangles, and in perspective the eye as a point.
};

Cages cagesOf(const Stage& stage, const Camera& camera, const SceneColors& colors);

Color colorOf(Verdict verdict, const SceneColors& colors);

}  // namespace pinion
