#pragma once

namespace pinion {

/// A program that calls this gets mimalloc as its allocator, on large pages where the system has them. Booleans make
/// many small blocks and touch much fresh memory, and take about a fifth less time for it.
void useFastAllocator();

}  // namespace pinion
