#include "modeler/core/parallel.h"

#include <tbb/parallel_for.h>

namespace pinion {

void shareOutChunks(Index chunkCount, const std::function<void(Index chunk)>& work) {
    // Otherwise an exception in an enclosing loop would make this one return with its work half done.
    tbb::task_group_context alone(tbb::task_group_context::isolated);
    tbb::parallel_for(Index{0}, chunkCount, work, tbb::simple_partitioner(), alone);
}

}  // namespace pinion
