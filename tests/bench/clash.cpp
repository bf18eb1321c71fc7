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
std::vector<std::string> ringFiles(double spacing) {
    std::mt19937 random(1);
    std::uniform_real_distribution share(-1.0, 1.0);
    const Body ring = makeTorus(2, 0.5, 25, 20);
    std::vector<std::string> files;
    for (int k = 0; k < 1000; ++k) {
        const glm::ivec3 cell(k % 10, k / 10 % 10, k / 100);
        const Vec3 place = (spacing * Vec3(cell)) + Vec3(k % 200 == 55 ? 0.8 * spacing : 0, 0, 0);
        const Transform turn = Transform::rotation({share(random), share(random), share(random)}, 180 * share(random));
        files.push_back(writeStl(transformed(ring, Transform::translation(place) * turn)));
    }
    return files;
}

OverlapVolumes overlapsBySearch(const std::vector<std::string>& files) {
    std::vector<AssemblyPart> parts;
    parts.reserve(files.size());
    for (const std::string& bytes : files) {
        parts.push_back({"", readStl(bytes)});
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
    std::ranges::transform(files, bodies.begin(), [](const auto& bytes) { return fromMesh(readStl(bytes)).body; });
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
    for (const auto& [name, spacing] : {std::pair{"Spaced out", 6.0}, {"Packed so that boxes overlap", 4.7}}) {
        const std::vector<std::string> files = ringFiles(spacing);
        OverlapVolumes found = overlapsBySearch(files);
        const auto check = [&](int) {
            if (found != overlapsByBruteForce(files)) {
                throw Error("The search and its peer find different overlaps.");
            }
        };
        race(
            fmt::format("{}, {} clashes", name, found.size()), rounds, [&](int) { found = overlapsBySearch(files); },
            check, rounds);
    }
}

}  // namespace pinion::bench
