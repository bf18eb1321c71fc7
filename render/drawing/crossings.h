#pragma once

#include <array>
#include <functional>
#include <span>
#include <vector>

#include "modeler/core/context.h"
#include "modeler/core/index.h"
#include "modeler/geometry/box.h"

namespace pinion {

/// The surface of a body.
struct Skin {
    std::vector<std::array<Vec3, 3>> triangles{};
    Box bounds{};
    double tolerance = 0;
};

/// Visits the lines in which one skin passes through another, with the place of the later of the two. Surfaces that
/// lie flush have none.
void forEachCrossing(std::span<const Skin> skins, const Context& context,
                     const std::function<void(const Vec3& from, const Vec3& to, Index skin)>& visit);

}  // namespace pinion
