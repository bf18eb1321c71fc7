#include "render/gl/guide_painter.h"

namespace pinion::gl {
namespace {

DrawLists squareLists() {
    DrawLists square{.vertices = {{{-1, -1, 0}}, {{1, -1, 0}}, {{1, 1, 0}}, {{-1, 1, 0}}},
                     .triangles = {0, 1, 2, 0, 2, 3}};
    for (std::size_t side = 0; side < 4; ++side) {
        square.creases.insert(square.creases.end(), {square.vertices[side], square.vertices[(side + 1) % 4]});
    }
    return square;
}

}  // namespace

GuidePainter::GuidePainter() : square_(squareLists()) {}

Box GuidePainter::update(const Scene& scene, const Stage& stage) {
    Box bounds;
    if (scene.frozenCamera) {
        const Subject subject{*scene.frozenCamera, stage.revision(), scene.colors.isDark()};
        if (!frozen_ || frozen_->subject != subject) {
            frozen_ = std::make_unique<Frozen>(subject, cagesOf(stage, subject.camera, scene.colors));
        }
        bounds = frozen_->bounds;
    } else {
        frozen_.reset();
    }
    if (scene.sheet) {
        bounds.add(scene.sheet->bounds());
    }
    return bounds;
}

void GuidePainter::paintUnder(const Frame& frame, const Brushes& brushes) const {
    if (frame.scene.sheet) {
        brushes.fill(frame.camera.view() * frame.scene.sheet->placement(), highlight, 0.12, Where::Seen, true);
        square_.draw(Layer::Faces);
    }
}

void GuidePainter::paint(const Frame& frame, const Brushes& brushes) const {
    if (frame.scene.sheet) {
        const Transform toView = frame.camera.view() * frame.scene.sheet->placement();
        brushes.stroke(toView, {.color = frame.scene.colors.accent, .width = edgeWidth});
        square_.draw(Layer::Creases);
    }
    if (frozen_) {
        paintFrozen(frame, brushes, *frozen_);
    }
}

void GuidePainter::paintFrozen(const Frame& frame, const Brushes& brushes, const Frozen& frozen) {
    const Transform toView = frame.camera.view() * frozen.toWorld;
    const SceneColors& colors = frame.scene.colors;
    brushes.fill(toView, highlight, 0.07, Where::Seen, true);
    frozen.frustum.draw(Layer::Faces);
    for (const Pen& pen : {Pen{.opacity = 0.2, .where = Where::Hidden}, Pen{.opacity = 0.9, .width = edgeWidth}}) {
        brushes.stroke(toView, pen);
        frozen.cells.draw(Layer::Creases);
    }
    for (const Pen& pen : {Pen{.color = colors.accent, .dash = dashLength, .where = Where::Hidden},
                           Pen{.color = colors.accent, .width = outlineWidth}}) {
        brushes.stroke(toView, pen);
        frozen.frustum.draw(Layer::Creases);
    }
    brushes.dot(toView, {.color = colors.accent, .width = 11, .where = Where::Anywhere}, haloOf(colors));
    frozen.frustum.draw(Layer::Points);
}

}  // namespace pinion::gl
