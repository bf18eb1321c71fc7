#include "app/ui/cut/flat_section.h"

#include <QPainter>
#include <QPainterPath>

#include "app/widgets/theme.h"
#include "render/viewport/painting.h"

namespace pinion {

FlatSection::FlatSection() {
    setObjectName("flatSection");
    setMinimumHeight(120);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void FlatSection::display(std::vector<NamedSection> sections, const Vec3& normal,
                          std::optional<LabeledPolygon> labeled) {
    std::erase_if(sections, [](const NamedSection& each) { return each.section.empty(); });
    displayInstead(sections.empty() ? tr("The plane misses every part") : QString());
    sections_ = std::move(sections);
    axes_ = uprightAxes(normal);
    labeled_ = std::move(labeled);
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
        std::ranges::transform(labeled_->texts, std::back_inserter(texts), &QString::fromStdString);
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

void FlatSection::paintLabels(QPainter& painter, const LabeledPolygon& labeled) const {
    const int pixels = width() > 260 ? 14 : 10;
    painter.setFont(interfaceFont(pixels, QFont::Medium));
    const std::vector<DrawnLabel> placed =
        labeled.placed([this](const Vec3& point) { return toVec2(flatOf(point)); }, pixels);
    for (const Index k : indicesOf(placed)) {
        const bool isOnCap = k >= labeled.polygon.corners.size();
        painter.save();
        painter.translate(toQPointF(placed[k].place));
        painter.rotate(placed[k].degrees);
        painter.setPen(isOnCap ? toQColor(Theme::current().scene.edge) : Theme::current().text);
        painter.drawText(QRectF(), Qt::AlignCenter | Qt::TextDontClip, QString::fromStdString(placed[k].text));
        painter.restore();
    }
}

}  // namespace pinion
