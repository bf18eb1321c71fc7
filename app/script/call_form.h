#pragma once

#include <span>
#include <string>
#include <string_view>

#include "app/operations/operation.h"

namespace pinion {

/// How a script spells a call: some arguments in order, and then the others by name in one object.
/// Calls, completion and the type declarations all follow it. It refers to the operation that it was made from.
struct CallForm {
    std::string_view name{};
    std::span<const Parameter> ordered{};
    std::span<const Parameter> options{};
    bool isMethod = false;  ///< The first of `ordered` stands before the dot.

    static CallForm of(const Operation& operation);

    /// Those of `ordered` that stand between the brackets.
    std::span<const Parameter> written() const { return ordered.subspan(isMethod ? 1 : 0); }
    /// True if the one ordered parameter takes any number of arguments.
    bool takesMany() const;
    /// As in "box(size, {cornerRadius, segments})".
    std::string signature() const;
    /// Names what a script passed. Throws Error if that does not fit the form.
    Arguments named(const Value::List& passed) const;
};

/// A name that scripts can call, for completion.
struct Callable {
    std::string name;
    std::string signature;
};

}  // namespace pinion
