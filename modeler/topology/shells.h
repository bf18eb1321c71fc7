#pragma once

#include <span>
#include <vector>

#include "modeler/core/rows.h"
#include "modeler/topology/body.h"

/// A shell is a set of faces that edges connect.
namespace pinion {

/// The faces of each shell.
Rows<FaceId> shellsOf(const Body& body);
/// The faces of the shell of `face`, in time that follows their number and not the body's size.
std::vector<FaceId> shellOf(const Body& body, FaceId face);

/// The elements of one or more whole shells, each once.
struct Elements {
    std::vector<VertexId> vertices;
    std::vector<EdgeId> edges;
    std::vector<LoopId> loops;
    std::vector<FaceId> faces;
};

Elements elementsOf(const Body& body, std::span<const FaceId> shell);

}  // namespace pinion
