#include "render/viewport/interaction_stack.h"

#include <QApplication>
#include <QPainter>
#include <ranges>

namespace pinion {

void InteractionStack::add(Interaction* interaction) {
    remove(interaction);
    if (interaction->isModal()) {
        for (Interaction* older : reachable()) {
            older->leave();
        }
    }
    newestFirst_.insert(newestFirst_.begin() + 1, interaction);
}

void InteractionStack::remove(Interaction* interaction) {
    std::erase(newestFirst_, interaction);
}

bool InteractionStack::contains(const Interaction* interaction) const {
    return std::ranges::count(newestFirst_, interaction) > 0;
}

bool InteractionStack::isModal() const {
    return std::ranges::any_of(newestFirst_, &Interaction::isModal);
}

std::vector<Interaction*> InteractionStack::reachable() const {
    const auto modal = std::ranges::find_if(newestFirst_, &Interaction::isModal);
    return {newestFirst_.begin(), modal == newestFirst_.end() ? modal : modal + 1};
}

template <class Consumes>
Interaction* InteractionStack::offer(const Consumes& consumes) const {
    for (Interaction* interaction : reachable()) {
        if (contains(interaction) && consumes(*interaction)) {
            return interaction;
        }
    }
    return nullptr;
}

void InteractionStack::press(const Vec2& position, Qt::KeyboardModifiers modifiers) {
    const PointerEvent event{.position = position, .modifiers = modifiers, .leftDown = true, .pressedAt = position};
    pointer_ = event;
    holder_ = offer([&](Interaction& interaction) { return interaction.press(event); });
}

void InteractionStack::doubleClick(const Vec2& position, Qt::KeyboardModifiers modifiers) {
    const PointerEvent event{.position = position, .modifiers = modifiers, .leftDown = true, .pressedAt = position};
    if (offer([&](Interaction& interaction) { return interaction.doubleClick(event); }) == nullptr) {
        press(position, modifiers);
    }
}

void InteractionStack::move(const Vec2& position, Qt::KeyboardModifiers modifiers) {
    PointerEvent event = pointer_.value_or(PointerEvent{});
    event.position = position;
    event.modifiers = modifiers;
    event.dragged |=
        event.leftDown && glm::distance(position, event.pressedAt) >= QApplication::startDragDistance() / 2.0;
    pointer_ = event;
    if (holder_ != nullptr) {
        offer([&](Interaction& interaction) { return &interaction == holder_ && interaction.move(event); });
        return;
    }
    bool claimed = false;
    offer([&](Interaction& interaction) {
        if (claimed) {
            interaction.leave();
        } else {
            claimed = interaction.move(event);
        }
        return false;
    });
}

void InteractionStack::moveAgain(std::optional<Qt::KeyboardModifiers> modifiers) {
    if (pointer_) {
        move(Vec2(pointer_->position), modifiers.value_or(pointer_->modifiers));
    }
}

void InteractionStack::release(const Vec2& position, Qt::KeyboardModifiers modifiers) {
    if (!pointer_ || !pointer_->leftDown) {
        return;
    }
    const PointerEvent event{position, modifiers, false, pointer_->dragged, pointer_->pressedAt};
    pointer_ = PointerEvent{position, modifiers};
    const Interaction* holder = std::exchange(holder_, nullptr);
    offer([&](Interaction& interaction) {
        return (holder == nullptr || &interaction == holder) && interaction.release(event);
    });
}

void InteractionStack::leave() {
    if (!isPressed()) {
        pointer_.reset();
        offer([](Interaction& interaction) {
            interaction.leave();
            return false;
        });
    }
}

bool InteractionStack::wantsKey(const QKeyEvent& event) const {
    return offer([&](const Interaction& interaction) { return interaction.wantsKey(event); }) != nullptr;
}

bool InteractionStack::key(const QKeyEvent& event) {
    return offer([&](Interaction& interaction) { return interaction.key(event); }) != nullptr;
}

void InteractionStack::paint(QPainter& painter) const {
    const std::vector<Interaction*> shown = reachable();
    for (const Interaction* interaction : std::views::reverse(shown)) {
        painter.save();
        interaction->paint(painter);
        painter.restore();
    }
}

}  // namespace pinion
