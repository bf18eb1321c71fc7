#pragma once

#include "modeler/boolean/facets/pieces.h"
#include "modeler/boolean/settle/outline.h"
#include "modeler/boolean/terms/inspection.h"

namespace pinion {

/// The facet engine, after Franklin: nudge, cut exactly, settle.
///
/// Each operand is shifted by a tiny pseudo-random vector, so that nothing coincides and no stage has a special
/// case. Settling then forgets the nudge. Cutting does not depend on the rule, so one arrangement gives any number
/// of results. A single operand is cut against itself.
class Arrangement {
public:
    /// Stages 1 to 3. The faces of `work` that are dirty already are settled whether or not anything comes near.
    /// An `inspection`, of two operands, gets their piercing vertices and surface loops.
    Arrangement(const Patchwork& work, const Search& search, const Scale& scale, const Context& context,
                Inspection* inspection = nullptr);

    /// Stages 4 to 6.
    Body result(const Rule& rule, const Scale& scale, const Context& context) const& {
        return resultFrom(work_, rule, scale, context);
    }
    Body result(const Rule& rule, const Scale& scale, const Context& context) && {
        return resultFrom(std::move(work_), rule, scale, context);
    }

    /// Adds the facets of two operands. The rule must be that of their plain intersection.
    void tagFacets(const Rule& rule, const Scale& scale, const Context& context, Inspection& inspection) const;

private:
    Body resultFrom(Patchwork work, const Rule& rule, const Scale& scale, const Context& context) const;
    std::vector<LooseFace> select(const Patchwork& work, const Rule& rule, const Scale& scale) const;

    Patchwork work_;
    WindingTable windings_;
    std::vector<Piece> pieces_;
    CleanFaces cleanFaces_;
};

}  // namespace pinion
