#include "modeler/memory/allocator.h"

#include <mimalloc.h>

namespace pinion {

void useFastAllocator() {
    mi_option_enable(mi_option_large_os_pages);
}

}  // namespace pinion
