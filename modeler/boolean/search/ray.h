#pragma once

#include "modeler/boolean/search/predicates.h"
#include "modeler/boolean/search/search.h"
#include "modeler/polygons/winding.h"

namespace pinion {

/// Finds winding numbers by exact rays along +x, through the nudged operands.
class Rays {
public:
    Rays(const Patchwork& work, const Search& search, const Nudges& nudges, WindingTable& windings)
        : work_(&work), search_(&search), nudges_(&nudges), windings_(&windings) {}

    const Nudges& nudges() const { return *nudges_; }

    /// The winding at a vertex, of the other operands.
    Index windingAt(VertexRef vertex) const;

    /// The winding just in front of a triangle of an operand, at the start of its first side. A body that is searched
    /// against itself counts itself.
    Index windingBefore(Index operand, std::span<const Corner> triangle) const;

private:
    using Vertices = std::array<VertexId, 3>;

    Nudged nudged(Index operand, VertexId vertex) const;
    NudgedTriangle nudged(Index operand, const Vertices& vertices) const;
    template <class Visit>
    void forEachTriangleAhead(Index operand, const Vec3& start, const Visit& visit) const;
    int passage(const Nudged& start, const NudgedTriangle& triangle, bool isCone) const;
    int ownWinding(const Vertices& own) const;

    const Patchwork* work_;
    const Search* search_;
    const Nudges* nudges_;
    WindingTable* windings_;
};

}  // namespace pinion
