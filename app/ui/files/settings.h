#pragma once

#include <filesystem>
#include <vector>

/// What Pinion remembers from one run to the next.
namespace pinion {

class Shell;

/// Those that still exist, newest first.
std::vector<std::filesystem::path> recentFiles();
void addRecentFile(const std::filesystem::path& path);
void clearRecentFiles();

/// Before any widget is made.
void restoreTheme();
/// The window's size and place, its splitters and the style of its view.
void restoreLayout(Shell& shell);
/// The same, and the theme.
void saveLayout(Shell& shell);

std::filesystem::path recoveryFolder();

}  // namespace pinion
