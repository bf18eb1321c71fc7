#pragma once

#include <string>
#include <vector>

#include "modeler/core/context.h"

namespace pinion {

struct ClashRequest {
    std::vector<std::string> files;
    bool json = false;
};

struct ClashReport {
    std::string text;
    bool overlaps = false;
};

/// A document gives its visible parts. A mesh is one part, unless it is the only file: then each of its solids is.
/// Throws Error.
ClashReport clashFiles(const ClashRequest& request, const Context& context);

}  // namespace pinion
