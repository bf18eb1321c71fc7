#pragma once

namespace pinion {

class Shell;

/// The bytes are those of a document's file.
inline constexpr const char* partsMimeType = "application/x-pinion";

/// Cut, Copy and Paste, through the system's clipboard.
void addClipboardActions(Shell& shell);

}  // namespace pinion
