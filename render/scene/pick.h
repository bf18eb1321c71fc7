#pragma once

#include "render/scene/pick_options.h"
#include "render/scene/stage.h"

namespace pinion {

struct Hit {
    std::uint64_t id = 0;
    /// The index of the vertex, edge or face in the item's `mesh->body`. For a body, that of the face that was hit.
    Index element = noIndex;
    Vec3 point{};       ///< In the world: the point of the element that is nearest the pixel on screen.
    double pixels = 0;  ///< How far from the pixel that is.
    double depth = 0;   ///< As `Camera::depthOf` gives it.
    Index item = 0;     ///< Its place in `Stage::items`.
};

/// The vertex or edge nearest the pixel, or the foremost face or body under it. Ghosts come first.
std::optional<Hit> pick(const Stage& stage, const Camera& camera, const Vec2& pixel, const PickOptions& options = {});

/// Each element at the pixel once, from front to back. Buried ones are among them only with `seeThrough`.
std::vector<Hit> pickAll(const Stage& stage, const Camera& camera, const Vec2& pixel, const PickOptions& options = {});

enum class BoxRule : std::uint8_t { Touching, Enclosed };

struct BoxHit {
    std::uint64_t id = 0;
    ElementList elements{};  ///< In rising order. A body has no indices.

    bool operator==(const BoxHit&) const = default;
};

/// What shows in a rectangle of pixels, in the scene's order. The radius plays no part.
std::vector<BoxHit> pickBox(const Stage& stage, const Camera& camera, const Vec2& fromPixel, const Vec2& toPixel,
                            const PickOptions& options = {}, BoxRule rule = BoxRule::Touching);

/// True if a solid item stands between the viewer and `point`.
bool isHidden(const Stage& stage, const Camera& camera, const Vec3& point);

}  // namespace pinion
