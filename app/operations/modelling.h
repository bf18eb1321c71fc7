#pragma once

#include "app/operations/common.h"
#include "app/operations/elements.h"

/// What the families of modelling commands share: the elements that they take, and those that they leave selected.
namespace pinion {

inline Parameter verticesParameter() {
    return {"vertices", "Vertices", ParameterKind::Vertices, {}, {0, noIndex - 1}};
}

inline Parameter edgesParameter() {
    return {"edges", "Edges", ParameterKind::Edges, {}, {0, noIndex - 1}};
}

inline Parameter facesParameter() {
    return {"faces", "Faces", ParameterKind::Faces, {}, {0, noIndex - 1}};
}

std::vector<VertexId> chosenVertices(const Arguments& args);
std::vector<EdgeId> chosenEdges(const Arguments& args);
std::vector<FaceId> chosenFaces(const Arguments& args);
/// Throws an Error that starts with `name` unless two faces were chosen.
std::pair<FaceId, FaceId> chosenPair(const Arguments& args, std::string_view name);

/// The elements of the result that the body did not have, for an operation that keeps ids and kills nothing.
ElementList madeVertices(const Arguments& args, const Body& result);
ElementList madeEdges(const Arguments& args, const Body& result);
ElementList madeFaces(const Arguments& args, const Body& result);

/// The chosen faces, once they have moved along their normals by the argument "distance".
ElementList liftedFaces(const Arguments& args, const Body& result);

}  // namespace pinion
