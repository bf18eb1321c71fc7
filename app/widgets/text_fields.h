#pragma once

#include "app/widgets/field.h"

namespace pinion {

Field* makeTextField(const Parameter& parameter);
/// A choice among the installed families.
Field* makeFontField(const Parameter& parameter);

}  // namespace pinion
