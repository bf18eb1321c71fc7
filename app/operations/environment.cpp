#include "app/operations/environment.h"

#include <cstdlib>

namespace pinion {

Context contextFromEnvironment() {
    const char* strict = std::getenv("PINION_STRICT");
    return {.strict = strict != nullptr && std::string_view(strict) == "1"};
}

}  // namespace pinion
