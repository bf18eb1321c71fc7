#include <ctime>
#include <random>

#include "modeler/analysis/interference.h"
#include "modeler/analysis/measures.h"
#include "modeler/boolean/bin.h"
#include "modeler/boolean/from_mesh.h"
#include "modeler/formats/stl.h"
#include "modeler/shapes/primitives.h"
#include "modeler/topology/edits.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/race.h"

namespace pinion::bench {
namespace {

using OverlapVolumes = std::vector<std::tuple<Index, Index, double>>;

/// STL files of 1,000 rings of 1,000 triangles, 5 across and turned at random, on a lattice. Five have strayed.
/// If they are `packed`, each layer sinks into the hollows of the one below.
std::vector<std::string> ringFiles(bool packed) {
    std::mt19937 random(1);
    std::uniform_real_distribution share(-1.0, 1.0);
    const Body ring = makeTorus(2, 0.5, 25, 20);
    std::vector<std::string> files;
    for (int k = 0; k < 1000; ++k) {
        const glm::ivec3 cell(k % 10, k / 10 % 10, k / 100);
        const double shift = packed && cell.z % 2 == 1 ? 0.5 : 0;
        const Vec3 place =
            5.8 * Vec3(cell.x + shift + (k % 200 == 55 ? 0.8 : 0), cell.y + shift, cell.z * (packed ? 0.5 : 1));
        const Transform turn = Transform::rotation({share(random), share(random), share(random)}, 180 * share(random));
        files.push_back(writeStl(transformed(ring, Transform::translation(place) * turn)));
    }
    return files;
}

OverlapVolumes overlapsBySearch(const std::vector<std::string>& files) {
    std::vector<AssemblyPart> parts;
    parts.reserve(files.size());
    for (const std::string& bytes : files) {
        parts.push_back({"", readStl(bytes).mesh});
    }
    OverlapVolumes volumes;
    for (const Encounter& each : findEncounters(std::move(parts))) {
        if (each.kind == Clearance::Kind::Overlapping) {
            volumes.emplace_back(each.first, each.second, each.volume);
        }
    }
    std::ranges::sort(volumes);
    return volumes;
}

OverlapVolumes overlapsByBruteForce(const std::vector<std::string>& files) {
    std::vector<Body> bodies(files.size());
    std::ranges::transform(files, bodies.begin(), [](const auto& bytes) { return fromMesh(readStl(bytes).mesh).body; });
    OverlapVolumes volumes;
    for (const Index a : indicesOf(bodies)) {
        for (Index b = a + 1; b < bodies.size(); ++b) {
            if (const Body common = bin(std::array{bodies[a], bodies[b]}); !common.empty()) {
                volumes.emplace_back(a, b, measuresOf(common).volume);
            }
        }
    }
    return volumes;
}

}  // namespace

void timeClashes() {
    constexpr int rounds = 3;
    printHeading("Interference of 1,000 STL parts of 1,000 triangles", "makes each a solid and intersects every pair");
    for (const auto& [name, packed] : {std::pair{"Spaced out", false}, {"Packed so that boxes overlap", true}}) {
        const std::vector<std::string> files = ringFiles(packed);
        const std::clock_t start = std::clock();
        OverlapVolumes found = overlapsBySearch(files);
        const double processorTime = 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
        const auto check = [&](int) {
            if (found != overlapsByBruteForce(files)) {
                throw Error("The search and its peer find different overlaps.");
            }
        };
        race(
            fmt::format("{}, {} clashes", name, found.size()), rounds, [&](int) { found = overlapsBySearch(files); },
            check, rounds);
        printRow("  Processor time, over all cores", {processorTime});
    }
}

}  // namespace pinion::bench
