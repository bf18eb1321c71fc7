#pragma once

#include <span>

#include "app/document/command.h"

class QWidget;

namespace pinion {

class Actions;
class Shell;

/// A script in `resources/examples`, which builds a document.
struct Example {
    std::string name;  ///< Of its file.
    std::string title;
    std::string description;
    double yaw = 0;      ///< From where it is best seen.
    std::string tool{};  ///< An action that it opens with.

    /// Also the name of its icon.
    std::string actionId() const { return "example-" + name; }
};

std::span<const Example> examples();

/// Adds it to the draft's document.
void buildExample(const Example& example, Draft& draft);

/// An action for each example, and the hints that come with the first.
void addExamples(Shell& shell);
/// The first few, and a menu of them all.
QWidget* makeExampleList(Actions& actions);

/// Opens the first example, until the user has dismissed every hint.
void greet(Shell& shell);

}  // namespace pinion
