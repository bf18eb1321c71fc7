#pragma once

#include "modeler/boolean/patch/patchwork.h"

namespace pinion {

/// A body under construction, of clean faces only. The far sides of the border's edges are not written yet.
struct CarriedFaces {
    Body body;
    std::vector<Corner> border;  ///< What each side of the border is called in that body.
};

/// Starts a result with the clean faces that stay. It is a copy of its base, the largest operand whose distant faces
/// are kept, so that those faces keep their ids and their storage. The other operands' faces are copied in. So are the
/// base's own, if so few stay that most of its ids would be unused.
CarriedFaces carryCleanFaces(const Patchwork& work, std::span<const BorderSide> border);

}  // namespace pinion
