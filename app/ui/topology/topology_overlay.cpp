#include "app/ui/topology/topology_overlay.h"

#include "app/document/workspace.h"
#include "app/shell/shell.h"
#include "app/tools/overlay.h"
#include "modeler/geometry/angle.h"
#include "render/scene/pick.h"
#include "render/viewport/painting.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

/// The nearest place for `chip` that is clear of the others.
QRectF clearOf(const std::vector<QRectF>& others, const QRectF& chip) {
    constexpr int directions = 8;
    constexpr int tries = 8 * directions;
    for (int attempt = directions - 1; attempt < tries; ++attempt) {
        const int circle = attempt / directions;
        const QRectF moved = chip.translated(toQPointF(directionAt(attempt + 2, directions) * (11.0 * circle)));
        if (std::ranges::none_of(others,
                                 [&](const QRectF& other) { return other.intersects(moved.adjusted(-2, -2, 2, 2)); })) {
            return moved;
        }
    }
    return chip;
}

}  // namespace

LinkOverlay::LinkOverlay(Shell& shell) : Tool(shell) {
    shell.viewport().addInteraction(this);
    connect(&shell.workspace(), &Workspace::changed, this, &LinkOverlay::refresh);
}

void LinkOverlay::setEnabled(bool enabled) {
    if (std::exchange(enabled_, enabled) != enabled) {
        refresh();
    }
}

void LinkOverlay::refresh() {
    const Workspace& workspace = shell().workspace();
    const ElementSelection& elements = workspace.elements();
    if (enabled_ && elements.items.size() == 1) {
        part_ = elements.items.front().part;
        body_ = workspace.presentations().at(part_)->mesh.body;
        world_ = workspace.document().worldTransform(part_);
        shown_ = Neighborhood::of(body_, world_, elements.kind, elements.items.front().index);
    } else if (shown_.links.empty()) {
        return;
    } else {
        body_ = {};
        shown_ = {};
    }
    lit_ = -1;
    shell().viewport().updateOverlay();
    Q_EMIT changed();
}

void LinkOverlay::light(int link) {
    if (std::exchange(lit_, link) != link) {
        shell().viewport().updateOverlay();
        Q_EMIT litChanged();
    }
}

void LinkOverlay::follow(int link) {
    const NamedLink& target = shown_.links.at(link);
    shell().workspace().selectElements(ElementSelection::of(part_, {target.kind, {target.index}}));
}

QPointF LinkOverlay::wishedPlace(const NamedLink& link) const {
    const Camera& camera = shell().viewport().camera();
    const Vec2 start = camera.project(link.lead.from);
    const Vec2 way = camera.isInFront(link.lead.to) ? camera.project(link.lead.to) - start : Vec2(0);
    const double length = glm::length(way);
    if (length < 1) {
        return toQPointF(start + Vec2(0, -24));
    }
    const double farthest = shown_.kind == ElementKind::Face ? length : 96;
    const double pixels = link.kind == ElementKind::Vertex ? 26 : std::max(std::min(length / 2, farthest), 24.0);
    return toQPointF(start + (way * (pixels / length)));
}

std::vector<QRectF> LinkOverlay::chips() const {
    std::vector<QRectF> placed;
    for (const NamedLink& link : shown_.links) {
        QRectF chip;
        if (shell().viewport().camera().isInFront(link.lead.from)) {
            chip.setSize(chipSize(link.name));
            chip.moveCenter(wishedPlace(link));
            chip = clearOf(placed, chip);
            chip.moveTopLeft(chip.topLeft().toPoint());
        }
        placed.push_back(chip);
    }
    return placed;
}

int LinkOverlay::chipAt(const PointerEvent& event) const {
    const std::vector<QRectF> areas = chips();
    const auto found =
        std::ranges::find_if(areas, [&](const QRectF& area) { return area.contains(toQPointF(event.position)); });
    return found == areas.end() || event.modifiers != Qt::NoModifier ? -1 : static_cast<int>(found - areas.begin());
}

bool LinkOverlay::press(const PointerEvent& event) {
    return chipAt(event) >= 0;
}

bool LinkOverlay::move(const PointerEvent& event) {
    light(chipAt(event));
    return lit_ >= 0;
}

bool LinkOverlay::release(const PointerEvent& event) {
    const int link = event.dragged ? -1 : chipAt(event);
    if (link >= 0) {
        follow(link);
    }
    return link >= 0;
}

bool LinkOverlay::isBuried(const Vec3& point) const {
    return isHidden(shell().viewport().stage(), shell().viewport().camera(), point);
}

void LinkOverlay::paintFace(QPainter& painter, const NamedLink& link, bool lit) const {
    if (lit || shown_.kind == ElementKind::Edge) {
        painter.fillPath(facePathOnScreen(shell().viewport().camera(), body_, world_, {link.index}),
                         withAlpha(colorOfHue(link.hue), lit ? 0.55 : 0.3));
    }
}

void LinkOverlay::paintLine(QPainter& painter, const Line& line, const QColor& color, double width) const {
    const Camera& camera = shell().viewport().camera();
    if (!camera.isInFront(line.from) || !camera.isInFront(line.to)) {
        return;
    }
    const QPolygonF ends({toQPointF(camera.project(line.from)), toQPointF(camera.project(line.to))});
    if (isBuried(between(line.from, line.to, 0.5))) {
        painter.setPen(QPen(color, width * 0.7, Qt::DashLine));
        painter.drawPolyline(ends);
    } else {
        paintStroke(painter, ends, color, width);
    }
}

void LinkOverlay::paint(QPainter& painter) const {
    const Theme& theme = Theme::current();
    const Camera& camera = shell().viewport().camera();
    const auto isLit = [this](const NamedLink& link) { return &link - shown_.links.data() == lit_; };
    const auto ofKind = [this](ElementKind kind) {
        return shown_.links | std::views::filter([kind](const NamedLink& link) { return link.kind == kind; });
    };
    for (const NamedLink& link : ofKind(ElementKind::Face)) {
        paintFace(painter, link, isLit(link));
    }
    for (const NamedLink& link : ofKind(ElementKind::Edge)) {
        paintLine(painter, link.lead, colorOfHue(link.hue), isLit(link) ? 4 : 2.25);
    }
    if (shown_.kind == ElementKind::Edge && camera.isInFront(shown_.edge.from) && camera.isInFront(shown_.edge.to)) {
        paintLine(painter, shown_.edge, theme.accent, 3.5);
        paintArrowhead(painter, toQPointF(camera.project(shown_.edge.from)),
                       toQPointF(camera.project(between(shown_.edge.from, shown_.edge.to, 0.8))), theme.accent, 17);
    }
    const std::vector<QRectF> areas = chips();
    for (const Index i : indicesOf(areas)) {
        const NamedLink& link = shown_.links[i];
        if (areas[i].isEmpty()) {
            continue;
        }
        if (link.kind == ElementKind::Vertex) {
            paintDot(painter, toQPointF(camera.project(link.lead.from)), Qt::white, isLit(link) ? 6.5 : 4.5);
        }
        painter.setPen(QPen(colorOfHue(link.hue), 1));
        painter.drawLine(areas[i].center(), wishedPlace(link));
        paintChip(painter, areas[i], link.name, colorOfHue(link.hue), isLit(link));
    }
}

}  // namespace pinion
