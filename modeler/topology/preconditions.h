#pragma once

#include <string_view>

#include "modeler/topology/body.h"

/// Checks of the arguments of an edit, which `name` names in the Error that they throw.
namespace pinion {

void requireElement(const Body& body, VertexId vertex, std::string_view name);
void requireElement(const Body& body, EdgeId edge, std::string_view name);
void requireElement(const Body& body, LoopId loop, std::string_view name);
void requireElement(const Body& body, FaceId face, std::string_view name);
void requireElement(const Body& body, Corner corner, std::string_view name);

/// A corner of the body that is not a lone one.
void requireSide(const Body& body, Corner side, std::string_view name);
/// Corners of the body that an edge may join.
void requireEnds(const Body& body, Corner from, Corner to, std::string_view name);
void requirePosition(const Vec3& position, std::string_view name);

}  // namespace pinion
