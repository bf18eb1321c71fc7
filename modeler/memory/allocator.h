#pragma once

namespace pinion {

/// A program that calls this gets mimalloc as its allocator, on large pages where the system has them. Booleans make
/// many small blocks and touch much fresh memory, and take about a fifth less time for it.
void useFastAllocator();

/// For a program that does one job and ends: large blocks that it frees are used again, not given back to the system,
/// which would have to clear each page anew. It then never shrinks below its peak.
void keepFreedMemory();

}  // namespace pinion
