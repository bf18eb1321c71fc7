#pragma once

#include <initializer_list>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "modeler/core/index.h"

namespace pinion {

/// A list of lists in two arrays. Items are pushed to an open row, which `endRow` closes.
template <class T>
class Rows {
public:
    Rows() = default;
    /// `ends` says where each row ends among the items.
    Rows(std::vector<T> items, std::vector<Index> ends) : items_(std::move(items)), ends_(std::move(ends)) {}

    /// Files `items` in `rowCount` rows, keeping their order within each, in linear time.
    template <class Items, class RowOf, class ValueOf = std::identity>
    static Rows grouped(Index rowCount, const Items& items, RowOf rowOf, ValueOf valueOf = {}) {
        Rows rows;
        rows.ends_.assign(rowCount, 0);
        for (const auto& item : items) {
            ++rows.ends_[rowOf(item)];
        }
        std::exclusive_scan(rows.ends_.begin(), rows.ends_.end(), rows.ends_.begin(), Index{0});
        rows.items_.resize(std::ranges::size(items));
        for (const auto& item : items) {
            rows.items_[rows.ends_[rowOf(item)]++] = valueOf(item);
        }
        return rows;
    }

    Index size() const { return sizeOf(ends_); }
    bool empty() const { return ends_.empty(); }
    std::span<const T> operator[](Index row) const { return {items_.data() + start(row), ends_[row] - start(row)}; }
    std::span<T> operator[](Index row) { return {items_.data() + start(row), ends_[row] - start(row)}; }

    /// The items of all rows, end to end, and where a row starts among them.
    std::span<const T> items() const { return items_; }
    std::span<T> items() { return items_; }
    Index start(Index row) const { return row == 0 ? 0 : ends_[row - 1]; }

    std::vector<Index> rowOfEachItem() const {
        std::vector<Index> rows;
        rows.reserve(items_.size());
        for (const Index row : indicesOf(ends_)) {
            rows.resize(ends_[row], row);
        }
        return rows;
    }

    void push(const T& item) { items_.push_back(item); }
    void endRow() { ends_.push_back(sizeOf(items_)); }

    template <class Items = std::initializer_list<T>>
    void addRow(const Items& row) {
        items_.insert(items_.end(), std::ranges::begin(row), std::ranges::end(row));
        endRow();
    }

    void reserve(std::size_t rows, std::size_t items) {
        ends_.reserve(rows);
        items_.reserve(items);
    }

    void clear() {
        items_.clear();
        ends_.clear();
    }

    bool operator==(const Rows&) const = default;

private:
    std::vector<T> items_;
    std::vector<Index> ends_;
};

}  // namespace pinion
