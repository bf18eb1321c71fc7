#pragma once

namespace pinion::bench {

/// Weighs what `new` gives out and `delete` takes back while it lives, on all threads. The allocator keeps no such sum.
class HeapScale {
public:
    HeapScale();
    HeapScale(const HeapScale&) = delete;
    HeapScale& operator=(const HeapScale&) = delete;
    ~HeapScale();

    /// Only the difference of two readings means anything.
    static double megabytes();
};

}  // namespace pinion::bench
