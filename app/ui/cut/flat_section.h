#pragma once

#include <QWidget>

#include "app/document/unit.h"
#include "modeler/analysis/polygon_names.h"
#include "render/drawing/section_drawing.h"

namespace pinion {

/// Sections as they are seen square on, as large as fits.
class FlatSection : public QWidget {
public:
    FlatSection();

    /// With a `unit`, a section of one region and few corners has its sides and angles written on it.
    void display(std::vector<NamedSection> sections, const Vec3& normal, std::optional<Unit> unit);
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
    void paintLabels(QPainter& painter, const LessonPolygon& polygon) const;

    std::vector<NamedSection> sections_;
    glm::dmat3 axes_{1.0};
    std::optional<LessonPolygon> labeled_;
    Unit unit_;
    QString words_;
    QTransform toPixels_;
};

}  // namespace pinion
