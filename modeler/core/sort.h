#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <functional>
#include <numeric>
#include <span>
#include <vector>

#include "modeler/core/index.h"

namespace pinion {
namespace sorting {

inline constexpr std::size_t mostToInsert = 24;

template <class T, class KeyOf>
void insertEach(std::span<T> items, const KeyOf& keyOf) {
    for (std::size_t k = 1; k < items.size(); ++k) {
        const T item = items[k];
        const std::uint64_t key = keyOf(item);
        std::size_t place = k;
        for (; place > 0 && key < keyOf(items[place - 1]); --place) {
            items[place] = items[place - 1];
        }
        items[place] = item;
    }
}

/// Deals the items into buckets across the range of their keys, and large buckets again, until all are near their
/// places.
template <class T, class KeyOf>
void deal(std::span<T> items, std::span<T> spare, const KeyOf& keyOf) {
    constexpr int mostBits = 10;
    std::uint64_t least = keyOf(items.front());
    std::uint64_t most = least;
    for (const T& item : items) {
        least = std::min<std::uint64_t>(least, keyOf(item));
        most = std::max<std::uint64_t>(most, keyOf(item));
    }
    if (least == most) {
        return;
    }
    const int bits = std::min(static_cast<int>(std::bit_width(items.size())), mostBits);
    const int shift = std::max(static_cast<int>(std::bit_width(most - least)) - bits, 0);
    const auto bucketOf = [&](const T& item) { return (keyOf(item) - least) >> shift; };
    std::array<Index, 1U << mostBits> storage;
    const std::span<Index> ends = std::span(storage).first(((most - least) >> shift) + 1);
    std::ranges::fill(ends, 0);
    for (const T& item : items) {
        ++ends[bucketOf(item)];
    }
    std::exclusive_scan(ends.begin(), ends.end(), ends.begin(), Index{0});
    for (const T& item : items) {
        spare[ends[bucketOf(item)]++] = item;
    }
    std::copy_n(spare.begin(), items.size(), items.begin());
    Index first = 0;
    for (const Index end : ends) {
        if (end - first > mostToInsert) {
            deal(items.subspan(first, end - first), spare, keyOf);
        }
        first = end;
    }
}

}  // namespace sorting

/// A stable radix sort by an unsigned key of up to 64 bits. It is several times as fast as sorting by comparison.
template <class Items, class KeyOf>
void sortByKey(Items&& items, const KeyOf& keyOf) {
    using T = std::ranges::range_value_t<Items>;
    const std::span<T> all(items);
    if (all.size() > sorting::mostToInsert) {
        std::vector<T> spare(all.size());
        sorting::deal(all, std::span(spare), keyOf);
    }
    sorting::insertEach(all, keyOf);
}

/// Visits each item of `first` and each of `second` that have equal keys. Both are sorted by them, without repeats.
template <class T, class KeyOf, class Visit>
void forEachCommon(std::span<const T> first, std::span<const T> second, const KeyOf& keyOf, const Visit& visit) {
    constexpr std::size_t muchLonger = 8;
    const auto skipTo = [&](std::span<const T> items, std::size_t otherSize, const auto& key) {
        const bool leaps = items.size() > muchLonger * otherSize;
        return items.subspan(leaps ? std::ranges::lower_bound(items, key, {}, keyOf) - items.begin() : 1);
    };
    while (!first.empty() && !second.empty()) {
        const auto firstKey = std::invoke(keyOf, first.front());
        const auto secondKey = std::invoke(keyOf, second.front());
        if (firstKey < secondKey) {
            first = skipTo(first, second.size(), secondKey);
        } else if (secondKey < firstKey) {
            second = skipTo(second, first.size(), firstKey);
        } else {
            visit(first.front(), second.front());
            first = first.subspan(1);
        }
    }
}

/// A key that sorts as the number does.
inline std::uint64_t sortKeyOf(double number) {
    constexpr std::uint64_t sign = std::uint64_t{1} << 63U;
    const auto bits = std::bit_cast<std::uint64_t>(number + 0.0);  // Adding zero makes -0 sort as 0 does.
    return (bits & sign) != 0 ? ~bits : bits | sign;
}

}  // namespace pinion
