#pragma once

#include <array>
#include <atomic>
#include <memory>
#include <unordered_map>

namespace pinion {

/// What `shared` points to, for writing: a copy if anything else holds it, and a new one if it is null.
template <class T>
T& unshared(std::shared_ptr<T>& shared) {
    if (shared.use_count() != 1) {
        shared = shared ? std::make_shared<T>(*shared) : std::make_shared<T>();
    }
    // Another thread may have been reading it until it let go.
    std::atomic_thread_fence(std::memory_order_acquire);
    return *shared;
}

/// A hash map in shards, which copies share until they write to them.
template <class Key, class Mapped>
class SharedMap {
public:
    const Mapped* find(const Key& key) const {
        const std::shared_ptr<Shard>& shard = shards_.at(placeOf(key));
        if (!shard) {
            return nullptr;
        }
        const auto found = shard->find(key);
        return found == shard->end() ? nullptr : &found->second;
    }

    /// Adds the key if it is missing.
    Mapped& edit(const Key& key) { return unshared(shards_.at(placeOf(key)))[key]; }
    void erase(const Key& key) { unshared(shards_.at(placeOf(key))).erase(key); }

private:
    using Shard = std::unordered_map<Key, Mapped>;
    static constexpr std::size_t shardCount = 128;

    static std::size_t placeOf(const Key& key) { return std::hash<Key>{}(key) % shardCount; }

    std::array<std::shared_ptr<Shard>, shardCount> shards_;
};

}  // namespace pinion
