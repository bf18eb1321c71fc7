#include "render/scene/pick.h"

#include <glm/matrix.hpp>

namespace pinion {
namespace {

constexpr double missed = std::numeric_limits<double>::infinity();

/// Möller and Trumbore's test, for the front of a triangle.
double distanceToTriangle(const Ray& ray, const Vec3& a, const Vec3& b, const Vec3& c) {
    const Vec3 across = glm::cross(ray.direction, c - a);
    const double determinant = glm::dot(b - a, across);
    const double u = glm::dot(ray.origin - a, across);
    if (determinant <= 0 || u < 0 || u > determinant) {
        return missed;
    }
    const Vec3 along = glm::cross(ray.origin - a, b - a);
    const double v = glm::dot(ray.direction, along);
    const double distance = glm::dot(c - a, along) / determinant;
    if (v < 0 || u + v > determinant || distance <= 0) {
        return missed;
    }
    return distance;
}

double distanceToItem(const Ray& ray, const SceneItem& item) {
    const DrawMesh& mesh = *item.mesh;
    const Transform toWorld = item.placement * mesh.toBody;
    const glm::dmat3 toMesh = glm::inverse(toWorld.linear);
    const Ray local{toMesh * (ray.origin - toWorld.shift), toMesh * ray.direction};
    const auto corner = [&](std::size_t place) { return Vec3(mesh.vertices[mesh.triangles[place]].position); };

    double nearest = missed;
    for (std::size_t first = 0; first < mesh.triangles.size(); first += 3) {
        nearest = std::min(nearest, distanceToTriangle(local, corner(first), corner(first + 1), corner(first + 2)));
    }
    return nearest;
}

}  // namespace

std::optional<Hit> pick(const Scene& scene, const Ray& ray) {
    std::optional<Hit> hit;
    double nearest = missed;
    for (const SceneItem& item : scene.items) {
        if (item.look == Look::Ghost) {
            continue;
        }
        if (const double distance = distanceToItem(ray, item); distance < nearest) {
            nearest = distance;
            hit = Hit{item.id, ray.at(distance)};
        }
    }
    return hit;
}

}  // namespace pinion
