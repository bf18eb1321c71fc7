#include "app/ui/measure/measurement.h"

#include "app/tools/overlay.h"
#include "app/widgets/theme.h"
#include "modeler/geometry/angle.h"
#include "modeler/geometry/tolerance.h"
#include "modeler/topology/edits.h"
#include "render/viewport/painting.h"

namespace pinion {
namespace {

using Reads = Reading::Kind;

/// Rounding leaves specks such as 4e-16 where a zero is meant, and small numbers are shown in full.
Vec3 withoutSpecks(Vec3 value, double scale) {
    for (int axis = 0; axis < 3; ++axis) {
        value[axis] = std::abs(value[axis]) <= 0x1p-42 * scale ? 0 : value[axis];
    }
    return value;
}

Measurement measureEdge(const Figure& edge) {
    Measurement made{{{QObject::tr("Length"), Reads::Length, edge.length()}}, edge.lines.front()};
    if (edge.circles.empty()) {
        made.readings.emplace_back(QObject::tr("From"), made.line.from);
        made.readings.emplace_back(QObject::tr("To"), made.line.to);
        return made;
    }
    const Circle& circle = edge.circles.front();
    made.readings.emplace(made.readings.begin(), QObject::tr("Diameter"), Reads::Diameter, 2 * circle.radius);
    made.readings.emplace_back(QObject::tr("Centre"), withoutSpecks(circle.center, circle.radius));
    made.line.to = (2.0 * circle.center) - made.line.from;
    return made;
}

Measurement measureFace(const Figure& face) {
    constexpr std::size_t mostCircles = 4;
    Measurement made{{{QObject::tr("Area"), Reads::Area, face.area()},
                      {QObject::tr("Perimeter"), Reads::Length, face.length()},
                      {QObject::tr("Centre"), withoutSpecks(face.center, face.length())}},
                     {face.center, face.center}};
    const auto isRim = [&face](const Circle& circle) {
        return std::ranges::all_of(face.lines, [&](const Line& line) {
            return glm::distance(line.from, circle.center) < 1.01 * circle.radius;
        });
    };
    std::vector<double> radii;
    for (const Circle& circle : face.circles) {
        const auto same = [&](double radius) { return std::abs(radius - circle.radius) < 1e-4 * radius; };
        if (radii.size() < mostCircles && std::ranges::none_of(radii, same)) {
            radii.push_back(circle.radius);
            made.readings.emplace_back(isRim(circle) ? QObject::tr("Diameter") : QObject::tr("Inner circle"),
                                       Reads::Diameter, 2 * circle.radius);
        }
    }
    return made;
}

Measurement measureOne(const Figure& figure) {
    if (figure.kind == ElementKind::Vertex) {
        return Measurement::ofPoint(figure.center);
    }
    return figure.kind == ElementKind::Edge ? measureEdge(figure) : measureFace(figure);
}

Measurement measurePair(const Figure& a, const Figure& b, const Context& context) {
    const Line line = shortestLine(a, b, context);
    Measurement made = Measurement::between(line.from, line.to);
    if (const std::optional<double> angle = angleBetween(a, b)) {
        made.angle = withoutSpecks(Vec3(*angle), fullTurnDegrees).x;
        made.readings.emplace_back(QObject::tr("Angle"), Reads::Angle, *made.angle);
    }
    if (a.circles.size() == 1 && b.circles.size() == 1) {
        const Measurement centers = Measurement::between(a.circles[0].center, b.circles[0].center);
        made.readings.emplace_back(QObject::tr("Between centres"), Reads::Length, centers.readings[0].value.x);
    }
    return made;
}

/// Adds up any number of figures of one kind.
class FigureTotals {
public:
    void add(const Figure& figure) {
        if (count_++ == 0) {
            first_ = figure;
        }
        size_ += figure.kind == ElementKind::Face ? figure.area() : figure.length();
        onOneCircle_ = onOneCircle_ && figure.kind == ElementKind::Edge && figure.circles == first_.circles;
        for (const Line& line : figure.lines) {
            bounds_.add(line.from);
            bounds_.add(line.to);
        }
    }

    Measurement result() const {
        Measurement made{.line = {bounds_.center(), bounds_.center()}};
        if (onOneCircle_ && !first_.circles.empty()) {
            made = measureEdge(first_);
            made.readings[1] = {QObject::tr("Total length"), Reads::Length, size_};
            return made;
        }
        if (first_.kind == ElementKind::Face) {
            made.readings.emplace_back(QObject::tr("Total area"), Reads::Area, size_);
        } else if (first_.kind == ElementKind::Edge) {
            made.readings.emplace_back(QObject::tr("Total length"), Reads::Length, size_);
        }
        made.readings.emplace_back(QObject::tr("Extent"), withoutSpecks(bounds_.size(), reachOf(bounds_)));
        return made;
    }

private:
    std::size_t count_ = 0;
    Figure first_;
    double size_ = 0;
    bool onOneCircle_ = true;
    Box bounds_;
};

Measurement measureParts(const Snapshot& snapshot, const Presentations& presentations) {
    Measures sum;
    for (const NodePtr& node : snapshot.document.outermostOf(snapshot.selection)) {
        const bool isOperand = snapshot.document.isOperand(node->id);
        for (const NodePtr& part : isOperand ? std::vector{node} : snapshot.document.partsOf({node->id})) {
            const auto found = presentations.find(part->id);
            if (found == presentations.end()) {
                return {};
            }
            sum.volume += found->second->measures.volume;
            sum.area += found->second->measures.area;
            const Transform world = snapshot.document.worldTransform(part->id);
            const Body& body = found->second->mesh.body;
            for (const VertexId vertex : body.vertices()) {
                sum.bounds.add(world(body.position(vertex)));
            }
        }
    }
    if (sum.bounds.empty()) {
        return {};
    }
    return {{{QObject::tr("Volume"), Reads::Volume, sum.volume},
             {QObject::tr("Area"), Reads::Area, sum.area},
             {QObject::tr("Extent"), withoutSpecks(sum.bounds.size(), reachOf(sum.bounds))}},
            {sum.bounds.center(), sum.bounds.center()}};
}

/// Of two parts, their clearance or overlap comes first.
Measurement measurePartsAndGap(const Snapshot& snapshot, const Presentations& presentations, const Context& context) {
    Measurement sums = measureParts(snapshot, presentations);
    const Selection& two = snapshot.selection;
    if (two.size() != 2 || !presentations.contains(two[0]) || !presentations.contains(two[1])) {
        return sums;
    }
    const auto bodyOf = [&](NodeId id) {
        return transformed(presentations.at(id)->mesh.body, snapshot.document.worldTransform(id));
    };
    const std::optional<Clearance> clearance = clearanceOf(bodyOf(two[0]), bodyOf(two[1]), context);
    if (!clearance) {
        return sums;
    }
    Measurement made = Measurement::ofClearance(*clearance);
    made.readings.insert(made.readings.end(), sums.readings.begin(), sums.readings.end());
    return made;
}

/// The way from one end to the other along x, y and z, unless the line itself runs along one of them.
void paintLegs(QPainter& painter, const Camera& camera, const Line& line) {
    const Vec3 way = glm::abs(line.to - line.from);
    Vec3 corner = line.from;
    for (int axis = 0; axis < 3 && largestMagnitude(way) < 0.999 * (way.x + way.y + way.z); ++axis) {
        const Vec3 start = corner;
        corner[axis] = line.to[axis];
        if (camera.isInFront(start) && camera.isInFront(corner)) {
            painter.setPen(QPen(axisColor(axis), 1.5, Qt::DashLine));
            painter.drawLine(toQPointF(camera.project(start)), toQPointF(camera.project(corner)));
        }
    }
}

}  // namespace

QString Reading::text(const Unit& unit) const {
    switch (kind) {
        case Kind::Point:
            return QString::fromStdString(pointText(value, unit));
        case Kind::Angle:
            return QString::fromStdString(numberText(value.x) + "°");
        case Kind::Diameter:
            return QString::fromStdString("Ø " + lengthText(value.x, unit));
        default:
            return QString::fromStdString(lengthText(value.x, unit, static_cast<int>(kind) + 1));
    }
}

Measurement Measurement::ofPoint(const Vec3& point) {
    return {{{QObject::tr("Position"), withoutSpecks(point, largestMagnitude(point))}}, {point, point}};
}

Measurement Measurement::between(const Vec3& from, const Vec3& to) {
    const Vec3 way = withoutSpecks(to - from, std::max(largestMagnitude(from), largestMagnitude(to)));
    return {{{QObject::tr("Distance"), Reads::Length, glm::length(way)},
             {"ΔX", Reads::Length, way.x},
             {"ΔY", Reads::Length, way.y},
             {"ΔZ", Reads::Length, way.z}},
            {from, to},
            true};
}

Measurement Measurement::ofClearance(const Clearance& clearance) {
    if (clearance.kind == Clearance::Kind::Overlapping) {
        return {{{QObject::tr("Overlap"), Reads::Volume, clearance.volume}}, clearance.line, true};
    }
    Measurement made = between(clearance.line.from, clearance.line.to);
    made.readings.front().label = QObject::tr("Clearance");
    if (clearance.kind == Clearance::Kind::Touching) {
        made.readings = {made.readings.front(),
                         {QObject::tr("Touch at"), ofPoint(made.line.from).readings.front().value}};
    }
    return made;
}

Measurement Measurement::ofSelection(const Snapshot& snapshot, const Presentations& presentations,
                                     const Context& context) {
    const std::vector<Element>& items = snapshot.elements.items;
    if (items.empty()) {
        return measurePartsAndGap(snapshot, presentations, context);
    }
    std::map<NodeId, Transform> worlds;
    for (const NodeId part : snapshot.selection) {
        worlds[part] = snapshot.document.worldTransform(part);
    }
    const auto figureOf = [&](const Element& element) {
        context.throwIfCancelled();
        return Figure::of(presentations.at(element.part)->mesh.body, snapshot.elements.kind, element.index,
                          worlds.at(element.part));
    };
    if (items.size() <= 2) {
        return items.size() == 1 ? measureOne(figureOf(items[0]))
                                 : measurePair(figureOf(items[0]), figureOf(items[1]), context);
    }
    FigureTotals totals;
    for (const Element& element : items) {
        totals.add(figureOf(element));
    }
    return totals.result();
}

QString Measurement::headline(const Unit& unit) const {
    QString first = readings.front().text(unit);
    if (!angle || *angle == 0) {
        return first;
    }
    const QString degrees = Reading({}, Reads::Angle, *angle).text(unit);
    return readings.front().value.x == 0 ? degrees : first + " · " + degrees;
}

QString Measurement::text(const Unit& unit) const {
    QString lines;
    for (const Reading& reading : readings) {
        lines += reading.label + '\t' + reading.text(unit) + '\n';
    }
    return lines;
}

void Measurement::paint(QPainter& painter, const Camera& camera, const Unit& unit, bool pinned) const {
    if (empty() || !camera.isInFront(line.from) || !camera.isInFront(line.to)) {
        return;
    }
    const Theme& theme = Theme::current();
    const QColor& color = pinned ? theme.warning : theme.accent;
    const QPointF from = toQPointF(camera.project(line.from));
    const QPointF to = toQPointF(camera.project(line.to));
    if (spans && !pinned) {
        paintLegs(painter, camera, line);
    }
    paintStroke(painter, {from, to}, color, 1.75);
    paintDot(painter, from, color, 3.5);
    paintDot(painter, to, color, 3.5);
    const QString words = headline(unit);
    const QPointF middle = (from + to) / 2;
    QRectF pill = pillAround(middle, words);
    if (QLineF(from, to).length() < pill.width() + 32) {
        pill = pillAround(middle + QPointF(24 + (pill.width() / 2), -36), words);
        paintStroke(painter, {middle, middle + QPointF(24, -24)}, color, 1);
    }
    paintPill(painter, pill, words, theme.text, color);
}

}  // namespace pinion
