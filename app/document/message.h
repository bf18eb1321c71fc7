#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "modeler/geometry/vector.h"

namespace pinion {

enum class Severity : std::uint8_t { Note, Warning, Failure };

/// A button on a message.
struct Remedy {
    std::string label{};
    std::vector<std::string> actions{};    ///< The ids of what it triggers, each once the one before has finished.
    std::vector<std::uint64_t> selects{};  ///< Nodes that it selects first, if any.
};

/// Plain text for the user, which names the object and the cause.
struct Message {
    Severity severity = Severity::Note;
    std::string text;
    Remedy remedy{};
    std::vector<Vec3> places{};  ///< Where in the world the trouble is.
};

}  // namespace pinion
