#pragma once

#include <functional>
#include <stop_token>
#include <string>
#include <string_view>

#include "modeler/core/error.h"

namespace pinion {

/// How long work talks to whoever asked for it. The callbacks run on the working thread, and may be empty.
struct Context {
    std::stop_token stop{};
    std::function<void(std::string_view stage, double fraction)> onProgress{};
    std::function<void(const std::string& sentence)> onWarning{};
    bool strict = false;  ///< A result that cannot be made tidy is an Error instead of a warning.

    void throwIfCancelled() const {
        if (stop.stop_requested()) {
            throw Cancelled();
        }
    }

    /// Reports how far `stage` has come, from 0 to 1, and throws Cancelled if a stop was requested.
    void progress(std::string_view stage, double fraction) const {
        throwIfCancelled();
        if (onProgress) {
            onProgress(stage, fraction);
        }
    }

    /// The same from inside a loop: cheap enough to call for every item.
    void progress(std::string_view stage, std::size_t done, std::size_t total) const {
        constexpr std::size_t interval = 1024;
        if (done % interval == 0) {
            progress(stage, static_cast<double>(done) / static_cast<double>(total));
        }
    }

    void warn(const std::string& sentence) const {
        if (onWarning) {
            onWarning(sentence);
        }
    }

    /// Reports a result that is not tidy: an Error if strict, and otherwise a warning.
    void fallShort(const std::string& sentence) const {
        if (strict) {
            throw Error("{}", sentence);
        }
        warn(sentence);
    }
};

}  // namespace pinion
