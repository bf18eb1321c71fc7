#pragma once

#include <bit>
#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "modeler/core/error.h"
#include "modeler/core/index.h"

/// Columns of `Index` or `double`, laid out so that what is alike stands together: first the lowest byte of every
/// value, then the next. An index is stored as its difference from the one before.
namespace pinion {

template <class T>
using ColumnWord = std::conditional_t<std::is_same_v<T, double>, std::uint64_t, Index>;

class ColumnWriter {
public:
    /// `valueAt` gives the value of each row.
    template <class T, class ValueAt>
    void add(Index rows, ValueAt valueAt) {
        const std::size_t start = bytes_.size();
        bytes_.resize(start + (sizeof(T) * rows));
        ColumnWord<T> before = 0;
        for (Index row = 0; row < rows; ++row) {
            const auto word = std::bit_cast<ColumnWord<T>>(T{valueAt(row)});
            const ColumnWord<T> stored = word - before;
            before = std::is_same_v<T, Index> ? word : 0;
            for (std::size_t byte = 0; byte < sizeof(T); ++byte) {
                bytes_[start + (byte * rows) + row] = static_cast<char>(stored >> (8 * byte));
            }
        }
    }

    template <class T>
    void addOne(T value) {
        add<T>(1, [value](Index) { return value; });
    }

    std::string bytes() && { return std::move(bytes_); }

private:
    std::string bytes_;
};

class ColumnReader {
public:
    explicit ColumnReader(std::string_view bytes) : bytes_(bytes) {}

    /// Throws Error, and reserves nothing, if the bytes run out.
    template <class T>
    std::vector<T> take(std::size_t rows) {
        if (rows > bytes_.size() / sizeof(T)) {
            throw Error("It is shorter than its counts say.");
        }
        std::vector<T> values(rows);
        ColumnWord<T> word = 0;
        for (std::size_t row = 0; row < rows; ++row) {
            ColumnWord<T> stored = 0;
            for (std::size_t byte = 0; byte < sizeof(T); ++byte) {
                stored |= ColumnWord<T>{static_cast<std::uint8_t>(bytes_[(byte * rows) + row])} << (8 * byte);
            }
            word = std::is_same_v<T, Index> ? word + stored : stored;
            values[row] = std::bit_cast<T>(word);
        }
        bytes_.remove_prefix(sizeof(T) * rows);
        return values;
    }

    template <class T>
    T takeOne() {
        return take<T>(1).front();
    }

    bool atEnd() const { return bytes_.empty(); }

private:
    std::string_view bytes_;
};

}  // namespace pinion
