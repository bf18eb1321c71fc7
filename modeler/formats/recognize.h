#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pinion {

/// The first few words of the first line that has any. None, if the bytes are not text.
std::vector<std::string> firstWordsOf(std::string_view bytes);
/// Empty if there is none.
std::string firstWordOf(std::string_view bytes);

/// Throws Error, and says what they are, if the bytes are what people often mistake for a mesh that Pinion reads.
void refuseKnownStrangers(std::string_view start);

}  // namespace pinion
