#pragma once

#include "app/document/evaluator.h"
#include "render/scene/scene.h"

namespace pinion {

/// The visible parts, with selected ones tinted, and a ghost for each selected operand. An item's id is its node's.
std::vector<SceneItem> sceneItemsOf(const Document& document, const Selection& selection,
                                    const Presentations& presentations);

/// Of those of the nodes that the scene shows. A group stands for its parts.
Box drawnBounds(const Scene& scene, const Document& document, const Selection& nodes);

}  // namespace pinion
