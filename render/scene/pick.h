#pragma once

#include "render/scene/scene.h"

namespace pinion {

struct Hit {
    std::uint64_t id = 0;
    Vec3 point{};
};

/// Where `ray` first enters an item. Ghosts let it through.
std::optional<Hit> pick(const Scene& scene, const Ray& ray);

}  // namespace pinion
