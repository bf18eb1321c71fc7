#include "app/operations/registry.h"

#include <algorithm>

#include "app/operations/families.h"

namespace pinion {

std::span<const Operation> operations() {
    static const std::vector<Operation> all = [] {
        std::vector<Operation> gathered;
        for (const auto family :
             {shapeOperations, extrusionOperations, outlineOperations, polyhedronOperations, transformOperations,
              booleanOperations, planeOperations, queryOperations, eulerOperations, faceOperations, holeOperations,
              edgeOperations, vertexOperations, elementOperations, bodyOperations, offsetOperations, printingOperations,
              geomedOperations, interferenceOperations}) {
            std::ranges::move(family(), std::back_inserter(gathered));
        }
        return gathered;
    }();
    return all;
}

const Operation& operationNamed(std::string_view id) {
    const std::span<const Operation> all = operations();
    const auto found = std::ranges::find(all, id, &Operation::id);
    if (found == all.end()) {
        throw Error("There is no operation named '{}'.", id);
    }
    return *found;
}

}  // namespace pinion
