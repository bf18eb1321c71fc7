#pragma once

#include "modeler/core/context.h"
#include "modeler/editing/bore.h"

/// Changes to the round hole that is nearest to a point.
namespace pinion {

/// Its countersinks and counterbores are filled too.
Body withHoleFilled(const Body& body, const Vec3& at, const Context& context = {});

/// Only the bore changes. It keeps its ends and its number of sides.
Body withHoleResized(const Body& body, const Vec3& at, double diameter, const Context& context = {});

/// The whole hole moves sideways, until its axis passes through `to`.
Body withHoleMoved(const Body& body, const Vec3& at, const Vec3& to, const Context& context = {});

}  // namespace pinion
