#pragma once

#include <cstdint>
#include <string>

namespace pinion {

enum class Severity : std::uint8_t { Note, Warning, Failure };

/// Plain text for the user, which names the object and the cause.
struct Message {
    Severity severity = Severity::Note;
    std::string text;
};

}  // namespace pinion
