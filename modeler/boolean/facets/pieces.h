#pragma once

#include "modeler/boolean/facets/crossings.h"
#include "modeler/boolean/search/clean_faces.h"

namespace pinion {

/// A stretch of a face's edge or of a cut-line that nothing crosses, and the winding just in front of it.
struct Piece {
    Segment ends;
    Index winding = 0;
    Index face = 0;             ///< Among the dirty ones.
    Index otherFace = noIndex;  ///< For a piece of a cut-line, which runs backwards in it.
};

struct Pieces {
    std::vector<Piece> pieces;
    std::vector<FaceWinding> cleanNeighbors;
};

/// Stage 3. One ray for each connected patch of dirty faces, and from there by counting entries and exits.
Pieces windPieces(const Patchwork& work, const DirtyTriangles& triangles, const Crossings& crossings,
                  const Search& search, const Rays& rays, WindingTable& windings, const Context& context);

}  // namespace pinion
