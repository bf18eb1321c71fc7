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
#include "modeler/core/parallel.h"
#include "modeler/core/walk.h"

namespace pinion {

inline constexpr Index poolBlockSize = 256;

inline Index blocksFor(Index slots) {
    return (slots + poolBlockSize - 1) / poolBlockSize;
}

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
    Index blockCount() const { return blocksFor(slots_); }
    Index sizeOfBlock(Index block) const { return entries_[block].block->size; }

    bool contains(Key key) const { return key.index < slots_ && slot(key.index).nextFree == inUse; }

    /// A write to the pool invalidates the reference.
    const Record& operator[](Key key) const {
        assert(contains(key));
        return slot(key.index).record;
    }

    auto keys() const { return Walk(keyFrom(0), NextKey{this}); }

    /// Visits the keys of one block.
    template <class Visit>
    void forEachIn(Index block, const Visit& visit) const {
        Key key{block * poolBlockSize};
        for (const Slot& each : entries_[block].block->slots) {
            if (each.nextFree == inUse) {
                visit(key);
            }
            ++key.index;
        }
    }

    /// `add` and `append` invalidate the reference.
    Record& edit(Key key) {
        assert(contains(key));
        return editBlock(key.index / poolBlockSize).slots[key.index % poolBlockSize].record;
    }

    /// Passes every record to `change`. More than `grain` blocks are shared out among threads.
    template <class Change>
    void editAll(Index grain, const Change& change) {
        if (size_ == 0) {
            return;
        }
        editTable();
        forEachIndex(blockCount(), grain, [&](Index block) {
            if (sizeOfBlock(block) == 0) {
                return;
            }
            for (Slot& each : editEntry(entries_[block]).slots) {
                if (each.nextFree == inUse) {
                    change(each.record);
                }
            }
        });
    }

    Key add(Record record) {
        const Index index = firstFree_;
        if (index == noIndex) {
            return append(std::move(record));
        }
        Block& block = editBlock(index / poolBlockSize);
        firstFree_ = std::exchange(block.slots[index % poolBlockSize], {std::move(record)}).nextFree;
        ++block.size;
        ++size_;
        return Key{index};
    }

    void remove(Key key) {
        vacate(key, firstFree_);
        firstFree_ = key.index;
    }

    // For bulk building. Ids are never given out again, so records that are made together stay together, and a block
    // that loses all its records takes no memory. After a discard, no id that was removed earlier comes back either.

    Key append(Record record) {
        if (slots_ % poolBlockSize == 0) [[unlikely]] {
            addBlock();
        }
        Block& block = editBlock(slots_ / poolBlockSize);
        block.slots.push_back({std::move(record)});
        entries_[slots_ / poolBlockSize].slots = block.slots.data();
        ++block.size;
        ++size_;
        return Key{slots_++};
    }

    /// Gives an empty pool `count` records, each `make(key)`, on all cores.
    template <class Make>
    void fill(Index count, const Make& make) {
        assert(slots_ == 0);
        editTable();
        table_->entries.resize(blocksFor(count));
        entries_ = table_->entries.data();
        forEachIndex(blocksFor(count), blocksPerChunk, [&](Index number) {
            auto block = std::make_shared<Block>();
            block->size = std::min(poolBlockSize, count - (number * poolBlockSize));
            block->slots.reserve(block->size);
            for (Index k = 0; k < block->size; ++k) {
                block->slots.push_back({make(Key{(number * poolBlockSize) + k})});
            }
            entries_[number] = {block->slots.data(), std::move(block)};
        });
        size_ = slots_ = count;
    }

    /// By block of `source`: the id that `appendBlocksOf` would now give its first slot.
    std::vector<Index> placesFor(const Pool& source) const {
        std::vector<Index> places(source.blockCount());
        Index next = blockCount() * poolBlockSize;
        for (const Index block : indicesOf(places)) {
            places[block] = next;
            next += source.sizeOfBlock(block) > 0 ? poolBlockSize : 0;
        }
        return places;
    }

    /// Adds the blocks of `source` that hold records, with `convert(record)` in each one's slot, on all cores.
    template <class Convert>
    void appendBlocksOf(const Pool& source, const Convert& convert) {
        if (source.size_ == 0) {
            return;
        }
        if (slots_ % poolBlockSize != 0) {
            Block& last = editBlock(slots_ / poolBlockSize);
            last.slots.resize(poolBlockSize, {Record{}, noIndex});
            entries_[slots_ / poolBlockSize].slots = last.slots.data();
        }
        editTable();
        const Index first = blockCount();
        std::ranges::copy_if(source.table_->entries, std::back_inserter(table_->entries),
                             [](const Entry& entry) { return entry.block->size > 0; });
        entries_ = table_->entries.data();
        forEachIndex(sizeOf(table_->entries) - first, blocksPerChunk, [&](Index k) {
            Entry& entry = entries_[first + k];
            auto block = std::make_shared<Block>();
            block->size = entry.block->size;
            block->slots.reserve(poolBlockSize);
            for (const Slot& each : entry.block->slots) {
                block->slots.push_back(each.nextFree == inUse ? Slot{convert(each.record)} : Slot{Record{}, noIndex});
            }
            entry = {block->slots.data(), std::move(block)};
        });
        size_ += source.size_;
        slots_ = ((sizeOf(table_->entries) - 1) * poolBlockSize) + sizeOf(table_->entries.back().block->slots);
    }

    void discard(Key key) {
        firstFree_ = noIndex;
        if (sizeOfBlock(key.index / poolBlockSize) == 1) {
            discardBlock(key.index / poolBlockSize);
        } else {
            vacate(key, noIndex);
        }
    }

    void discardBlock(Index block) {
        static const std::shared_ptr<Block> vacant = vacantBlock(poolBlockSize);
        firstFree_ = noIndex;
        size_ -= sizeOfBlock(block);
        editTable();
        Entry& entry = entries_[block];
        entry.block = entry.block->slots.size() == poolBlockSize ? vacant : vacantBlock(sizeOf(entry.block->slots));
        entry.slots = entry.block->slots.data();
    }

    /// Equal addresses mean equal records, for as long as both pools live unwritten.
    const void* blockAddress(Index block) const { return entries_[block].block.get(); }

    const Lazy<Cache>& blockCache(Index block) const { return entries_[block].block->cache; }
    /// The pool must have a block.
    const Lazy<Cache>& cache() const { return table_->cache; }

private:
    static constexpr Index inUse = noIndex - 1;
    static constexpr Index blocksPerChunk = 16;

    struct Slot {
        Record record;
        Index nextFree = inUse;
    };
    struct Block {
        std::vector<Slot> slots;
        Index size = 0;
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

    const Slot& slot(Index index) const { return entries_[index / poolBlockSize].slots[index % poolBlockSize]; }

    Key keyFrom(Index index) const {
        while (index < slots_ && slot(index).nextFree != inUse) {
            ++index;
        }
        return index < slots_ ? Key{index} : Key{};
    }

    static std::shared_ptr<Block> vacantBlock(Index slots) {
        auto block = std::make_shared<Block>();
        block->slots.assign(slots, {Record{}, noIndex});
        return block;
    }

    static void beginWriting(Lazy<Cache>& cache) {
        // Orders our writes after the last reads of an owner that has just let go on another thread.
        std::atomic_thread_fence(std::memory_order_acquire);
        if constexpr (!std::is_same_v<Cache, std::monostate>) {
            cache.reset();
        }
    }

    [[gnu::noinline]] void copyTable() {
        table_ = table_ ? std::make_shared<Table>(*table_) : std::make_shared<Table>();
        entries_ = table_->entries.data();
    }

    [[gnu::noinline]] static void copyBlock(Entry& entry) {
        entry.block = std::make_shared<Block>(*entry.block);
        entry.slots = entry.block->slots.data();
    }

    [[gnu::noinline]] void addBlock() {
        constexpr Index smallestBlock = 32;
        editTable();
        table_->entries.push_back({nullptr, std::make_shared<Block>()});
        table_->entries.back().block->slots.reserve(slots_ == 0 ? smallestBlock : poolBlockSize);
        entries_ = table_->entries.data();
    }

    void editTable() {
        if (table_.use_count() != 1) [[unlikely]] {
            copyTable();
        }
        beginWriting(table_->cache);
    }

    static Block& editEntry(Entry& entry) {
        if (entry.block.use_count() != 1) [[unlikely]] {
            copyBlock(entry);
        }
        beginWriting(entry.block->cache);
        return *entry.block;
    }

    Block& editBlock(Index block) {
        editTable();
        return editEntry(entries_[block]);
    }

    void vacate(Key key, Index nextFree) {
        assert(contains(key));
        Block& block = editBlock(key.index / poolBlockSize);
        block.slots[key.index % poolBlockSize] = {Record{}, nextFree};
        --block.size;
        --size_;
    }

    std::shared_ptr<Table> table_;
    Entry* entries_ = nullptr;  // The table's, which saves another.
    Index size_ = 0;
    Index slots_ = 0;
    Index firstFree_ = noIndex;
};

}  // namespace pinion
