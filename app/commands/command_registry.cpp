#include "app/commands/command_registry.h"

#include "app/commands/apply_operation.h"
#include "app/commands/edit_elements.h"
#include "app/operations/registry.h"

namespace pinion {
namespace {

const CommandSpec* findCommand(std::span<const CommandSpec> specs, std::string_view id) {
    const auto found = std::ranges::find_if(specs, [id](const CommandSpec& spec) { return spec.listing.id == id; });
    return found == specs.end() ? nullptr : &*found;
}

}  // namespace

std::span<const CommandSpec> commands() {
    static const std::vector<CommandSpec> all = [] {
        std::vector<CommandSpec> gathered;
        for (const auto family : {treeCommands, transformCommands, patternCommands, partCommands, gearCommands,
                                  liveEditCommands, reliefCommands, planeCommands, eulerCommands}) {
            std::ranges::move(family(), std::back_inserter(gathered));
        }
        for (const Operation& operation : operations()) {
            if (operation.menu.empty()) {
                continue;
            }
            // One that stands in for a shape keeps that shape's place in the menu.
            const auto own = std::ranges::find_if(
                gathered, [&](const CommandSpec& spec) { return spec.listing.id == operation.id; });
            if (own == gathered.end()) {
                gathered.push_back(modesOf(operation).empty() ? commandOnParts(operation)
                                                              : commandOnElements(operation));
            } else if (operation.menu == "Add") {
                std::ranges::rotate(own, own + 1, gathered.end());
            }
        }
        return gathered;
    }();
    return all;
}

const CommandSpec& commandNamed(std::string_view id) {
    const CommandSpec* found = findCommand(commands(), id);
    if (found == nullptr) {
        throw Error("There is no command named '{:.60}'.", id);
    }
    return *found;
}

}  // namespace pinion
