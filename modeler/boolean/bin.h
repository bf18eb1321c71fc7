#pragma once

#include <span>

#include "modeler/boolean/terms/inspection.h"
#include "modeler/core/context.h"
#include "modeler/topology/body.h"

/// The booleans. Shared faces, edges and corners are ordinary input. A result is a valid body whose touched coplanar
/// faces are merged, and may be empty or have many shells. Operands that are not checked are repaired first.
namespace pinion {

/// How a boolean is computed. All ways give the same solid; the choice is for tests and demonstrations.
enum class Way : std::uint8_t {
    Fastest,     ///< The trace if it accepts, and otherwise the facet engine.
    Trace,       ///< Baumgart's trace. Throws Error if it declines.
    Facets,      ///< The facet engine, in one pass.
    Grid,        ///< The same, searching by Franklin's grid instead of the bodies' trees.
    Exhaustive,  ///< The facet engine, on every face and without trees.
};

/// Baumgart's body intersection, of one or more bodies, any of which may be everted.
Body bin(std::span<const Body> bodies, const Context& context = {}, Way way = Way::Fastest);

/// Union: EVERT(BIN(EVERT(A), EVERT(B), ...)).
Body bun(std::span<const Body> bodies, const Context& context = {}, Way way = Way::Fastest);

/// The first body less all the others: BIN(A, EVERT(B), ...).
Body bsub(std::span<const Body> bodies, const Context& context = {}, Way way = Way::Fastest);

/// What lies in an odd number of the bodies: of two, in exactly one.
Body bxor(std::span<const Body> bodies, const Context& context = {}, Way way = Way::Fastest);

/// All five of Franklin's combinations, from one pass over the operands.
Combinations combine(const Body& a, const Body& b, const Context& context = {});

/// All five too, with what that one pass found on its way.
Inspection inspect(const Body& a, const Body& b, const Context& context = {}, Way way = Way::Fastest);

}  // namespace pinion
