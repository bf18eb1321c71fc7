#include "render/scene/pick.h"

#include <random>

#include "render/scene/probe.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/models.h"
#include "tests/bench/race.h"

namespace pinion::bench {
namespace {

constexpr int pickRounds = 400;

std::vector<Triangle> everyTriangleOf(const Scene& scene) {
    std::vector<Triangle> triangles;
    for (const SceneItem& item : scene.items) {
        for (const FaceId face : item.mesh->body.faces()) {
            forEachTriangle(
                *item.mesh, face, [](const Box&) { return true; },
                [&](const Triangle& triangle) { triangles.push_back(triangle); });
        }
    }
    return triangles;
}

std::optional<double> firstDistanceAlong(const Ray& ray, std::span<const Triangle> triangles) {
    std::optional<double> nearest;
    for (const Triangle& triangle : triangles) {
        if (const auto distance = distanceToTriangle(ray, triangle); distance && (!nearest || distance < nearest)) {
            nearest = distance;
        }
    }
    return nearest;
}

/// Pixels at which something shows, since a miss takes no time.
std::vector<Vec2> pixelsOnModel(const Stage& stage, const Camera& camera) {
    std::mt19937 random(1);
    std::uniform_real_distribution share(0.0, 1.0);
    std::vector<Vec2> pixels;
    while (pixels.size() < pickRounds) {
        if (const Vec2 pixel = Vec2{share(random), share(random)} * camera.size(); pick(stage, camera, pixel)) {
            pixels.push_back(pixel);
        }
    }
    return pixels;
}

void racePicking(std::string_view model, const Scene& scene) {
    const Stage stage(scene);
    const Camera camera = cameraNumber(1, {1280, 800}, stage.bounds());
    const std::vector<Triangle> triangles = everyTriangleOf(scene);
    const std::vector<Vec2> pixels = pixelsOnModel(stage, camera);
    printHeading(fmt::format("Picking within 6 pixels in {}, {} triangles", model, triangles.size()),
                 "casts one ray at every triangle");
    for (const auto& [name, kind] :
         {std::pair{"A face", ElementKind::Face}, {"An edge", ElementKind::Edge}, {"A vertex", ElementKind::Vertex}}) {
        const PickOptions options{kind, 6};
        Hit hit;
        race(
            name, pickRounds, [&](int round) { hit = pick(stage, camera, pixels[round], options).value_or(Hit{}); },
            [&](int round) {
                const Ray ray = camera.rayThrough(pixels[round]);
                const Vec3 point = ray.at(firstDistanceAlong(ray, triangles).value_or(0));
                if (options.kind == ElementKind::Face && glm::distance(point, hit.point) > 1e-6) {
                    throw Error("The pick and its peer find different points.");
                }
            },
            40);
    }
    const Vec2 middle = pixels.front();
    printRow("Faces seen in a box of 200 pixels square",
             {millisecondsFor([&] { pickBox(stage, camera, middle - 100.0, middle + 100.0, {ElementKind::Face}); })});
    for (const auto& [name, kind] :
         {std::pair{"Faces seen in the whole view", ElementKind::Face}, {"Bodies seen in it", ElementKind::Body}}) {
        const PickOptions options{kind};
        printRow(name, {millisecondsFor([&] { pickBox(stage, camera, {}, camera.size(), options); })});
    }
}

}  // namespace

void timePicking() {
    racePicking("1,000 balls", ballLattice(false));
    racePicking("their union", ballLattice(true));
    racePicking("a scan", {.items = {itemOf(roughScan(1'000'000))}});
}

}  // namespace pinion::bench
