#pragma once

#include <algorithm>
#include <span>

#include "modeler/core/rows.h"

namespace pinion {

/// One winding number, of an operand in space or of a layer in the plane, less its value far away.
struct WindingEntry {
    Index key = 0;
    int value = 0;
};

/// The entries that are not zero, in order of their keys.
using Winding = std::span<const WindingEntry>;

inline int valueAt(Winding winding, Index key) {
    const auto found = std::ranges::find(winding, key, &WindingEntry::key);
    return found == winding.end() ? 0 : found->value;
}

/// Stores windings, which are short however many keys there are.
class WindingTable {
public:
    static constexpr Index farAway = 0;

    WindingTable() { rows_.endRow(); }

    /// `raised` invalidates the view.
    Winding operator[](Index winding) const { return rows_[winding]; }

    /// The winding that differs from the given one by `step` at `key`.
    Index raised(Index winding, Index key, int step) {
        if (step == 0) {
            return winding;
        }
        const Index size = sizeOf(rows_[winding]);
        if (size == 1 && rows_[winding][0].key == key && rows_[winding][0].value == -step) {
            return farAway;
        }
        Index k = 0;
        for (; k < size && rows_[winding][k].key < key; ++k) {
            rows_.push(WindingEntry(rows_[winding][k]));
        }
        if (k < size && rows_[winding][k].key == key) {
            step += rows_[winding][k++].value;
        }
        if (step != 0) {
            rows_.push({key, step});
        }
        for (; k < size; ++k) {
            rows_.push(WindingEntry(rows_[winding][k]));
        }
        rows_.endRow();
        return rows_.size() - 1;
    }

private:
    Rows<WindingEntry> rows_;
};

}  // namespace pinion
