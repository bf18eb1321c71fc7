#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "modeler/core/index.h"

namespace pinion {

/// Sets of the numbers below a count, each led by its least.
class DisjointSets {
public:
    explicit DisjointSets(Index count) : leaders_(count) { std::iota(leaders_.begin(), leaders_.end(), 0); }

    Index leaderOf(Index member) {
        while (leaders_[member] != member) {
            member = leaders_[member] = leaders_[leaders_[member]];
        }
        return member;
    }

    void join(Index a, Index b) {
        const auto [first, second] = std::minmax({leaderOf(a), leaderOf(b)});
        leaders_[second] = first;
    }

    /// For each number, its set. They are counted as their leaders come.
    std::vector<Index> numbered() && {
        Index count = 0;
        for (const Index member : indicesOf(leaders_)) {
            leaders_[member] = leaders_[member] == member ? count++ : leaders_[leaders_[member]];
        }
        return std::move(leaders_);
    }

private:
    std::vector<Index> leaders_;
};

}  // namespace pinion
