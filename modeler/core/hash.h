#pragma once

#include <cstdint>

#include <tsl/robin_map.h>
#include <tsl/robin_set.h>

namespace pinion {

/// Spreads every bit of `value` over the result, as the last step of SplitMix64 does.
inline std::uint64_t scramble(std::uint64_t value) {
    value = (value ^ (value >> 30U)) * 0xbf58476d1ce4e5b9ULL;
    value = (value ^ (value >> 27U)) * 0x94d049bb133111ebULL;
    return value ^ (value >> 31U);
}

struct KeyHash {
    std::size_t operator()(std::uint64_t key) const { return scramble(key); }
};

/// For looking up only: results must never depend on the order of a table.
template <class Value>
using KeyMap = tsl::robin_map<std::uint64_t, Value, KeyHash>;
using KeySet = tsl::robin_set<std::uint64_t, KeyHash>;

inline std::uint64_t keyOf(std::uint32_t first, std::uint32_t second) {
    return (std::uint64_t{first} << 32U) | second;
}

}  // namespace pinion
