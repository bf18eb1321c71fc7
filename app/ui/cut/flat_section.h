#pragma once

#include <QWidget>

#include "render/drawing/section_drawing.h"

namespace pinion {

/// Sections as they are seen square on, as large as fits.
class FlatSection : public QWidget {
public:
    FlatSection();

    void display(std::vector<NamedSection> sections, const Vec3& normal, std::optional<LabeledPolygon> labeled);
    /// Shows only some words.
    void displayInstead(const QString& words);

    /// The sides, and then the angles.
    QStringList labels() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QTransform fitted() const;
    QPointF flatOf(const Vec3& point) const;
    void paintSection(QPainter& painter, const NamedSection& named, int slope) const;
    void paintLabels(QPainter& painter, const LabeledPolygon& labeled) const;

    std::vector<NamedSection> sections_;
    glm::dmat3 axes_{1.0};
    std::optional<LabeledPolygon> labeled_;
    QString words_;
    QTransform toPixels_;
};

}  // namespace pinion
