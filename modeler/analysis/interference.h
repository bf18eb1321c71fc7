#pragma once

#include <variant>

#include "modeler/analysis/clearance.h"
#include "modeler/geometry/mesh.h"

namespace pinion {

struct AssemblyPart {
    std::string name{};  ///< For errors and warnings.
    /// A mesh, as a format reads it, is mended and made a solid only as far as its neighbours call for.
    std::variant<Body, Mesh> shape{};
};

/// Two parts, by their places in the list. The first is the earlier.
struct Encounter : Clearance {
    Index first = 0;
    Index second = 0;
};

/// Every pair of parts that overlap, touch or come `within` a distance: the largest overlaps first, and the widest gaps
/// last. Throws Error for an everted body.
std::vector<Encounter> findEncounters(std::vector<AssemblyPart> parts, const Context& context = {}, double within = 0);

}  // namespace pinion
