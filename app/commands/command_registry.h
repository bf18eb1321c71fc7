#pragma once

#include <span>

#include "app/commands/command_spec.h"

namespace pinion {

/// Every command: those of the families below, and one for each other operation that names a menu. They live as long
/// as the program.
std::span<const CommandSpec> commands();

/// Throws Error if there is none.
const CommandSpec& commandNamed(std::string_view id);

/// A file of declarations for each family. One that has the id of an operation takes that operation's place.
std::vector<CommandSpec> treeCommands();
std::vector<CommandSpec> patternCommands();
std::vector<CommandSpec> partCommands();
std::vector<CommandSpec> gearCommands();
std::vector<CommandSpec> liveEditCommands();
std::vector<CommandSpec> reliefCommands();
std::vector<CommandSpec> planeCommands();
std::vector<CommandSpec> transformCommands();
std::vector<CommandSpec> eulerCommands();

}  // namespace pinion
