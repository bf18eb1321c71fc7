#pragma once

#include "modeler/boolean/terms/inspection.h"
#include "modeler/core/context.h"

/// What Franklin's tags make of an inspection.
namespace pinion {

/// An operand, or one of the five results.
enum class Combination : std::uint8_t { A, B, Either, Both, AMinusB, BMinusA, Exclusive };

inline constexpr std::array everyCombination{Combination::A,        Combination::B,       Combination::Either,
                                             Combination::Both,     Combination::AMinusB, Combination::BMinusA,
                                             Combination::Exclusive};

const Body& bodyOf(const Inspection& inspection, Combination combination);

/// Franklin's table: 1 if the combination keeps the facet, -1 if it reverses it, and 0 if it drops it.
int countIn(Combination combination, const Facet& facet);

/// A combination as it is before coplanar facets merge: a closed body with a face for each facet that is kept.
struct KeptFacets {
    Body body{};
    std::vector<Index> facetOfFace{};  ///< Places among the inspection's facets.
};

/// The operands must not be everted. Throws Error if facets are missing, for having been too tangled to list.
KeptFacets keptFacets(const Inspection& inspection, Combination combination, const Context& context = {});

}  // namespace pinion
