#pragma once

#include "modeler/core/context.h"

namespace pinion {

/// What every front end starts its contexts from: strict if PINION_STRICT is 1.
Context contextFromEnvironment();

}  // namespace pinion
