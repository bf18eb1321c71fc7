#pragma once

#include <cstdint>
#include <vector>

#include "modeler/core/index.h"

namespace pinion {

/// What can be picked, selected and marked. An element is one of these and the index of its id.
enum class ElementKind : std::uint8_t { Vertex, Edge, Face, Body };

/// Some vertices, edges or faces of one body.
struct ElementList {
    ElementKind kind = ElementKind::Body;
    std::vector<Index> indices{};

    bool operator==(const ElementList&) const = default;
};

}  // namespace pinion
