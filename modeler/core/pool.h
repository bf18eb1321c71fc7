#pragma once

#include <algorithm>
#include <atomic>
#include <cassert>
#include <memory>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include "modeler/core/index.h"
#include "modeler/core/lazy.h"
#include "modeler/core/walk.h"

namespace pinion {

inline constexpr Index poolBlockSize = 256;

/// Records under stable ids, in blocks that copies share until one of them writes. Copying takes constant time.
/// The id removed last is the next one given out, so an edit and its inverse restore every id.
///
/// Each block, and the pool as a whole, can keep a `Cache` of something derived from its records. A write drops it.
template <class Key, class Record, class Cache = std::monostate>
class Pool {
public:
    /// The number of records.
    Index size() const { return size_; }
    /// Every id's index is below this.
    Index slots() const { return slots_; }
    Index blockCount() const { return (slots_ + poolBlockSize - 1) / poolBlockSize; }

    bool contains(Key key) const { return key.index < slots_ && slot(key.index).nextFree == inUse; }

    /// A write to the pool invalidates the reference.
    const Record& operator[](Key key) const {
        assert(contains(key));
        return slot(key.index).record;
    }

    auto keys() const { return Walk(keyFrom(0), NextKey{this}); }

    /// `add` invalidates the reference.
    Record& edit(Key key) {
        assert(contains(key));
        return editSlot(key.index).record;
    }

    Key add(Record record) {
        Index index = firstFree_;
        if (index != noIndex) {
            Slot& reused = editSlot(index);
            firstFree_ = reused.nextFree;
            reused = {std::move(record)};
        } else {
            index = slots_;
            append(std::move(record));
        }
        ++size_;
        return Key{index};
    }

    void remove(Key key) {
        assert(contains(key));
        editSlot(key.index) = {Record{}, firstFree_};
        firstFree_ = key.index;
        --size_;
    }

    /// Equal addresses mean equal records, for as long as both pools live unwritten.
    const void* blockAddress(Index block) const { return table_->entries[block].block.get(); }

    const Lazy<Cache>& blockCache(Index block) const { return table_->entries[block].block->cache; }
    /// The pool must have a block.
    const Lazy<Cache>& cache() const { return table_->cache; }

private:
    static constexpr Index inUse = noIndex - 1;

    struct Slot {
        Record record;
        Index nextFree = inUse;
    };
    struct Block {
        std::vector<Slot> slots;
        Lazy<Cache> cache;
    };
    struct Entry {
        Slot* slots;  // Saves every read an indirection.
        std::shared_ptr<Block> block;
    };
    struct Table {
        std::vector<Entry> entries;
        Lazy<Cache> cache;
    };
    struct NextKey {
        const Pool* pool = nullptr;
        Key operator()(Key key) const { return pool->keyFrom(key.index + 1); }
    };

    const Slot& slot(Index index) const { return table_->entries[index / poolBlockSize].slots[index % poolBlockSize]; }

    Key keyFrom(Index index) const {
        while (index < slots_ && slot(index).nextFree != inUse) {
            ++index;
        }
        return index < slots_ ? Key{index} : Key{};
    }

    template <class Shared>
    static Shared& unshare(std::shared_ptr<Shared>& shared) {
        if (shared.use_count() != 1) [[unlikely]] {
            shared = shared ? std::make_shared<Shared>(*shared) : std::make_shared<Shared>();
        }
        // Orders our writes after the last reads of an owner that has just let go on another thread.
        std::atomic_thread_fence(std::memory_order_acquire);
        if constexpr (!std::is_same_v<Cache, std::monostate>) {
            shared->cache.reset();
        }
        return *shared;
    }

    Slot& editSlot(Index index) {
        Entry& entry = unshare(table_).entries[index / poolBlockSize];
        entry.slots = unshare(entry.block).slots.data();
        return entry.slots[index % poolBlockSize];
    }

    void append(Record record) {
        constexpr Index smallestBlock = 16;
        std::vector<Entry>& entries = unshare(table_).entries;
        if (slots_ % poolBlockSize == 0) {
            entries.push_back({nullptr, std::make_shared<Block>()});
            entries.back().block->slots.reserve(slots_ == 0 ? smallestBlock : poolBlockSize);
        }
        std::vector<Slot>& slots = unshare(entries.back().block).slots;
        slots.push_back({std::move(record)});
        entries.back().slots = slots.data();
        ++slots_;
    }

    std::shared_ptr<Table> table_;
    Index size_ = 0;
    Index slots_ = 0;
    Index firstFree_ = noIndex;
};

}  // namespace pinion
