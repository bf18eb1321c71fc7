#pragma once

#include <QString>

#include "modeler/geometry/box.h"

class QPainter;

namespace pinion {
class Camera;
class Viewport;
}  // namespace pinion

namespace pinion::inspector {

/// Two lines of text that point at a place in the world.
struct Callout {
    Vec3 point{};
    QString title{};
    QString detail{};

    bool operator==(const Callout&) const = default;
};

void paintCallout(QPainter& painter, const Camera& camera, const Callout& callout);

/// Glides to `bounds`. It comes round to the front of a surface that has the `normal`.
void glideToFace(Viewport& viewport, const Box& bounds, const Vec3& normal);

}  // namespace pinion::inspector
