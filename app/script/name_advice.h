#pragma once

#include <string>
#include <string_view>

class QString;

namespace pinion {

/// The engine's message for a name or a method that does not exist, with what the script may have meant. Any other
/// message comes back as it is.
std::string withNameAdvice(const std::string& message, const QString& source);

/// The operation that goes by this word in a menu, in the palette or in GEOMED, or else nothing.
std::string operationKnownAs(std::string_view word);

}  // namespace pinion
