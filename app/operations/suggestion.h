#pragma once

#include <span>
#include <string>
#include <string_view>

namespace pinion {

/// The one of `names` that `word` most likely is a slip for, or else nothing.
std::string likelyName(std::string_view word, std::span<const std::string> names);

/// " Did you mean 'NAME'?", to end a message with. Nothing if `name` is empty.
std::string suggestionOf(std::string_view name);

}  // namespace pinion
