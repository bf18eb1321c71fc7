#pragma once

#include <stdexcept>
#include <utility>

#include <fmt/core.h>

namespace pinion {

/// Bad input or a failed precondition. The message is a sentence for the user, and names the cause.
class Error : public std::runtime_error {
public:
    template <class... Values>
    explicit Error(fmt::format_string<Values...> message, Values&&... values)
        : std::runtime_error(fmt::format(message, std::forward<Values>(values)...)) {}
};

/// Thrown out of work that its Context asked to stop.
class Cancelled : public std::runtime_error {
public:
    Cancelled() : std::runtime_error("Cancelled.") {}
};

}  // namespace pinion
