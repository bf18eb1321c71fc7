#pragma once

#include "modeler/boolean/patch/patchwork.h"

namespace pinion {

/// A body under construction, of clean faces only. The far sides of the border's edges are not written yet.
struct CarriedFaces {
    Body body;
    std::vector<Corner> border;  ///< What each side of the border is called in that body.
};

/// The result's base: the largest operand whose distant faces are kept, if there is one.
Index chooseBase(const Patchwork& work);

/// True if so many of its ids are unused that a result should not build on it, and carry them on.
bool needsRenumbering(const Body& body);

/// Starts a result with the clean faces that stay. It is a copy of its base, so that those faces keep their ids and
/// their storage. The other operands' faces are copied in, by Transplant or Graft. So are the base's own, if so few
/// stay that most of its ids would be unused, and it has no rings to keep.
CarriedFaces carryCleanFaces(const Patchwork& work, std::span<const BorderSide> border);

}  // namespace pinion
