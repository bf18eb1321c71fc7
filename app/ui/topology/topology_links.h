#pragma once

#include <QPainter>
#include <QPainterPath>

#include "app/widgets/theme.h"
#include "modeler/analysis/figure.h"

namespace pinion {

/// Blue and amber, which tell an edge's two sides apart with any colour vision.
enum class Hue : std::uint8_t { Neutral, Cool, Warm };

QColor colorOfHue(Hue hue);

/// An element that another points to, ready to be drawn on the model and in a diagram.
struct NamedLink {
    QString name{};  ///< Baumgart's, as in "PCW", or else its label.
    QString meaning{};
    ElementKind kind = ElementKind::Vertex;
    Index index = noIndex;
    Hue hue = Hue::Neutral;
    Line lead{};   ///< In the world. Its name goes some way along this; an edge is all of it.
    Vec2 place{};  ///< In the diagram, which runs from -1 to 1 rightwards and upwards.
};

/// An element with the links that it has.
struct Neighborhood {
    /// Beyond this many edges, those of a vertex or a face are left out.
    static constexpr Index mostEdges = 6;

    ElementKind kind = ElementKind::Body;
    Index index = noIndex;
    QString caption{};
    Line edge{};  ///< From PVT to NVT, in the world.
    std::vector<NamedLink> links{};

    static Neighborhood of(const Body& body, const Transform& world, ElementKind kind, Index index);
};

/// As in "E12".
QString elementLabel(ElementKind kind, Index index);

/// A name on a small coloured tab, which can be clicked.
QSizeF chipSize(const QString& text);
void paintChip(QPainter& painter, const QRectF& area, const QString& text, const QColor& color, bool lit);
void paintArrowhead(QPainter& painter, const QPointF& from, const QPointF& tip, const QColor& color, double size);

/// The face on screen, or nothing if it looks away, is behind the viewer or has very many edges.
QPainterPath facePathOnScreen(const Camera& camera, const Body& body, const Transform& world, FaceId face);

}  // namespace pinion
