#include "render/gl/headless.h"
#include "render/gl/image.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/models.h"
#include "tests/bench/race.h"

namespace pinion::bench {
namespace {

void raceFrames(std::string_view model, const Scene& scene) {
    const Stage stage(scene);
    Renderer renderer;
    const auto draw = [&](int round, bool culling) {
        return renderImage(renderer, scene, stage, cameraNumber(round, {320, 200}),
                           {.multisampled = false, .culling = culling});
    };
    Image culled = draw(0, true);  // The first frame uploads the meshes and casts the shadow.
    double mostDrawn = 0;
    race(
        model, 15, [&](int round) { culled = draw(round, true); },
        [&](int round) {
            const CullingStats& stats = culled.stats;
            mostDrawn =
                std::max(mostDrawn, static_cast<double>(stats.trianglesDrawn) / static_cast<double>(stats.triangles));
            if (draw(round, false) != culled) {
                throw Error("Culling changes the picture.");
            }
        });
    fmt::print("  at most {:.1f}% of {} triangles drawn\n", 100 * mostDrawn, culled.stats.triangles);
}

}  // namespace

void timeFrames() {
    const HeadlessContext context;
    printHeading("A frame of 320 x 200 without multisampling, from inside a lattice", "draws everything");
    raceFrames("1,000 balls", ballLattice(false));
    raceFrames("Their union", ballLattice(true));
}

}  // namespace pinion::bench
