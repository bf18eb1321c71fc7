#include "app/commands/command_spec.h"

namespace pinion {

void perform(const CommandSpec& spec, const Arguments& arguments, Draft& draft) {
    if (const Obstacle obstacle = obstacleOf(spec, draft)) {
        throw Error("{}", obstacle->text);
    }
    Arguments all = defaultArguments(spec.parameters);
    if (spec.suggest) {
        all.setAll(spec.suggest(draft));
    }
    all.setAll(arguments);
    const Arguments checked = checkedArguments(spec.parameters, all);
    spec.apply(draft, spec.makesRecipe ? arguments : checked);
}

Command commandFor(const CommandSpec& spec, Snapshot seen, Arguments arguments) {
    return {spec.listing.title, [&spec, seen = std::move(seen), arguments = std::move(arguments)](Draft& draft) {
                draft.selectAsIn(seen);
                perform(spec, arguments, draft);
            }};
}

Obstacle obstacleOf(const CommandSpec& spec, const Snapshot& snapshot) {
    return spec.obstacle ? spec.obstacle(snapshot) : Obstacle();
}

Obstacle remark(std::string reason) {
    return Message{Severity::Note, std::move(reason)};
}

Obstacle refusal(std::string reason) {
    return Message{Severity::Failure, std::move(reason)};
}

Obstacle unlessSelected(const Snapshot& snapshot) {
    return snapshot.selection.empty() ? refusal("Select a part first, in the view or in the tree.") : Obstacle();
}

}  // namespace pinion
