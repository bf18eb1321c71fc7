#pragma once

#include <cstddef>
#include <span>

namespace pinion {

/// Has the processor fetch items that are about to be read out of order.
template <class T>
void prefetch(std::span<T> items) {
    constexpr std::size_t cacheLine = 64;
    const std::span<const std::byte> bytes = std::as_bytes(items);
    for (std::size_t at = 0; at < bytes.size(); at += cacheLine) {
        __builtin_prefetch(&bytes[at]);
    }
}

}  // namespace pinion
