#include "modeler/analysis/measures.h"
#include "modeler/boolean/cut.h"
#include "modeler/geometry/angle.h"
#include "modeler/shapes/primitives.h"
#include "render/scene/cutaway.h"
#include "render/scene/stage.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/models.h"
#include "tests/bench/race.h"

namespace pinion::bench {
namespace {

/// Each round slides the plane on, and every tenth tilts it.
Plane planeOfRound(int round) {
    const int tilts = round / 10;
    const Vec3 normal = unit(Vec3(directionAt(47.0 * tilts), 0.35 * tilts * tilts));
    return {normal, normal * (1.3 * (round % 10 - 4.5))};
}

void raceSections(std::string_view model, const Body& body) {
    const std::vector items{itemOf(body)};
    SceneCutter cutter;
    Stage stage;
    double backVolume = 0;
    const auto move = [&](int round) {
        CutScene cut = cutter.cut(items, {{planeOfRound(round)}});
        backVolume = cut.sections.front().section.backVolume;
        stage.update({.items = std::move(cut.items)});
    };
    const double first = millisecondsFor([&] { move(1); });
    race(
        fmt::format("{}, {} triangles", model, items.front().mesh->triangleCount), 60, move,
        [&](int round) {
            const Body back = cut(body, planeOfRound(round)).below;
            if (drawMeshOf(back).triangleCount == 0 || std::abs(measuresOf(back).volume / backVolume - 1) > 1e-9) {
                throw Error("The section and its peer give different volumes.");
            }
        },
        10);
    printRow("  its first section", {first});
}

}  // namespace

void timeSections() {
    printHeading("From a move of the plane to a section with its caps and figures, ready to draw",
                 "cuts the body, and shades and measures its back half");
    raceSections("A scan", roughScan(200'000));
    raceSections("A ball", makeSphere(50, 450));
}

}  // namespace pinion::bench
