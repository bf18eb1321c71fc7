#include "app/script/script_operations.h"

#include "app/document/storage/designs.h"
#include "app/document/storage/solid_files.h"
#include "app/operations/registry.h"

namespace pinion {

std::span<const Operation> scriptOperations() {
    static const std::vector<Operation> all = [] {
        std::vector<Operation> gathered{loadOperation(), saveOperation(), loadOutlineOperation()};
        std::ranges::copy(operations(), std::back_inserter(gathered));
        return gathered;
    }();
    return all;
}

}  // namespace pinion
