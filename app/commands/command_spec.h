#pragma once

#include <optional>

#include "app/document/command.h"

namespace pinion {

/// How something that the user can ask for is named and found.
struct Listing {
    std::string id;  ///< Also the name of its icon, if it has one.
    std::string title{};
    std::string menu{};  ///< As in "Edit" or "Modify/Face". Empty if only the palette and its keys reach it.
    int section = 0;     ///< Orders a menu, with a line between sections.
    std::string description{};
    std::string aliases{};             ///< Other words that find it in the palette.
    std::string shortcut{};            ///< As in "Ctrl+Shift+Z; Ctrl+Y".
    std::vector<ElementKind> modes{};  ///< The context menu offers it while such things are selected.
};

/// Why something cannot be done now, if it cannot. With a remedy it is still offered.
using Obstacle = std::optional<Message>;

/// A change to the document, made to whatever is selected. Menus, the palette and the console all come from this.
struct CommandSpec {
    Listing listing;
    std::vector<Parameter> parameters{};  ///< Those that the selection does not fill.
    /// It must be quick. Without one the command can always run.
    std::function<Obstacle(const Snapshot&)> obstacle{};
    /// It gets checked arguments, in the world's coordinates.
    std::function<void(Draft&, const Arguments&)> apply{};
    /// It makes a node that keeps the parameters. It gets only the arguments that were given, and chooses the rest.
    bool makesRecipe = false;
    /// Arguments that the selection suggests, such as the point that was clicked. They go before the defaults.
    std::function<Arguments(const Snapshot&)> suggest{};
};

/// Runs the command on the draft's selection, with defaults for missing arguments. Throws Error for an obstacle.
void perform(const CommandSpec& spec, const Arguments& arguments, Draft& draft);

/// The command on what is selected in `seen`, however the selection changes before its turn comes.
Command commandFor(const CommandSpec& spec, Snapshot seen, Arguments arguments = {});

Obstacle obstacleOf(const CommandSpec& spec, const Snapshot& snapshot);
Obstacle refusal(std::string reason);
/// An obstacle that is nobody's mistake, and so passes by itself.
Obstacle remark(std::string reason);
/// The usual obstacle.
Obstacle unlessSelected(const Snapshot& snapshot);

}  // namespace pinion
