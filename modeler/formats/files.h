#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace pinion {

/// Throws Error with the file's name and the cause.
std::string readFile(const std::filesystem::path& path);

/// Writes beside `path` and renames, so that a failure, which throws Error, leaves any old file as it was.
void writeFile(const std::filesystem::path& path, std::string_view bytes);

}  // namespace pinion
