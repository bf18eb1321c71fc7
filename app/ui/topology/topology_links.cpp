#include "app/ui/topology/topology_links.h"

#include <QApplication>

#include "modeler/geometry/angle.h"
#include "render/viewport/painting.h"

namespace pinion {
namespace {

QFont chipFont() {
    return interfaceFont(10, QFont::DemiBold);
}

QString counted(std::ptrdiff_t count, const QString& one, const QString& several) {
    return QString("%1 %2").arg(count).arg(count == 1 ? one : several);
}

/// Makes links in the body's coordinates.
class Linker {
public:
    explicit Linker(const Body& body) : body_(&body) {}

    Neighborhood ofEdge(EdgeId edge) const {
        const Corner p(edge, Side::P);
        const Corner n = p.mate();
        Neighborhood made{.caption = QObject::tr("Seen from outside"), .edge = lineOf(p)};
        const auto add = [&](const NamedLink& link, const char* name, const QString& meaning, Hue hue,
                             const Vec2& place) {
            made.links.push_back({name, meaning, link.kind, link.index, hue, link.lead, place});
        };
        add(vertexAt(p, lineOf(n)), "PVT", QObject::tr("Where the edge starts"), Hue::Neutral, {-0.78, 0});
        add(vertexAt(n, lineOf(p)), "NVT", QObject::tr("Where the edge ends"), Hue::Neutral, {0.78, 0});
        add(faceBeside(p), "PFACE", QObject::tr("The face on its left"), Hue::Cool, {0, 0.56});
        add(faceBeside(n), "NFACE", QObject::tr("The face on its right"), Hue::Warm, {0, -0.56});
        add(edgeFrom(body_->previous(p).mate()), "PCW", QObject::tr("The next edge clockwise round PFACE"), Hue::Cool,
            {-0.7, 0.8});
        add(edgeFrom(body_->next(p)), "PCCW", QObject::tr("The next edge anticlockwise round PFACE"), Hue::Cool,
            {0.7, 0.8});
        add(edgeFrom(body_->previous(n).mate()), "NCW", QObject::tr("The next edge clockwise round NFACE"), Hue::Warm,
            {0.7, -0.8});
        add(edgeFrom(body_->next(n)), "NCCW", QObject::tr("The next edge anticlockwise round NFACE"), Hue::Warm,
            {-0.7, -0.8});
        return made;
    }

    Neighborhood ofVertex(VertexId vertex) const {
        const auto edges = std::ranges::distance(body_->edges(vertex));
        Neighborhood made{.caption = counted(edges, QObject::tr("edge"), QObject::tr("edges")) + omission(edges)};
        for (const Corner c : body_->corners(vertex) | std::views::take(Neighborhood::mostEdges)) {
            if (c.hasEdge()) {
                made.links.push_back(edgeFrom(c));
            }
            made.links.push_back(faceInCorner(c));
        }
        return inACircle(std::move(made));
    }

    Neighborhood ofFace(FaceId face) const {
        const LoopId outer = body_->outerLoop(face);
        const auto edges = body_->corner(outer).hasEdge() ? std::ranges::distance(body_->corners(outer)) : 0;
        Neighborhood made{.caption = counted(edges, QObject::tr("side"), QObject::tr("sides")) + omission(edges)};
        if (const auto rings = std::ranges::distance(body_->loops(face)) - 1; rings > 0) {
            made.caption += ", " + counted(rings, QObject::tr("ring"), QObject::tr("rings"));
        }
        for (const Corner c : body_->corners(outer) | std::views::take(Neighborhood::mostEdges)) {
            made.links.push_back(vertexAt(c, {faceInCorner(c).lead.to, body_->position(c)}));
            if (c.hasEdge()) {
                made.links.push_back(edgeFrom(c));
            }
        }
        made = inACircle(std::move(made));
        if (edges >= 3 && edges <= Neighborhood::mostEdges) {
            straightenSides(made.links);
        }
        return made;
    }

private:
    /// Puts each edge between its two vertices, and lets a quadrilateral fill the diagram.
    static void straightenSides(std::vector<NamedLink>& links) {
        for (Index i = 1; i < links.size(); i += 2) {
            links[i].place = (links[i - 1].place + links[(i + 1) % links.size()].place) / 2.0;
        }
        for (NamedLink& link : links) {
            link.place *= links.size() == 8 ? 1.3 : 1;
        }
    }

    static QString omission(std::ptrdiff_t edges) {
        return edges > Neighborhood::mostEdges ? QObject::tr(" (%1 shown)").arg(Neighborhood::mostEdges) : QString();
    }

    static Neighborhood inACircle(Neighborhood made) {
        const auto count = static_cast<double>(made.links.size());
        for (const Index i : indicesOf(made.links)) {
            NamedLink& link = made.links[i];
            link.name = elementLabel(link.kind, link.index);
            link.place = directionAt(90 + (360 * (i + (made.links.size() == 8 ? 1 : 0)) / count)) * 0.82;
        }
        return made;
    }

    Line lineOf(Corner side) const { return {body_->position(side), body_->position(body_->head(side))}; }

    /// Its lead carries on from `arriving`.
    NamedLink vertexAt(Corner corner, const Line& arriving) const {
        return {.meaning = QObject::tr("A vertex"),
                .index = body_->vertex(corner).index,
                .lead = {arriving.to, (2.0 * arriving.to) - arriving.from}};
    }

    NamedLink edgeFrom(Corner side) const {
        return {.meaning = QObject::tr("An edge"),
                .kind = ElementKind::Edge,
                .index = side.edge().index,
                .hue = Hue::Cool,
                .lead = lineOf(side)};
    }

    NamedLink faceLink(Corner corner, const Vec3& from, const Vec3& inward) const {
        return {.meaning = QObject::tr("A face"),
                .kind = ElementKind::Face,
                .index = body_->face(corner).index,
                .hue = Hue::Warm,
                .lead = {from, from + inward}};
    }

    NamedLink faceBeside(Corner side) const {
        const Line line = lineOf(side);
        const Vec3 inward = unit(glm::cross(body_->plane(body_->face(side)).normal, line.to - line.from));
        const double depth = std::max(lineOf(body_->next(side)).length(), lineOf(body_->previous(side)).length());
        return faceLink(side, between(line.from, line.to, 0.5), inward * std::min(depth, line.length()));
    }

    NamedLink faceInCorner(Corner corner) const {
        const Line out = lineOf(corner);
        const Line in = lineOf(body_->previous(corner));
        const Vec3 along = unit(out.to - out.from) + unit(in.to - in.from);
        const Vec3 inward = unit(glm::cross(body_->plane(body_->face(corner)).normal, along));
        return faceLink(corner, out.from, inward * std::min(out.length(), in.length()));
    }

    const Body* body_;
};

}  // namespace

Neighborhood Neighborhood::of(const Body& body, const Transform& world, ElementKind kind, Index index) {
    const Linker linker(body);
    Neighborhood made;
    if (kind == ElementKind::Edge) {
        made = linker.ofEdge({index});
    } else {
        made = kind == ElementKind::Face ? linker.ofFace({index}) : linker.ofVertex({index});
    }
    made.kind = kind;
    made.index = index;
    made.edge = {world(made.edge.from), world(made.edge.to)};
    for (NamedLink& link : made.links) {
        link.lead = {world(link.lead.from), world(link.lead.to)};
    }
    return made;
}

QColor colorOfHue(Hue hue) {
    const Theme& theme = Theme::current();
    return std::array{theme.text, toQColor(theme.scene.zAxis), theme.warning}.at(static_cast<std::size_t>(hue));
}

QString elementLabel(ElementKind kind, Index index) {
    return QString("VEF").at(static_cast<int>(kind)) + QString::number(index);
}

QSizeF chipSize(const QString& text) {
    return {QFontMetrics(chipFont()).horizontalAdvance(text) + 12.0, 18};
}

void paintChip(QPainter& painter, const QRectF& area, const QString& text, const QColor& color, bool lit) {
    const QColor& panel = Theme::current().panel;
    painter.setPen(QPen(color, 1));
    painter.setBrush(lit ? color : panel);
    painter.drawRoundedRect(area.adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    painter.setFont(chipFont());
    painter.setPen(lit ? panel : color);
    painter.drawText(area, Qt::AlignCenter, text);
}

void paintArrowhead(QPainter& painter, const QPointF& from, const QPointF& tip, const QColor& color, double size) {
    if (from != tip) {
        const Vec2 back = glm::normalize(toVec2(from - tip)) * size;
        const QPointF across(-back.y / 2, back.x / 2);
        painter.setPen(QPen(withAlpha(Theme::current().panel, 0.75), 1));
        painter.setBrush(color);
        painter.drawPolygon(QPolygonF({tip, tip + toQPointF(back) + across, tip + toQPointF(back) - across}));
    }
}

QPainterPath facePathOnScreen(const Camera& camera, const Body& body, const Transform& world, FaceId face) {
    constexpr int mostCorners = 1000;
    QPainterPath path;
    int corners = 0;
    for (const LoopId loop : body.loops(face)) {
        QPolygonF outline;
        for (const Corner c : body.corners(loop)) {
            const Vec3 point = world(body.position(c));
            if (++corners > mostCorners || !camera.isInFront(point)) {
                return {};
            }
            outline << toQPointF(camera.project(point));
        }
        path.addPolygon(outline);
        path.closeSubpath();
    }
    const Ray sight = camera.rayThrough(camera.project(world(body.position(body.corner(face)))));
    return glm::dot(sight.direction, world.linear * body.plane(face).normal) < 0 ? path : QPainterPath();
}

}  // namespace pinion
