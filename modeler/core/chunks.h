#pragma once

#include "modeler/core/parallel.h"

namespace pinion {

/// The results of `work(first, end)` for each chunk of the numbers below `count`.
template <class Work>
auto mapChunks(Index count, Index grain, const Work& work) {
    std::vector<decltype(work(count, count))> results(count == 0 ? 1 : ((count - 1) / grain) + 1);
    forEachChunk(count, grain, [&](Index first, Index end) { results[first / grain] = work(first, end); });
    return results;
}

/// Calls each of the `jobs`, which must not depend on each other: on several threads if they `areLarge`.
template <class... Jobs>
void runSideBySide(bool areLarge, const Jobs&... jobs) {
    forEachIndex(sizeof...(jobs), areLarge ? 1 : noIndex, [&](Index chosen) {
        Index number = 0;
        ((number++ == chosen ? jobs() : void()), ...);
    });
}

}  // namespace pinion
