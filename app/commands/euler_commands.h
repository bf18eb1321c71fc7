#pragma once

#include "app/commands/command_spec.h"
#include "app/commands/euler_operators.h"
#include "modeler/analysis/replay.h"

namespace pinion {

/// Where in the world the operator's new vertex goes unless the user says. `body` is that of the selected part.
Vec3 usualPosition(const EulerOperator& euler, const Snapshot& snapshot, const Body& body);

/// False if the operator would refuse the selected elements. It tries on a copy, unless the body is large.
bool mayApply(const EulerOperator& euler, const Snapshot& snapshot, Body body);

/// How a part came to be, as far back as the history shows nothing but Euler operators.
struct Provenance {
    Recipe recipe{};  ///< What it was before them. If that is live, it is the body that it gave.
    std::vector<EulerStep> edits{};

    /// `body` is the part's present one.
    static Provenance of(NodeId part, const Body& body, const History& history);

    /// A primitive is built again and recorded, and any other start is derived. Throws Error if it is too large.
    Replay replay(const Context& context = {}) const;
};

}  // namespace pinion
