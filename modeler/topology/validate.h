#pragma once

#include <optional>
#include <string>

#include "modeler/topology/body.h"

namespace pinion {

/// Checks every link, and the Euler-Poincaré formula of every shell. Names the first thing that is wrong, if any.
std::optional<std::string> findDefect(const Body& body);

/// Its two halves. The second, which finds pinched vertices and breaches of the formula, needs sound links.
std::optional<std::string> findBadLink(const Body& body);
std::optional<std::string> findBadCount(const Body& body);

}  // namespace pinion
