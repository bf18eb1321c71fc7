#include "tests/bench/heap_scale.h"

#include <atomic>
#include <cstddef>
#include <cstdlib>
#include <new>

#include <malloc.h>

namespace {

struct HeapTally {
    std::atomic<bool> counts = false;
    std::atomic<std::ptrdiff_t> bytes = 0;

    void add(void* block, std::ptrdiff_t sign) {
        if (counts.load(std::memory_order_relaxed)) {
            bytes += sign * static_cast<std::ptrdiff_t>(malloc_usable_size(block));
        }
    }
};

HeapTally& heapTally() {
    static HeapTally tally;
    return tally;
}

}  // namespace

// NOLINTBEGIN: these replace the library's own, and so must call `malloc` and `free`.
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
    void* block = std::malloc(size == 0 ? 1 : size);
    heapTally().add(block, 1);
    return block;
}

void* operator new(std::size_t size) {
    void* block = operator new(size, std::nothrow);
    return block != nullptr ? block : throw std::bad_alloc();
}

[[gnu::noinline]] void operator delete(void* block) noexcept {
    heapTally().add(block, -1);
    std::free(block);
}

void operator delete(void* block, std::size_t /*size*/) noexcept {
    operator delete(block);
}
// NOLINTEND

namespace pinion::bench {

HeapScale::HeapScale() {
    heapTally().counts = true;
}

HeapScale::~HeapScale() {
    heapTally().counts = false;
}

double HeapScale::megabytes() {
    return static_cast<double>(heapTally().bytes) / 1e6;
}

}  // namespace pinion::bench
