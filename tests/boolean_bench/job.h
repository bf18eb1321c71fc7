#pragma once

#include <filesystem>
#include <variant>
#include <vector>

#include "modeler/boolean/bin.h"
#include "modeler/geometry/mesh.h"
#include "modeler/geometry/transform.h"

namespace pinion::bench {

enum class Verb : std::uint8_t { Mesh, Move, Union, Intersection, Difference, Below };

struct Timing {
    double seconds = 0;
    double processorSeconds = 0;  ///< Of all threads together.
    double volume = 0;            ///< Of the last result.
};

/// Modelling steps that Pinion and a peer can both run. Each makes a body, and returns its number.
class BenchJob {
public:
    Index load(Mesh mesh) { return add({Verb::Mesh, {}, std::move(mesh)}); }
    Index move(Index body, const Transform& transform) { return add({Verb::Move, {body}, transform}); }
    Index combine(Verb verb, std::vector<Index> bodies) { return add({verb, std::move(bodies)}); }
    Index keepBelow(Index body, const Plane& plane) { return add({Verb::Below, {body}, plane}); }

    /// Loading is not timed. Each body is freed after its last use, which is timed.
    Timing run(Way way) const;

    /// Writes the steps to `folder`/job.txt for a peer, with the meshes beside it, and runs `command job.txt` there.
    Timing runOnPeer(const std::string& command, const std::filesystem::path& folder) const;

private:
    struct Step {
        Verb verb;
        std::vector<Index> operands;
        std::variant<std::monostate, Mesh, Transform, Plane> argument{};
    };

    Index add(Step step);
    static Body perform(const Step& step, std::span<const Body> operands, Way way);
    std::string describe(Index number, const std::filesystem::path& folder) const;

    std::vector<Step> steps_;
    std::vector<Index> lastUse_;  // By body.
};

}  // namespace pinion::bench
