#include "render/gl/mark_painter.h"

#include <map>

namespace pinion::gl {
namespace {

void paintMarkedFaces(const Brushes& brushes, const MeshBuffers& excerpt, const Pose& pose, Color tint, double share) {
    brushes.fill(pose, tint, share, Where::Seen, true);
    excerpt.draw(Layer::Faces);
    brushes.fill(pose, tint, share / 2.5, Where::Hidden, true);
    excerpt.draw(Layer::Faces);
}

void paintMarkedLines(const Brushes& brushes, const MeshBuffers& excerpt, const Pose& pose, const Pen& pen,
                      Color halo) {
    Pen hidden = pen;
    hidden.width = 1.5;
    hidden.dash = dashLength;
    hidden.where = Where::Hidden;
    const auto haloFor = [&](Pen core, double opacity) {
        core.color = halo;
        core.opacity = opacity;
        core.width += 1.5;
        return core;
    };
    for (const Pen& each : {haloFor(hidden, 0.5), hidden, haloFor(pen, 0.8), pen}) {
        brushes.stroke(pose, each);
        excerpt.draw(Layer::Creases);
    }
}

void paintMarkedDots(const Brushes& brushes, const MeshBuffers& excerpt, const Pose& pose, Color color, Color halo) {
    brushes.dot(pose, {.color = halo, .opacity = 0.8, .width = 8, .where = Where::Hidden}, color);
    excerpt.draw(Layer::Points);
    brushes.dot(pose, {.color = color, .width = 11}, halo);
    excerpt.draw(Layer::Points);
}

void paintMark(const Brushes& brushes, const MeshBuffers& excerpt, const Pose& pose, const Mark& mark,
               const SceneColors& colors) {
    const Color color = colors.of(mark.role);
    if (mark.elements.kind == ElementKind::Vertex) {
        paintMarkedDots(brushes, excerpt, pose, color, haloOf(colors));
        return;
    }
    Pen pen{.color = color, .width = 3, .lift = 2.5};
    if (mark.elements.kind == ElementKind::Face) {
        paintMarkedFaces(brushes, excerpt, pose, tintOf(mark.role, colors), 1.2 * tintShareOf(mark.role));
        pen.width = mark.role == MarkRole::Hovered ? 1.5 : outlineWidth;
    }
    paintMarkedLines(brushes, excerpt, pose, pen, haloOf(colors));
}

}  // namespace

void MarkPainter::paint(const Frame& frame, const Brushes& brushes) {
    Excerpts spare = std::exchange(excerpts_, {});
    std::multimap<std::uint64_t, const VisibleItem*> figures;
    for (const Mark& mark : frame.scene.marks) {
        if (mark.elements.kind == ElementKind::Body) {
            continue;
        }
        if (figures.empty()) {
            for (const std::vector<VisibleItem>* group : {&frame.figures, &frame.ghosts}) {
                std::ranges::for_each(*group,
                                      [&](const VisibleItem& figure) { figures.emplace(figure.item.id, &figure); });
            }
        }
        for (auto [entry, end] = figures.equal_range(mark.id); entry != end; ++entry) {
            const VisibleItem& figure = *entry->second;
            paintMark(brushes, buffersFor(figure.item, mark.elements, spare), figure.pose, mark, frame.scene.colors);
        }
    }
}

const MeshBuffers& MarkPainter::buffersFor(const SceneItem& item, const ElementList& elements, Excerpts& spare) {
    const Excerpts::key_type key{item.mesh, elements.kind, elements.indices};
    excerpts_.insert(spare.extract(key));
    const auto found = excerpts_.find(key);
    return (found != excerpts_.end() ? found : excerpts_.emplace(key, excerptOf(*item.mesh, elements)).first)->second;
}

}  // namespace pinion::gl
