#pragma once

#include <optional>

#include "modeler/boolean/facets/triangles.h"

namespace pinion {

/// A place where a line, which is an edge or a cut-line, passes through a triangle.
struct Crossing {
    Index line = noIndex;
    Index triangle = 0;
    Index point = 0;
    int step = 0;  ///< To the winding number of the triangle's operand: 1 where the line enters, -1 where it exits.
    Estimate parameter{};
};

/// How two triangles cross.
struct Meeting {
    Index first = 0;
    Index second = 0;
    /// The piercings at the start and at the end of their cut-line, whose points are not numbered yet. One has no line
    /// if the cut-line ends at a common corner.
    std::array<Crossing, 2> ends{};
};

/// Throws Coincidence for an exact zero.
std::optional<Meeting> findMeeting(const DirtyTriangles& triangles, const Nudges& nudges, Index first, Index second);

}  // namespace pinion
