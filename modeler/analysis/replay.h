#pragma once

#include <optional>

#include "modeler/core/context.h"
#include "modeler/topology/euler_log.h"

namespace pinion {

/// A sequence of Euler operators that builds a body, id for id.
struct Replay {
    /// Bodies with more edges have none.
    static constexpr Index mostEdges = 30'000;

    Body start{};  ///< It is empty, but may decide which ids are given out.
    std::vector<EulerStep> steps{};
    /// So many of the first steps were found by taking a body apart. The others are what really happened.
    std::size_t derived = 0;

    /// The body after the first `count` steps.
    Body after(std::size_t count) const;
};

/// What `build` does, or nothing unless the operators that it calls make its result all by themselves.
std::optional<Replay> recordedReplay(const std::function<Body()>& build);

/// Kills a copy of the body element by element, and gives the inverses in reverse order. They grow each shell a face at
/// a time, and then make its handles and rings. Throws Error for a body of more than `Replay::mostEdges`.
Replay derivedReplay(const Body& body, const Context& context = {});

/// Throws that Error.
void requireReplayable(const Body& body);

}  // namespace pinion
