#include "modeler/memory/allocator.h"

#include <cstddef>
#include <fstream>
#include <memory>

#include <mimalloc.h>
#include <sys/mman.h>
#include <sys/resource.h>

namespace pinion {
namespace {

/// mimalloc takes memory in segments of at most this size, and aligned to it.
constexpr std::size_t segmentSize = std::size_t{64} << 20U;

/// When mimalloc reserves an arena itself, it has large pages only if the system happens to align it.
void reserveArena(std::size_t size) {
    std::size_t room = size + segmentSize;
    void* start = mmap(nullptr, room, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (start != MAP_FAILED && std::align(segmentSize, size, start, room) != nullptr) {
        madvise(start, size, MADV_HUGEPAGE);
        mi_manage_os_memory(start, size, /*is_committed=*/true, /*is_large=*/true, /*is_zero=*/true, /*numa_node=*/-1);
    }
}

}  // namespace

void useFastAllocator() {
    mi_option_enable(mi_option_large_os_pages);
    mi_option_set(mi_option_eager_commit_delay, 0);  // Or each thread's first segment would have small pages.

    // This thread's was taken before the program could ask. Advice on addresses beyond it does no harm.
    constexpr std::size_t alignment = std::size_t{64} << 10U;
    void* within = mi_malloc_aligned(alignment, alignment);
    madvise(within, segmentSize, MADV_HUGEPAGE);
    mi_free(within);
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
        reserveArena(arenaSize);
    }
}

}  // namespace pinion
