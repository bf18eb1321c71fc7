#include <random>

#include "modeler/shapes/primitives.h"
#include "render/scene/frustum.h"
#include "render/scene/stage.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/models.h"
#include "tests/bench/race.h"

namespace pinion::bench {
namespace {

Scene scatteredCubes(int count) {
    std::mt19937 random(1);
    std::uniform_real_distribution coordinate(-500.0, 500.0);
    Scene scene{.items = std::vector(count, itemOf(makeBox(Vec3(5))))};
    for (SceneItem& item : scene.items) {
        item.placement = Transform::translation(Vec3{coordinate(random), coordinate(random), coordinate(random)});
    }
    return scene;
}

void raceCulling(std::string_view view, const Stage& stage, const Box& framed) {
    std::vector<Box> boxes;
    std::ranges::transform(stage.items(), std::back_inserter(boxes), &SceneItem::bounds);
    const auto frustumNumber = [&](int number) {
        const Camera camera = cameraNumber(number, {1280, 800}, framed);
        return ConvexPolyhedron::hexahedron(frustumThrough(camera, stage.bounds(), {}, camera.size()));
    };
    std::size_t found = stage.cull(frustumNumber(1)).items.size();
    race(
        fmt::format("{}, about {}% in view", view, 100 * found / boxes.size()), 200,
        [&](int round) { found = stage.cull(frustumNumber(round)).items.size(); },
        [&](int round) {
            const ConvexPolyhedron frustum = frustumNumber(round);
            const auto count = std::ranges::count_if(boxes, [&](const Box& box) { return frustum.intersects(box); });
            if (std::cmp_not_equal(count, found)) {
                throw Error("The octree finds {} bodies, and its peer {}.", found, count);
            }
        });
}

}  // namespace

void timeCulling() {
    Scene scene = scatteredCubes(100'000);
    Stage stage(scene);
    printHeading("Culling 100,000 bodies", "tests every box");
    raceCulling("From inside", stage, {});
    raceCulling("Close up", stage, {Vec3(-200), Vec3(200)});
    raceCulling("From outside", stage, stage.bounds());

    printHeading("Following a scene of 100,000 bodies", "builds the octree again");
    race(
        "One body moves", 20,
        [&](int round) {
            scene.items[round].placement.shift *= -1;
            stage.update(scene);
        },
        [&](int) { Stage{scene}; }, 5);
}

}  // namespace pinion::bench
