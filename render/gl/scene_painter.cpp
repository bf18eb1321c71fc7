#include "render/gl/scene_painter.h"

namespace pinion::gl {
namespace {

constexpr double hiddenOpacity = 0.3;
constexpr double crowdedLength = 14;

bool hasFacets(const VisibleItem& figure) {
    return figure.item.mesh->isScan();
}

/// All of a veil's edges show, so they fade on a body that has very many.
double airinessOf(const VisibleItem& veil) {
    constexpr double fewEdges = 600;
    return std::clamp(std::sqrt(fewEdges / std::max(veil.item.mesh->body.edgeCount(), Index{1})), 0.2, 1.0);
}

class ItemPainter {
public:
    ItemPainter(const Frame& frame, const Brushes& brushes)
        : frame_(frame), brushes_(brushes), colors_(frame.scene.colors), style_(frame.scene.style) {}

    void paint() const {
        // What comes first is seen only against the sky.
        for (const VisibleItem& veil : frame_.veils) {
            paintVeil(veil);
        }
        for (const VisibleItem& cap : frame_.caps) {
            paintCap(cap);
        }
        if (isOpaque()) {
            paintOpaque();
        } else {
            paintSeeThrough();
        }
        for (const VisibleItem& figure : frame_.figures) {
            paintLooseParts(figure);
            paintShownElements(figure);
        }
        for (const VisibleItem& cap : frame_.caps) {
            stroke(cap, {.color = edgeColorOf(cap), .width = outlineWidth, .lift = 1});
        }
        for (const VisibleItem& veil : frame_.veils) {
            if (!veil.pose.clipped) {
                paintVeilEdges(veil);
            }
        }
        for (const VisibleItem& ghost : frame_.ghosts) {
            paintGhost(ghost);
        }
    }

private:
    bool isOpaque() const { return style_ == Style::ShadedWithEdges || style_ == Style::HiddenLine; }

    Color inkOf(const VisibleItem& figure) const {
        return figure.role ? colors_.of(*figure.role) : colors_.inkFor(figure.item.color);
    }

    Color edgeColorOf(const VisibleItem& figure) const {
        if (style_ == Style::HiddenLine) {
            return figure.role ? colors_.of(*figure.role) : colors_.grid;
        }
        return isOpaque() ? colors_.edge : inkOf(figure);
    }

    double pixelsAcross(const VisibleItem& figure) const {
        const Box bounds = figure.item.bounds();
        const double across = glm::length(bounds.size());
        return across / std::max(frame_.camera.pixelSizeAt(bounds.center()), across * 1e-6);
    }

    void paintOpaque() const {
        for (const VisibleItem& figure : frame_.figures) {
            if (!figure.role) {
                paintFaces(figure);
            }
        }
        // Marked items are drawn over their own outlines, which leaves what lies outside them or behind others.
        for (const VisibleItem& figure : frame_.figures) {
            if (figure.role) {
                paintOutline(figure, *figure.role);
            }
        }
        for (const VisibleItem& figure : frame_.figures) {
            if (figure.role) {
                paintFaces(figure);
            }
        }
        for (const VisibleItem& figure : frame_.figures) {
            paintSeenEdges(figure);
            if (figure.role && figure.role != MarkRole::Hovered) {
                paintHiddenEdges(figure, *figure.role);
            }
        }
    }

    void paintFaces(const VisibleItem& figure) const {
        Paint paint{.color = figure.item.color, .relief = figure.item.isColorCoded ? 0.6 : 1};
        if (style_ == Style::HiddenLine) {
            paint = {.color = colors_.paper, .ownColors = false, .relief = colors_.isDark() ? 0.3 : 0.22};
        } else if (style_ == Style::XRay) {
            paint.opacity = figure.role == MarkRole::Hovered ? 0.3 : 0.22;
        }
        if (figure.role) {
            paint.tint = tintOf(*figure.role, colors_);
            paint.tintShare = tintShareOf(*figure.role) * (style_ == Style::XRay ? 2 : 1);
        }
        brushes_.shade(figure, paint);
        frame_.draw(figure, Layer::Faces);
    }

    void paintOutline(const VisibleItem& figure, MarkRole role) const {
        const double width = role == MarkRole::Hovered ? edgeWidth : outlineWidth;
        brushes_.fill(figure.pose, tintOf(role, colors_), tintShareOf(role) / 2, Where::Hidden);
        frame_.draw(figure, Layer::Faces);
        if (hasFacets(figure)) {
            brushes_.swell(figure.pose, {.color = colors_.of(role), .width = width});
            frame_.draw(figure, Layer::Faces);
        }
        stroke(figure, {.color = colors_.of(role), .width = 2 * width + edgeWidth, .edges = Edges::Outline});
    }

    void paintSeenEdges(const VisibleItem& figure) const {
        Pen pen{.color = edgeColorOf(figure), .opacity = figure.item.stale ? 0.45 : 0.9, .width = edgeWidth};
        if (style_ == Style::ShadedWithEdges) {
            // A part that is small on screen would be all edges.
            pen.opacity *= std::clamp(pixelsAcross(figure) / 100, 0.3, 1.0);
        }
        // Only a solid is sure to hide the edges between faces that are turned away.
        pen.edges = figure.item.mesh->body.checked() ? Edges::Facing : Edges::All;
        stroke(figure, pen);
        if (style_ == Style::HiddenLine && hasFacets(figure)) {
            brushes_.swell(figure.pose, {.color = pen.color, .width = edgeWidth, .lift = -2});
            frame_.draw(figure, Layer::Faces);
        }
    }

    /// They fade on a body with so many edges that they would bury it.
    void paintHiddenEdges(const VisibleItem& figure, MarkRole role) const {
        constexpr double fewEdges = 600;
        const double opacity = 0.7 * std::min(1.0, fewEdges / std::max(figure.item.mesh->body.edgeCount(), Index{1}));
        if (opacity > 0.1) {
            const Color color = colors_.of(role == MarkRole::Selected && colors_.isDark() ? MarkRole::Hovered : role);
            brushes_.stroke(
                figure.pose,
                {.color = color, .opacity = opacity, .dash = dashLength, .where = Where::Hidden, .lift = 1});
            frame_.draw(figure, Layer::Creases);
        }
    }

    void paintSeeThrough() const {
        if (style_ == Style::XRay) {
            for (const VisibleItem& figure : frame_.figures) {
                brushes_.mask(figure);
                frame_.draw(figure, Layer::Faces);
                paintFaces(figure);
            }
        }
        for (const VisibleItem& figure : frame_.figures) {
            Pen pen{.color = inkOf(figure), .opacity = figure.item.stale ? 0.45 : 1};
            if (style_ == Style::XRay) {
                stroke(figure, {.color = pen.color, .opacity = pen.opacity * hiddenOpacity, .where = Where::Hidden});
            } else if (frame_.scene.shownElements != ElementKind::Edge) {
                paintEveryEdge(figure, 0.3);
            }
            pen.width = figure.role == MarkRole::Selected ? outlineWidth : edgeWidth;
            stroke(figure, pen);
        }
    }

    /// Wires and lone vertices have no face behind them, so they take the body's colour.
    void paintLooseParts(const VisibleItem& figure) const {
        if (figure.item.mesh->body.checked()) {
            return;
        }
        brushes_.stroke(figure.pose, {.color = inkOf(figure), .width = outlineWidth, .edges = Edges::Wires});
        frame_.draw(figure, Layer::Creases);
        brushes_.dot(figure.pose, {.color = inkOf(figure), .width = 9}, haloOf(colors_));
        frame_.draw(figure, Layer::LonePoints);
    }

    void paintShownElements(const VisibleItem& figure) const {
        if (frame_.scene.shownElements == ElementKind::Edge) {
            paintEveryEdge(figure, 0.55);
        } else if (frame_.scene.shownElements == ElementKind::Vertex) {
            if (style_ == Style::XRay) {
                paintEveryVertex(figure, hiddenOpacity, Where::Hidden);
            }
            paintEveryVertex(figure, 1, Where::Seen);
        }
    }

    /// All the rims come before all the cores, so that dots which overlap merge cleanly.
    void paintEveryVertex(const VisibleItem& figure, double opacity, Where where) const {
        const double room = 2 / std::sqrt(std::max(figure.item.mesh->body.vertexCount(), Index{1}));
        const Color core = colors_.isDark() ? colors_.grid : colors_.paper;
        for (const auto& [color, share] : {std::pair{colors_.edge, 1.0}, {core, 0.6}}) {
            brushes_.dot(figure.pose, {.color = color, .opacity = opacity, .width = 6.5 * share, .where = where}, color,
                         room * share);
            frame_.draw(figure, Layer::Points);
        }
    }

    void paintEveryEdge(const VisibleItem& figure, double opacity) const {
        brushes_.stroke(figure.pose, {.color = edgeColorOf(figure), .opacity = opacity, .crowded = crowdedLength});
        frame_.draw(figure, Layer::Edges);
    }

    void paintCap(const VisibleItem& cap) const {
        const bool onPaper = style_ == Style::HiddenLine || style_ == Style::Wireframe;
        const Color body = cap.item.color;
        brushes_.hatch(cap, onPaper ? colors_.paper : capColorOf(body),
                       onPaper ? colors_.inkFor(body) : hatchColorOf(body), edgeColorOf(cap));
        frame_.draw(cap, Layer::Faces);
    }

    /// The edges of a side that is cut away would clutter the section, so they too stay behind what is kept.
    void paintVeil(const VisibleItem& veil) const {
        brushes_.shade(veil, {.color = veil.item.color, .ownColors = false, .opacity = 0.22, .relief = 0.7});
        frame_.draw(veil, Layer::Faces);
        if (veil.pose.clipped) {
            stroke(
                veil,
                {.color = colors_.inkFor(veil.item.color), .opacity = 0.55 * airinessOf(veil), .edges = Edges::Facing});
        }
    }

    void paintVeilEdges(const VisibleItem& veil) const {
        const Color ink = colors_.inkFor(veil.item.color);
        stroke(veil, {.color = ink, .opacity = 0.25, .where = Where::Anywhere});
        stroke(veil, {.color = ink, .opacity = 0.85, .width = edgeWidth, .edges = Edges::Facing});
    }

    void paintGhost(const VisibleItem& ghost) const {
        const MarkRole role = ghost.role.value_or(MarkRole::Selected);
        const Color color = colors_.of(role);
        const double opacity = role == MarkRole::Hovered ? 0.2 : 0.3;
        brushes_.shade(ghost, {.color = tintOf(role, colors_), .ownColors = false, .opacity = opacity, .relief = 0.35});
        frame_.draw(ghost, Layer::Faces);
        const Color pale = colors_.isDark() && role == MarkRole::Selected ? colors_.hover : color;
        stroke(ghost, {.color = pale, .width = edgeWidth, .dash = dashLength, .where = Where::Hidden, .lift = 2});
        if (role != MarkRole::Hovered) {
            stroke(ghost, {.color = haloOf(colors_), .opacity = 0.7, .width = outlineWidth + 2, .lift = 2});
        }
        stroke(ghost, {.color = color, .width = role == MarkRole::Hovered ? edgeWidth : outlineWidth, .lift = 2});
        brushes_.dot(ghost.pose, {.color = color, .width = 9, .where = Where::Anywhere}, haloOf(colors_));
        frame_.draw(ghost, Layer::LonePoints);
    }

    /// The creases, and the smooth edges that form the outline.
    void stroke(const VisibleItem& figure, Pen pen) const {
        brushes_.stroke(figure.pose, pen);
        frame_.draw(figure, Layer::Creases);
        pen.edges = Edges::Outline;
        brushes_.stroke(figure.pose, pen);
        frame_.draw(figure, Layer::Contours);
    }

    const Frame& frame_;
    const Brushes& brushes_;
    const SceneColors& colors_;
    Style style_;
};

}  // namespace

void paintItems(const Frame& frame, const Brushes& brushes) {
    ItemPainter(frame, brushes).paint();
}

}  // namespace pinion::gl
