#include "app/commands/dispatcher.h"

namespace pinion {

void Dispatcher::run(const CommandSpec& spec, const Arguments& arguments) {
    prepare(spec);
    adjust(arguments);
}

void Dispatcher::prepare(const CommandSpec& spec) {
    last_ = {.spec = &spec, .seen = workspace_.snapshot(), .gesture = workspace_.newGesture()};
    if (spec.suggest && !obstacleOf(spec, last_.seen)) {
        last_.arguments = spec.suggest(last_.seen);
    }
    after_ = last_.seen;
    failed_ = false;
    Q_EMIT changed();
}

void Dispatcher::adjust(const Arguments& changes, std::function<void(Document&)> preview) {
    if (last_.spec == nullptr) {
        return;
    }
    last_.arguments.setAll(changes);
    Command command = commandFor(*last_.spec, last_.seen, last_.arguments);
    command.gesture = last_.gesture;
    command.preview = std::move(preview);
    command.finished = [this, gesture = last_.gesture](bool succeeded) {
        if (gesture == last_.gesture) {
            after_ = workspace_.snapshot();
            failed_ = !succeeded;
            Q_EMIT changed();
        }
    };
    workspace_.submit(std::move(command));
    Q_EMIT changed();
}

void Dispatcher::abandon() {
    workspace_.abandon(std::exchange(last_, {}).gesture);
    after_.reset();
    Q_EMIT changed();
}

void Dispatcher::repeat() {
    if (last_.spec != nullptr) {
        Arguments arguments = last_.arguments;
        prepare(*last_.spec);
        arguments.setAll(last_.arguments);
        adjust(arguments);
    }
}

bool Dispatcher::isAdjustable() const {
    return last_.spec != nullptr && !last_.spec->parameters.empty() && (failed_ || !last_.spec->makesRecipe) &&
           after_ == workspace_.snapshot();
}

}  // namespace pinion
