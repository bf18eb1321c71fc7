#pragma once

#include <functional>
#include <iterator>
#include <vector>

#include "modeler/core/index.h"

/// Work on several threads. It is always divided in the same chunks, of `grain` items, and results are joined in order,
/// so nothing depends on the number of threads. A single chunk never leaves the calling thread. If any chunks throw,
/// one of their exceptions comes out.
namespace pinion {

void shareOutChunks(Index chunkCount, const std::function<void(Index chunk)>& work);

/// Calls `work(first, end)` for each chunk of the numbers below `count`.
template <class Work>
void forEachChunk(Index count, Index grain, const Work& work) {
    if (count <= grain) {
        work(Index{0}, count);
        return;
    }
    shareOutChunks(((count - 1) / grain) + 1, [&](Index chunk) {
        const Index first = chunk * grain;
        work(first, first + std::min(grain, count - first));
    });
}

template <class Work>
void forEachIndex(Index count, Index grain, const Work& work) {
    forEachChunk(count, grain, [&](Index first, Index end) {
        for (Index k = first; k < end; ++k) {
            work(k);
        }
    });
}

/// All that `find(first, end, found)` appends to `found`, chunk after chunk.
template <class T, class Find>
std::vector<T> gather(Index count, Index grain, const Find& find) {
    std::vector<T> all;
    if (count <= grain) {
        find(Index{0}, count, all);
        return all;
    }
    std::vector<std::vector<T>> chunks(((count - 1) / grain) + 1);
    forEachChunk(count, grain, [&](Index first, Index end) {
        std::vector<T> found;  // Apart from its neighbours, which other threads are writing.
        find(first, end, found);
        chunks[first / grain] = std::move(found);
    });
    std::size_t total = 0;
    for (const std::vector<T>& chunk : chunks) {
        total += chunk.size();
    }
    all.reserve(total);
    for (std::vector<T>& chunk : chunks) {
        all.insert(all.end(), std::make_move_iterator(chunk.begin()), std::make_move_iterator(chunk.end()));
    }
    return all;
}

/// For items whose cost differs much: the results of `work(first, end)` for chunks that weigh `grain` or a little more.
template <class Weigh, class Work>
auto mapChunksByWeight(Index count, std::size_t grain, const Weigh& weigh, const Work& work) {
    std::vector<Index> starts{0};
    std::size_t weight = 0;
    for (Index k = 0; k < count; ++k) {
        if (weight >= grain) {
            starts.push_back(k);
            weight = 0;
        }
        weight += weigh(k);
    }
    std::vector<decltype(work(count, count))> results(starts.size());
    starts.push_back(count);
    forEachIndex(sizeOf(results), 1, [&](Index chunk) { results[chunk] = work(starts[chunk], starts[chunk + 1]); });
    return results;
}

template <class Weigh, class Work>
void forEachIndexByWeight(Index count, std::size_t grain, const Weigh& weigh, const Work& work) {
    mapChunksByWeight(count, grain, weigh, [&](Index first, Index end) {
        for (Index k = first; k < end; ++k) {
            work(k);
        }
        return end;
    });
}

}  // namespace pinion
