#pragma once

#include <vector>

#include "modeler/topology/body.h"

namespace pinion {

/// Copies a large part of a body into a result, block for block. Every record keeps its place in its block, so nothing
/// is numbered and no link is followed, and threads take the blocks in any order.
class Transplant {
public:
    /// True if the part fills enough of its blocks, whose unused ids go into the result too.
    static bool suits(const Body& part);

    /// Appends `part` to `result`. Links to records that the part has lost stay meaningless.
    Transplant(const Body& part, bool reversed, Body& result);

    /// What a side of the part is called in the result.
    Corner copyOf(Corner side) const { return {copyIn(edgePlaces_, side.edge()), side.side()}; }

private:
    template <class Key>
    static Key copyIn(const std::vector<Index>& places, Key key) {
        return {places[key.index / poolBlockSize] + (key.index % poolBlockSize)};
    }

    // By block of the part: the id of its first slot in the result.
    std::vector<Index> facePlaces_;
    std::vector<Index> loopPlaces_;
    std::vector<Index> edgePlaces_;
    std::vector<Index> vertexPlaces_;
};

}  // namespace pinion
