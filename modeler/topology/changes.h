#pragma once

#include <vector>

#include "modeler/topology/body.h"

namespace pinion {

/// The blocks of faces in which the bodies agree, and on every face that shares a vertex with them: in ids, planes,
/// colours, corners and positions. A neighbour that meets them in a ring need agree only on that ring, its plane and
/// its colour. Storage that they share is not read, so after a local edit this takes little time.
std::vector<Index> unchangedBlocks(const Body& before, const Body& after);

}  // namespace pinion
