#pragma once

#include "app/document/unit.h"
#include "app/widgets/field.h"

namespace pinion {

/// A labelled field that suits the parameter, or null for a kind that cannot be typed. Its editor's object name is the
/// parameter's, followed in a vector by ".x", ".y" or ".z".
Field* makeField(const Parameter& parameter, const Unit& unit);

}  // namespace pinion
