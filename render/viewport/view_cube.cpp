#include "render/viewport/view_cube.h"

#include <QCoreApplication>
#include <QPainter>
#include <QPainterPath>

#include "render/viewport/painting.h"

namespace pinion {
namespace {

constexpr double cubeMargin = 64;  // From the viewport's corner to the cube's middle.
constexpr double cubeHalfEdge = 25;
constexpr double cubeEyeDistance = 9;  // In half edges.
constexpr double faceShare = 0.56;     // Of the way to an edge. The rest belongs to edges and corners.

QColor blended(Color from, Color to, double share) {
    const auto channel = [&](double a, double b) { return qRound(std::lerp(a, b, share)); };
    return {channel(from.red, to.red), channel(from.green, to.green), channel(from.blue, to.blue)};
}

}  // namespace

struct ViewCube::CubeFace {
    const char* name = nullptr;
    Vec3 normal{};
    Vec3 up{};

    Vec3 right() const { return glm::cross(up, normal); }
};

ViewCube::ViewCube(const Camera& camera, const SceneColors& colors, Actions actions)
    : camera_(camera), colors_(colors), actions_(std::move(actions)) {}

std::vector<ViewCube::CubeFace> ViewCube::visibleFaces() const {
    std::vector<CubeFace> faces{{"Front", {0, -1, 0}, {0, 0, 1}}, {"Back", {0, 1, 0}, {0, 0, 1}},
                                {"Right", {1, 0, 0}, {0, 0, 1}},  {"Left", {-1, 0, 0}, {0, 0, 1}},
                                {"Top", {0, 0, 1}, {0, 1, 0}},    {"Bottom", {0, 0, -1}, {0, -1, 0}}};
    std::erase_if(
        faces, [&](const CubeFace& face) { return glm::dot(face.normal, camera_.axes()[2]) <= 1 / cubeEyeDistance; });
    return faces;
}

Vec2 ViewCube::pixelOf(const Vec3& point) const {
    const Vec3 seen = point * camera_.axes();
    const double scale = cubeHalfEdge / (1 - seen.z / cubeEyeDistance);
    return Vec2(camera_.size().x - cubeMargin, cubeMargin) + Vec2(seen.x, -seen.y) * scale;
}

QPolygonF ViewCube::outlineOf(const CubeFace& face, const Vec2& from, const Vec2& to) const {
    const auto at = [&](double x, double y) {
        return toQPointF(pixelOf(face.normal + x * face.right() + y * face.up));
    };
    return QPolygonF({at(from.x, to.y), at(to.x, to.y), at(to.x, from.y), at(from.x, from.y)});
}

/// The ninth of `face` that stands for `direction`, if it has one.
QPolygonF ViewCube::patchOf(const CubeFace& face, const Vec3& direction) const {
    if (glm::dot(direction, face.normal) <= 0) {
        return {};
    }
    const Vec2 place(glm::dot(direction, face.right()), glm::dot(direction, face.up));
    return outlineOf(face, glm::max((2.0 * place - 1.0) * faceShare, -1.0),
                     glm::min((2.0 * place + 1.0) * faceShare, 1.0));
}

Vec3 ViewCube::directionUnder(const Vec2& pixel) const {
    for (const CubeFace& face : visibleFaces()) {
        for (const double across : {-1, 0, 1}) {
            for (const double upward : {-1, 0, 1}) {
                const Vec3 direction = face.normal + across * face.right() + upward * face.up;
                if (patchOf(face, direction).containsPoint(toQPointF(pixel), Qt::OddEvenFill)) {
                    return direction;
                }
            }
        }
    }
    return Vec3(0);
}

void ViewCube::hover(const Vec3& direction) {
    if (std::exchange(hovered_, direction) != direction) {
        actions_.repaint();
    }
}

bool ViewCube::press(const PointerEvent& event) {
    hover(directionUnder(event.position));
    heldAt_ = hovered_ == Vec3(0) ? std::nullopt : std::optional(event.position);
    return heldAt_.has_value();
}

bool ViewCube::move(const PointerEvent& event) {
    if (!heldAt_) {
        hover(event.leftDown ? Vec3(0) : directionUnder(event.position));
        return hovered_ != Vec3(0);
    }
    if (const Vec2 step = event.position - *heldAt_; event.dragged && step != Vec2(0)) {
        heldAt_ = event.position;
        hover(Vec3(0));
        actions_.orbit(step);
    }
    return true;
}

bool ViewCube::release(const PointerEvent& event) {
    const bool held = std::exchange(heldAt_, std::nullopt).has_value();
    if (held && !event.dragged) {
        actions_.lookFrom(Vec3(hovered_));
    }
    return held;
}

bool ViewCube::doubleClick(const PointerEvent& event) {
    return directionUnder(event.position) != Vec3(0);
}

void ViewCube::leave() {
    hover(Vec3(0));
}

void ViewCube::paint(QPainter& painter) const {
    for (const CubeFace& face : visibleFaces()) {
        paintFace(painter, face);
    }
}

void ViewCube::paintFace(QPainter& painter, const CubeFace& face) const {
    const Vec3 seen = face.normal * camera_.axes();
    const double lit = (1 + glm::dot(seen, unit({-0.3, 0.8, 0.55}))) / 2;
    const bool onDark = colors_.isDark();
    const QPolygonF outline = outlineOf(face, Vec2(-1), Vec2(1));
    painter.setBrush(onDark ? blended(colors_.skyTop, colors_.grid, 0.02 + 0.2 * lit)
                            : blended(colors_.skyBottom, rgb(0xFFFFFF), lit * lit));
    painter.setPen(QPen(blended(colors_.skyTop, colors_.grid, 0.38), 1, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolygon(outline);

    QColor glow = toQColor(colors_.accent);
    glow.setAlphaF(onDark ? 0.55F : 0.35F);
    painter.setPen(Qt::NoPen);
    painter.setBrush(glow);
    painter.drawPolygon(patchOf(face, hovered_));

    // The name is drawn as a shape, since a font's bitmaps cannot follow a perspective.
    QFont font = painter.font();
    font.setPixelSize(26);
    font.setWeight(QFont::Medium);
    const QString name = QCoreApplication::translate("ViewCube", face.name);
    const QFontMetricsF metrics(font);
    QPainterPath lettering;
    lettering.addText(-metrics.horizontalAdvance(name) / 2, metrics.capHeight() / 2, font, name);
    QTransform toFace;
    if (QTransform::quadToQuad(QPolygonF({{-50, -50}, {50, -50}, {50, 50}, {-50, 50}}), outline, toFace)) {
        QColor ink = toQColor(colors_.grid);
        ink.setAlphaF(static_cast<float>(glm::smoothstep(0.15, 0.45, seen.z)));
        painter.fillPath(toFace.map(lettering), ink);
    }
}

}  // namespace pinion
