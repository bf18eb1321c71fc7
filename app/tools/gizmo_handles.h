#pragma once

#include <QPolygonF>

#include "app/tools/drag.h"

/// The gizmo's shape on screen, from which it is both painted and hit.
namespace pinion {

enum class GizmoMode : std::uint8_t { Move, Rotate, Scale };

/// In pixels.
inline constexpr double arrowLength = 90;
inline constexpr double ringRadius = 76;

struct GizmoHandle {
    Constraint constraint{};
    QPolygonF line{};
    QPolygonF patch{};  ///< An arrow's head, a square or the hub.
    bool isHub = false;
    double depth = 0;
};

/// The same frame, with the given axis as its z.
Transform frameAbout(const Transform& frame, int axis);

/// From back to front. Those that are seen end on or edge on are left out, but for rings.
std::vector<GizmoHandle> gizmoHandles(GizmoMode mode, const Transform& frame, const Camera& camera);

/// The nearest within reach, or null.
const GizmoHandle* handleAt(const std::vector<GizmoHandle>& handles, const QPointF& pixel);

void paintHandle(QPainter& painter, const GizmoHandle& handle, bool hovered);

}  // namespace pinion
