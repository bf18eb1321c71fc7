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
        for (const auto family : {treeCommands, transformCommands, partCommands, liveEditCommands, reliefCommands,
                                  planeCommands, eulerCommands}) {
            std::ranges::move(family(), std::back_inserter(gathered));
        }
        for (const Operation& operation : operations()) {
            if (!operation.menu.empty() && findCommand(gathered, operation.id) == nullptr) {
                gathered.push_back(modesOf(operation).empty() ? commandOnParts(operation)
                                                              : commandOnElements(operation));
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
