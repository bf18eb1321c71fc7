#pragma once

#include "render/scene/scene.h"

namespace pinion::bench {

SceneItem itemOf(const Body& body, const Transform& placement = {});

/// Ten by ten by ten balls of 1,156 triangles round the origin, as so many bodies or as their union.
Scene ballLattice(bool oneBody);

/// A rough ring about 100 across, of triangles that no merging joins.
Body roughScan(int triangles);

/// One of many views in all directions, from the origin or towards it.
Camera cameraNumber(int number, const Vec2& size, const Box& framed = {});

}  // namespace pinion::bench
