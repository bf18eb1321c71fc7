#include "render/viewport/legend.h"

#include <QPainter>
#include <array>

#include "render/scene/ground.h"
#include "render/viewport/interaction_stack.h"

namespace pinion {
namespace {

void drawCenteredText(QPainter& painter, const QPointF& center, const QString& text) {
    painter.drawText(QRectF(center, QSizeF()), Qt::AlignCenter | Qt::TextDontClip, text);
}

}  // namespace

Legend::Legend(const Scene& scene, const Stage& stage, const Camera& camera, const InteractionStack& interactions,
               QWidget* parent)
    : QWidget(parent), scene_(scene), stage_(stage), camera_(camera), interactions_(interactions) {}

void Legend::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.save();
    QFont caption = font();
    caption.setPixelSize(11);
    painter.setFont(caption);
    painter.setPen(palette().color(QPalette::PlaceholderText));
    if (scene_.showsGround) {
        const double step = groundUnder(stage_.solidBounds(), scene_.unit, camera_).step;
        painter.drawText(rect().adjusted(0, 0, -16, -12), Qt::AlignRight | Qt::AlignBottom,
                         tr("Grid %1 %2").arg(step / scene_.unit).arg(unitName_));
    }

    caption.setWeight(QFont::DemiBold);
    painter.setFont(caption);
    paintAxes(painter);
    if (scene_.sheet) {
        paintFrontArrow(painter, *scene_.sheet);
    }
    painter.restore();
    interactions_.paint(painter);
}

void Legend::paintAxes(QPainter& painter) const {
    const QPointF origin(44, height() - 42);
    const std::array colors{scene_.colors.xAxis, scene_.colors.yAxis, scene_.colors.zAxis};
    const glm::dmat3 axes = camera_.axes();
    for (int axis = 0; axis < 3; ++axis) {
        const QPointF direction(axes[0][axis], -axes[1][axis]);
        painter.setPen(QPen(toQColor(colors.at(axis)), 1.5, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(origin, origin + 22 * direction);
        drawCenteredText(painter, origin + 31 * direction, QChar('X' + axis));
    }
}

/// The corner of the sheet that is highest on screen and leaves room for the arrow, or failing that its middle.
Vec2 Legend::arrowFoot(const Sheet& sheet) const {
    const auto withRoom = [this](const Vec2& pixel) {
        constexpr double room = 72;
        return glm::max(glm::min(pixel, camera_.size() - room), room);
    };
    std::optional<Vec2> highest;
    for (const Vec3& local : {Vec3(-1, -1, 0), Vec3(1, -1, 0), Vec3(1, 1, 0), Vec3(-1, 1, 0)}) {
        const Vec3 corner = sheet.placement()(local);
        const Vec2 pixel = camera_.project(corner);
        if (camera_.isInFront(corner) && pixel == withRoom(pixel) && (!highest || pixel.y < highest->y)) {
            highest = pixel;
        }
    }
    return highest.value_or(withRoom(camera_.project(sheet.plane.anchor)));
}

void Legend::paintFrontArrow(QPainter& painter, const Sheet& sheet) const {
    const Vec2 pixel = arrowFoot(sheet);
    const Vec3 seen = sheet.plane.normal * camera_.axes();
    const QPointF foot(pixel.x, pixel.y);
    const QPointF along(seen.x, -seen.y);
    const QPointF across(seen.y, seen.x);
    const QPointF tip = foot + 48 * along;
    const QColor accent = toQColor(scene_.colors.accent);
    painter.setPen(QPen(accent, 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(accent);
    painter.drawEllipse(foot, 2.5, 2.5);
    painter.drawLine(foot, tip);
    painter.drawPolygon(QPolygonF({tip, tip - 9 * along + 3.5 * across, tip - 9 * along - 3.5 * across}));

    QRectF label(0, 0, 44, 18);
    label.moveCenter(tip + QPointF(30 * along.x(), 18 * along.y()));
    painter.drawRoundedRect(label, 5, 5);
    painter.setPen(toQColor(scene_.colors.skyBottom));
    drawCenteredText(painter, label.center(), tr("Front"));
}

}  // namespace pinion
