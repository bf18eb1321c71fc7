#pragma once

#include <map>

#include "render/gl/brushes.h"

namespace pinion::gl {

/// Draws a scene's tracings in their order, and keeps their shapes on the graphics card for as long as they are in it.
class TracingPainter {
public:
    void paint(const Frame& frame, const Brushes& brushes);

private:
    std::map<std::shared_ptr<const Tracery>, MeshBuffers> uploaded_;
};

}  // namespace pinion::gl
