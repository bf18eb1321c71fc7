#include "tests/bench/models.h"

#include <random>

#include "modeler/boolean/bin.h"
#include "modeler/boolean/from_mesh.h"
#include "modeler/shapes/primitives.h"
#include "modeler/surface/to_mesh.h"
#include "modeler/topology/edits.h"

namespace pinion::bench {

SceneItem itemOf(const Body& body, const Transform& placement) {
    return {.mesh = std::make_shared<const DrawMesh>(drawMeshOf(body)), .placement = placement, .color = rgb(0xB0B0B0)};
}

Scene ballLattice(bool oneBody) {
    const Body ball = makeSphere(4, 34);
    std::vector<Body> balls;
    for (int number = 0; number < 1000; ++number) {
        const glm::ivec3 place(number % 10, number / 10 % 10, number / 100);
        balls.push_back(transformed(ball, Transform::translation(10.0 * Vec3(place) - 45.0)));
    }
    Scene scene;
    for (const Body& body : oneBody ? std::vector{bun(balls)} : balls) {
        scene.items.push_back(itemOf(body));
        scene.items.back().id = scene.items.size();
    }
    return scene;
}

Body roughScan(int triangles) {
    const int tubeSides = static_cast<int>(std::lround(std::sqrt(triangles / 5.0)));
    Mesh mesh =
        toMesh(makeTorus(35, 15, (triangles + 2 * tubeSides - 1) / (2 * tubeSides), tubeSides), MeshFaces::Triangles);
    std::mt19937 random(1);
    std::uniform_real_distribution roughness(-5.0 / tubeSides, 5.0 / tubeSides);
    for (Vec3& point : mesh.points) {
        point += Vec3{roughness(random), roughness(random), roughness(random)};
    }
    return fromMesh(std::move(mesh)).body;
}

Camera cameraNumber(int number, const Vec2& size, const Box& framed) {
    Camera camera;
    camera.resize(size);
    camera.setViewpoint({.distance = 50, .yaw = 137.5 * number, .pitch = 60 * std::sin(number)});
    if (framed.empty()) {
        camera.lookAt(Vec3(0), -camera.eye());
    } else {
        camera.frame(framed);
    }
    return camera;
}

}  // namespace pinion::bench
