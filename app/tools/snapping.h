#pragma once

#include <QString>

#include "render/scene/stage.h"

class QPainter;

namespace pinion {

class Shell;

/// Single points come first.
enum class SnapKind : std::uint8_t { Vertex, Midpoint, HoleCenter, FaceCenter, Center, Edge, Face, Grid, Angle, Step };

struct Snap {
    Vec3 point{};  ///< In the world.
    SnapKind kind = SnapKind::Grid;
    std::uint64_t item = 0;  ///< What it lies on, if anything.

    bool isPoint() const { return kind < SnapKind::Edge; }
};

/// How near the pointer must come, in pixels.
inline constexpr double snapReach = 9;

/// The nearest visible vertex, midpoint or centre within reach, or else the point of an edge or a face.
std::optional<Snap> snapToModel(const Stage& stage, const Camera& camera, const Vec2& pixel);

/// A point of the plane: a vertex, midpoint, centre or edge of the model that lies in it, or else a point of its grid.
/// Nothing if the pixel misses the plane. `unit` is in millimetres.
std::optional<Snap> snapInPlane(const Stage& stage, const Camera& camera, const Vec2& pixel, const Plane& plane,
                                double unit = 1);

Plane planeInWorld(const SceneItem& item, FaceId face);
/// Where the ray through `pixel` meets the plane.
std::optional<Vec3> pointInPlane(const Camera& camera, const Vec2& pixel, const Plane& plane);
/// A round length in `unit` that spans some 5 to 12 pixels at `point`.
double gridStepAt(const Camera& camera, const Vec3& point, double unit);
/// In the body's coordinates.
std::vector<Vec3> holeCentersOf(const Body& body);

/// The "Snap on" switch, which Ctrl inverts.
bool isSnapping(Shell& shell, Qt::KeyboardModifiers modifiers);

QString labelOf(SnapKind kind);
/// A marker, with a label above it that names the snap.
void paintSnap(QPainter& painter, const Camera& camera, const Snap& snap);

}  // namespace pinion
