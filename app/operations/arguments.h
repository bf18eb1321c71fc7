#pragma once

#include <initializer_list>
#include <string_view>
#include <vector>

#include "app/operations/value.h"

namespace pinion {

/// Values by parameter name, as in `{{"radius", 5}, {"sides", 32}}`. Their order does not matter.
class Arguments {
public:
    Arguments() = default;
    Arguments(std::initializer_list<Value::Record::value_type> entries);

    /// Nothing, if there is none of that name.
    const Value& operator[](std::string_view name) const;
    void set(std::string_view name, Value value);
    void setAll(const Arguments& changes);

    std::vector<Body> bodies(std::string_view name) const;

    /// Sorted by name.
    const Value::Record& entries() const { return entries_; }

    bool operator==(const Arguments&) const = default;
    std::size_t hash() const;

private:
    Value::Record entries_;
};

}  // namespace pinion
