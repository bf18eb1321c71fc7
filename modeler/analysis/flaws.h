#pragma once

#include <optional>
#include <string>

#include "modeler/core/context.h"
#include "modeler/topology/body.h"
#include "modeler/topology/element.h"

namespace pinion {

/// Why a body is not a solid.
struct Flaw {
    /// "empty", "lone vertex", "wire", "spur", "lamina", "collapsed face", "warped face", "crosses itself",
    /// "touches itself" or "inside out".
    std::string words;
    ElementList where{};  ///< Something to highlight, unless the whole body is meant.
};

/// Nothing, for a solid. This takes constant time on a checked body, as every modelling command and boolean leaves it.
std::optional<Flaw> findFlaw(const Body& body, const Context& context = {});

}  // namespace pinion
