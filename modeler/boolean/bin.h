#pragma once

#include <span>

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

namespace pinion {

/// Baumgart's body intersection, of one or more bodies, any of which may be everted.
/// The result may be empty or have many shells.
Body bin(std::span<const Body> bodies, const Context& context = {});

/// Union: EVERT(BIN(EVERT(A), EVERT(B), ...)).
Body bun(std::span<const Body> bodies, const Context& context = {});

/// The first body less all the others: BIN(A, EVERT(B), ...).
Body bsub(std::span<const Body> bodies, const Context& context = {});

}  // namespace pinion
