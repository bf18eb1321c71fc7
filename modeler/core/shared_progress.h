#pragma once

#include <atomic>
#include <thread>

#include "modeler/core/context.h"
#include "modeler/core/index.h"

namespace pinion {

/// The progress of a stage that several threads work on. Only the thread that made this object reports it.
class SharedProgress {
public:
    SharedProgress(const Context& context, std::string_view stage, Index total)
        : context_(&context), stage_(stage), total_(total) {}

    /// Call it before starting on `count` items. Throws Cancelled if a stop was requested.
    void begin(Index count) {
        const Index begun = begun_.fetch_add(count, std::memory_order_relaxed);
        if (count > 0 && std::this_thread::get_id() == reporter_) {
            context_->progress(stage_, static_cast<double>(begun) / total_);
        }
        context_->throwIfCancelled();
    }

private:
    const Context* context_;
    std::string_view stage_;
    Index total_;
    std::atomic<Index> begun_ = 0;
    std::thread::id reporter_ = std::this_thread::get_id();
};

}  // namespace pinion
