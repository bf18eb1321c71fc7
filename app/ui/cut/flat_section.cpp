#include "app/ui/cut/flat_section.h"

#include <QPainter>
#include <QPainterPath>

#include <glm/trigonometric.hpp>

#include "app/widgets/theme.h"
#include "render/viewport/painting.h"

namespace pinion {

FlatSection::FlatSection() {
    setObjectName("flatSection");
    setMinimumHeight(120);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void FlatSection::display(std::vector<NamedSection> sections, const Vec3& normal, std::optional<Unit> unit) {
    constexpr std::size_t mostLabeledCorners = 12;
    std::erase_if(sections, [](const NamedSection& each) { return each.section.empty(); });
    displayInstead(sections.empty() ? tr("The plane misses every part") : QString());
    sections_ = std::move(sections);
    axes_ = uprightAxes(normal);
    if (unit && sections_.size() == 1 && std::ranges::count(sections_[0].section.isRing, false) == 1) {
        unit_ = *unit;
        if (LessonPolygon polygon(sections_[0].section.loops[0]); polygon.corners.size() <= mostLabeledCorners) {
            labeled_ = std::move(polygon);
        }
    }
}

void FlatSection::displayInstead(const QString& words) {
    sections_.clear();
    labeled_.reset();
    words_ = words;
    update();
}

QStringList FlatSection::labels() const {
    QStringList texts;
    if (labeled_) {
        for (const double side : labeled_->sides) {
            texts << QString::fromStdString(numberText(side / unit_.millimeters));
        }
        for (const double angle : labeled_->angles) {
            texts << QString::fromStdString(numberText(std::round(angle * 10) / 10)) + "°";
        }
    }
    return texts;
}

QTransform FlatSection::fitted() const {
    Box bounds;
    for (const NamedSection& each : sections_) {
        for (const Vec3& point : each.section.loops.items()) {
            bounds.add(point * axes_);
        }
    }
    const double margin = labeled_ ? 22 : 12;
    const double scale = std::min((width() - 2 * margin) / bounds.size().x, (height() - 2 * margin) / bounds.size().y);
    return QTransform::fromTranslate(width() / 2.0, height() / 2.0)
        .scale(scale, -scale)
        .translate(-bounds.center().x, -bounds.center().y);
}

QPointF FlatSection::flatOf(const Vec3& point) const {
    return toPixels_.map(toQPointF(Vec2(point * axes_)));
}

void FlatSection::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::current();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.field);
    painter.drawRoundedRect(rect(), 6, 6);
    if (sections_.empty()) {
        painter.setPen(theme.muted);
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, words_);
        return;
    }
    toPixels_ = fitted();
    int slope = -1;
    for (const NamedSection& each : sections_) {
        paintSection(painter, each, std::exchange(slope, -slope));
    }
    if (labeled_) {
        paintLabels(painter, *labeled_);
    }
}

void FlatSection::paintSection(QPainter& painter, const NamedSection& named, int slope) const {
    QPainterPath path;
    for (const Index loop : indicesOf(named.section.loops)) {
        path.moveTo(flatOf(named.section.loops[loop].back()));
        for (const Vec3& point : named.section.loops[loop]) {
            // A scan has many points to a pixel.
            if (const QPointF pixel = flatOf(point); (pixel - path.currentPosition()).manhattanLength() > 0.5) {
                path.lineTo(pixel);
            }
        }
        path.closeSubpath();
    }
    painter.fillPath(path, toQColor(capColorOf(named.color)));
    QColor hatch = toQColor(hatchColorOf(named.color));
    hatch.setAlpha(labeled_ ? 60 : 190);
    painter.fillPath(path, QBrush(hatch, slope < 0 ? Qt::BDiagPattern : Qt::FDiagPattern));
    const double weight = named.section.loops.size() > 20 ? 0.6 : 1.5;
    painter.strokePath(path,
                       QPen(toQColor(Theme::current().scene.edge), weight, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
}

/// Sides run along the outside, and angles stand just inside their corners.
void FlatSection::paintLabels(QPainter& painter, const LessonPolygon& polygon) const {
    QFont type = font();
    type.setPixelSize(width() > 260 ? 14 : 10);
    type.setWeight(QFont::Medium);
    painter.setFont(type);
    const QStringList texts = labels();
    const auto count = static_cast<qsizetype>(polygon.corners.size());
    const auto corner = [&](qsizetype k) { return toVec2(flatOf(polygon.corners[(k + count) % count])); };
    const auto write = [&](const Vec2& place, double degrees, const QString& text, const QColor& color) {
        painter.save();
        painter.translate(toQPointF(place));
        painter.rotate(degrees);
        painter.setPen(color);
        painter.drawText(QRectF(), Qt::AlignCenter | Qt::TextDontClip, text);
        painter.restore();
    };
    for (qsizetype k = 0; k < count; ++k) {
        const Vec2 along = glm::normalize(corner(k + 1) - corner(k));
        const Vec2 outward(-along.y, along.x);
        const double slant = std::remainder(glm::degrees(std::atan2(along.y, along.x)), 180);
        write((corner(k) + corner(k + 1)) / 2.0 + outward * (0.9 * type.pixelSize()), slant, texts[k],
              Theme::current().text);

        const double half = glm::radians(polygon.angles[k] / 2);
        const double depth = 1.5 * type.pixelSize() / std::max(std::sin(std::min(half, glm::radians(90.0))), 0.4);
        write(corner(k) + (along * std::cos(half) - outward * std::sin(half)) * depth, 0, texts[count + k],
              toQColor(Theme::current().scene.edge));
    }
}

}  // namespace pinion
