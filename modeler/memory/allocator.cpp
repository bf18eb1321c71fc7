#include "modeler/memory/allocator.h"

#include <cstddef>
#include <fstream>

#include <mimalloc.h>
#include <sys/resource.h>

namespace pinion {

void useFastAllocator() {
    mi_option_enable(mi_option_large_os_pages);
}

/// Untouched addresses cost nothing, unless they are limited or the system counts them as used.
void keepFreedMemory() {
    constexpr std::size_t arenaSize = std::size_t{4} << 30U;
    constexpr int strictAccounting = 2;
    const auto isUnlimited = [](auto resource) {
        rlimit limit{};
        return getrlimit(resource, &limit) == 0 && limit.rlim_cur == RLIM_INFINITY;
    };
    int overcommit = strictAccounting;
    std::ifstream("/proc/sys/vm/overcommit_memory") >> overcommit;
    if (overcommit != strictAccounting && isUnlimited(RLIMIT_AS) && isUnlimited(RLIMIT_DATA)) {
        mi_reserve_os_memory(arenaSize, true, true);
    }
}

}  // namespace pinion
