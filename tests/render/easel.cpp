#include "tests/render/easel.h"

#include <random>

#include "modeler/boolean/from_mesh.h"
#include "modeler/shapes/primitives.h"
#include "modeler/surface/to_mesh.h"

namespace pinion::test {

SceneItem greyItem(const Body& body, std::uint64_t id) {
    return {.id = id, .mesh = std::make_shared<const DrawMesh>(drawMeshOf(body)), .color = rgb(0xB0B0B0)};
}

Body roughScan() {
    Mesh scan = toMesh(makeTorus(10, 4, 64, 24), MeshFaces::Triangles);
    std::mt19937 random(1);
    for (Vec3& point : scan.points) {
        point.z += std::uniform_real_distribution(-0.05, 0.05)(random);
    }
    return fromMesh(scan).body;
}

bool isDark(const QColor& color) {
    return color.lightness() < 100;
}

bool isTeal(const QColor& color) {
    return color.green() > color.red() + 70 && color.blue() > color.red() + 50;
}

QColor Shot::at(const Vec2& pixel) const {
    const glm::ivec2 place(pixel * (image.width / camera.size().x));
    const Color color = image.colorAt(place.x, place.y);
    return {color.red, color.green, color.blue};
}

bool Shot::isNear(const Vec3& point, const ColorTest& test) const {
    for (const double x : {-1, 0, 1}) {
        for (const double y : {-1, 0, 1}) {
            if (test(at(camera.project(point) + Vec2(x, y)))) {
                return true;
            }
        }
    }
    return false;
}

double Shot::shareAlong(const Vec3& from, const Vec3& to, const ColorTest& test) const {
    constexpr int samples = 200;
    const Vec2 along = glm::normalize(camera.project(to) - camera.project(from));
    const Vec2 across = Vec2(along.y, -along.x) * 0.6;
    double passed = 0;
    for (int sample = 0; sample < samples; ++sample) {
        const Vec2 pixel = camera.project(between(from, to, 0.15 + (0.7 * sample / samples)));
        passed += test(at(pixel)) || test(at(pixel + across)) || test(at(pixel - across)) ? 1 : 0;
    }
    return passed / samples;
}

int Shot::count(const ColorTest& test) const {
    return static_cast<int>(
        std::ranges::count_if(image.colors, [&](Color color) { return test({color.red, color.green, color.blue}); }));
}

void Easel::frame(const Box& bounds, bool orthographic) {
    camera = {};
    camera.resize({280, 220});
    camera.setOrthographic(orthographic);
    camera.frame(bounds);
}

Shot Easel::draw(const Scene& scene, const ImageOptions& options) {
    return {camera, renderImage(renderer, scene, camera, options)};
}

}  // namespace pinion::test
