#pragma once

#include <functional>
#include <map>
#include <optional>

#include "modeler/polygons/chain.h"
#include "modeler/polygons/projection.h"
#include "modeler/polygons/winding.h"

namespace pinion {

/// Names a place by the winding numbers of the layers there. 0 means that nothing is there.
using Labeler = std::function<int(Winding)>;

/// The last step of Franklin's polygon algorithm. Given a normalized chain whose edges meet only at their ends,
/// returns the anticlockwise boundary of the places with each label. There is no answer if edges do meet elsewhere.
std::optional<std::map<int, Chain>> overlay(const Chain& chain, std::span<const Vec3> points, const Vec3& normal,
                                            const Labeler& labelOf, Projection& projection);

}  // namespace pinion
