#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

namespace pinion {

/// Throws Error with the file's name and the cause, and before reading if it has more than `largest` bytes.
std::string readFile(const std::filesystem::path& path, std::uint64_t largest = UINT32_MAX);

/// Writes beside `path` and renames, so that a failure, which throws Error, leaves any old file as it was.
void writeFile(const std::filesystem::path& path, std::string_view bytes);

}  // namespace pinion
