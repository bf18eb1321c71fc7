#pragma once

#include <QString>

#include "app/document/workspace.h"
#include "modeler/analysis/clearance.h"
#include "modeler/analysis/figure.h"

class QPainter;

namespace pinion {

class Camera;

struct Reading {
    enum class Kind : std::uint8_t { Length, Area, Volume, Angle, Diameter, Point };

    QString label;
    Kind kind = Kind::Length;
    Vec3 value{};  ///< In millimetres or degrees. Only a point has more than the first.

    Reading(QString name, Kind what, double number) : label(std::move(name)), kind(what), value(number, 0, 0) {}
    Reading(QString name, const Vec3& point) : label(std::move(name)), kind(Kind::Point), value(point) {}

    QString text(const Unit& unit) const;
    bool operator==(const Reading&) const = default;
};

/// Numbers, and where in the world they were taken. It names no element, so it outlasts any edit.
struct Measurement {
    std::vector<Reading> readings{};  ///< The first is the one that is shown on the model.
    Line line{};                      ///< Without length if only a place is meant.
    bool spans = false;               ///< It lies between two things, and is drawn, with its legs along the axes.
    std::optional<double> angle{};    ///< Shown beside the distance.

    static Measurement ofPoint(const Vec3& point);
    static Measurement between(const Vec3& from, const Vec3& to);
    static Measurement ofClearance(const Clearance& clearance);
    /// Of whatever is selected. It may take a while, and runs on any thread.
    static Measurement ofSelection(const Snapshot& snapshot, const Presentations& presentations,
                                   const Context& context);

    bool empty() const { return readings.empty(); }
    QString headline(const Unit& unit) const;
    /// A line for each reading, with a tab after its label.
    QString text(const Unit& unit) const;
    void paint(QPainter& painter, const Camera& camera, const Unit& unit, bool pinned) const;
    bool operator==(const Measurement&) const = default;
};

}  // namespace pinion
