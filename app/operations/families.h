#pragma once

#include <vector>

#include "app/operations/operation.h"

/// What the registry is put together from: a file of declarations for each family.
namespace pinion {

std::vector<Operation> shapeOperations();
std::vector<Operation> outlineOperations();
std::vector<Operation> extrusionOperations();
std::vector<Operation> booleanOperations();
std::vector<Operation> planeOperations();
std::vector<Operation> transformOperations();
std::vector<Operation> queryOperations();
std::vector<Operation> interferenceOperations();
std::vector<Operation> eulerOperations();
std::vector<Operation> faceOperations();
std::vector<Operation> edgeOperations();
std::vector<Operation> vertexOperations();
std::vector<Operation> elementOperations();
std::vector<Operation> bodyOperations();
std::vector<Operation> offsetOperations();
std::vector<Operation> holeOperations();
std::vector<Operation> printingOperations();
std::vector<Operation> geomedOperations();
std::vector<Operation> polyhedronOperations();

}  // namespace pinion
