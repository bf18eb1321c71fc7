#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "modeler/core/pool.h"

namespace pinion {

/// A value for each slot of a pool, all blank at first. Only the pages that are written take time and memory, so an
/// operation on a small part of a large body stays small. Pages match the pool's blocks.
template <class T>
class PagedArray {
public:
    PagedArray() = default;
    PagedArray(Index size, T blank) : starts_(blocksFor(size)), pageSize_(std::min(size, poolBlockSize)) {
        values_.reserve(std::size_t{2} * pageSize_);
        values_.assign(pageSize_, blank);
    }

    T operator[](Index index) const { return values_[starts_[index / poolBlockSize] + (index % poolBlockSize)]; }
    /// Another edit invalidates the reference.
    T& edit(Index index) { return editPage(index / poolBlockSize)[index % poolBlockSize]; }

    bool isWritten(Index page) const { return starts_[page] != 0; }
    std::span<const T> page(Index page) const { return {values_.data() + starts_[page], pageSize_}; }
    std::span<T> editPage(Index page) {
        if (!isWritten(page)) [[unlikely]] {
            addPage(page);
        }
        return {values_.data() + starts_[page], pageSize_};
    }

private:
    [[gnu::noinline]] void addPage(Index page) {
        starts_[page] = sizeOf(values_);
        std::array<T, poolBlockSize> blanks;
        blanks.fill(values_.front());
        values_.insert(values_.end(), blanks.begin(), blanks.begin() + pageSize_);
    }

    std::vector<Index> starts_;  // By page. Those not written share the first.
    std::vector<T> values_;
    Index pageSize_ = 0;
};

}  // namespace pinion
