#include "render/gl/tracing_painter.h"

#include <algorithm>

namespace pinion::gl {
namespace {

void paintBoldTracing(const Brushes& brushes, const MeshBuffers& buffers, const Pose& pose, const Tracing& tracing,
                      Color halo) {
    const Color color = tracing.color;
    brushes.fill(pose, color, 0.45, Where::Anywhere, true);
    buffers.draw(Layer::Faces);
    for (const Pen& pen :
         {Pen{.color = color, .width = edgeWidth, .dash = dashLength, .where = Where::Hidden, .lift = 3},
          Pen{.color = halo, .opacity = 0.85, .width = 5, .lift = 3}, Pen{.color = color, .width = 3, .lift = 3}}) {
        brushes.stroke(pose, pen);
        buffers.draw(Layer::Creases);
    }
    // A crowd of hidden dots would be taken for the nearer ones.
    if (tracing.shape->room == 0) {
        brushes.dot(pose, {.color = halo, .width = 8, .where = Where::Hidden}, color);
        buffers.draw(Layer::Points);
    }
    brushes.dot(pose, {.color = color, .width = 12}, halo, tracing.shape->room);
    buffers.draw(Layer::Points);
}

}  // namespace

void TracingPainter::paint(const Frame& frame, const Brushes& brushes) {
    const std::vector<Tracing>& tracings = frame.scene.tracings;
    std::erase_if(uploaded_,
                  [&](const auto& entry) { return std::ranges::count(tracings, entry.first, &Tracing::shape) == 0; });
    for (const Tracing& tracing : tracings) {
        const MeshBuffers& buffers = uploaded_.try_emplace(tracing.shape, tracing.shape->lists).first->second;
        const Pose pose(frame.camera.view() * tracing.shape->toWorld, tracing.shape->toWorld, tracing.clips);
        if (tracing.bold) {
            paintBoldTracing(brushes, buffers, pose, tracing, frame.scene.colors.edge);
        } else {
            brushes.stroke(pose, {.color = tracing.color, .opacity = 0.7, .crowded = 30});
            buffers.draw(Layer::Creases);
        }
    }
}

}  // namespace pinion::gl
