#pragma once

#include <atomic>
#include <memory>
#include <utility>

namespace pinion {

/// A cached value that copies share, made on first use by any thread. It takes no lock: of two threads that make it
/// at once, one discards its work. `T` may be incomplete everywhere but in `get`.
template <class T>
class Lazy {
public:
    Lazy() = default;
    Lazy(const Lazy& other) noexcept : node_(other.node_.load(std::memory_order_acquire)) {
        if (Node* node = node_.load(std::memory_order_relaxed)) {
            ++node->owners;
        }
    }
    Lazy(Lazy&& other) noexcept : node_(other.take()) {}
    Lazy& operator=(const Lazy& other) noexcept {
        if (this != &other) {
            *this = Lazy(other);
        }
        return *this;
    }
    Lazy& operator=(Lazy&& other) noexcept {
        Node* node = other.take();
        reset();
        node_.store(node, std::memory_order_relaxed);
        return *this;
    }
    ~Lazy() { reset(); }

    template <class Make>
    const T& get(Make make) const {
        Node* node = node_.load(std::memory_order_acquire);
        if (node == nullptr) {
            auto made = std::make_unique<Node>(std::make_shared<const T>(make()));
            if (node_.compare_exchange_strong(node, made.get())) {
                node = made.release();
            }
        }
        return *node->value;
    }

    bool isMade() const { return node_.load(std::memory_order_relaxed) != nullptr; }

    /// Like any other write, this needs the only access to the object.
    void reset() noexcept {
        if (isMade()) {
            release(take());
        }
    }

private:
    struct Node {
        explicit Node(std::shared_ptr<const T> made) : value(std::move(made)) {}
        std::shared_ptr<const T> value;
        std::atomic<int> owners = 1;
    };

    [[gnu::noinline]] static void release(Node* node) noexcept {
        if (--node->owners == 0) {
            delete node;
        }
    }

    Node* take() noexcept {
        Node* node = node_.load(std::memory_order_relaxed);
        node_.store(nullptr, std::memory_order_relaxed);
        return node;
    }

    mutable std::atomic<Node*> node_ = nullptr;
};

}  // namespace pinion
