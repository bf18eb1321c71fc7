#pragma once

#include <functional>
#include <string>
#include <vector>

namespace pinion {

struct Script {
    std::string name;                      ///< For messages. One without a name is a single line.
    std::string source;                    ///< JavaScript in UTF-8, or in UTF-16 with a byte-order mark.
    std::vector<std::string> arguments{};  ///< The script's `args`.
};

using LinePrinter = std::function<void(const std::string& line)>;

}  // namespace pinion
