#include "app/operations/arguments.h"

#include <algorithm>

namespace pinion {

Arguments::Arguments(std::initializer_list<Value::Record::value_type> entries) {
    for (const auto& [name, value] : entries) {
        set(name, value);
    }
}

const Value& Arguments::operator[](std::string_view name) const {
    return memberOf(entries_, name);
}

void Arguments::set(std::string_view name, Value value) {
    const auto place = std::ranges::find_if(entries_, [&](const auto& entry) { return entry.first >= name; });
    if (place != entries_.end() && place->first == name) {
        place->second = std::move(value);
    } else {
        entries_.emplace(place, name, std::move(value));
    }
}

void Arguments::setAll(const Arguments& changes) {
    for (const auto& [name, value] : changes.entries_) {
        set(name, value);
    }
}

std::vector<Body> Arguments::bodies(std::string_view name) const {
    const Value::List& values = (*this)[name].list();
    std::vector<Body> found(values.size());
    std::ranges::transform(values, found.begin(), &Value::body);
    return found;
}

std::size_t Arguments::hash() const {
    return hashOf(entries_);
}

}  // namespace pinion
