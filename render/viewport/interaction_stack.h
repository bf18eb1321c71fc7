#pragma once

#include <optional>
#include <vector>

#include "render/viewport/interaction.h"

namespace pinion {

/// Hands events to interactions, newest first. They may add and remove each other, or themselves, meanwhile.
class InteractionStack {
public:
    /// `topmost` comes before any that is added.
    explicit InteractionStack(Interaction& topmost) : newestFirst_{&topmost} {}

    void add(Interaction* interaction);
    void remove(Interaction* interaction);

    bool isPressed() const { return pointer_ && pointer_->leftDown; }
    bool isModal() const;
    void press(const Vec2& position, Qt::KeyboardModifiers modifiers);
    void doubleClick(const Vec2& position, Qt::KeyboardModifiers modifiers);
    void move(const Vec2& position, Qt::KeyboardModifiers modifiers);
    /// Repeats the last move, since what the pointer means has changed.
    void moveAgain(std::optional<Qt::KeyboardModifiers> modifiers = {});
    void release(const Vec2& position, Qt::KeyboardModifiers modifiers);
    void leave();
    bool wantsKey(const QKeyEvent& event) const;
    bool key(const QKeyEvent& event);
    void paint(QPainter& painter) const;

private:
    /// Returns the first interaction for which `consumes` is true.
    template <class Consumes>
    Interaction* offer(const Consumes& consumes) const;
    /// Down to the newest modal one.
    std::vector<Interaction*> reachable() const;
    bool contains(const Interaction* interaction) const;

    std::vector<Interaction*> newestFirst_;
    std::optional<PointerEvent> pointer_;
    Interaction* holder_ = nullptr;  ///< Who consumed the press. It may since have been removed.
};

}  // namespace pinion
