#pragma once

#include <Qt>

#include "modeler/geometry/vector.h"

class QKeyEvent;
class QPainter;

namespace pinion {

/// The pointer and its left button. Positions are logical pixels, as the Camera takes them.
struct PointerEvent {
    Vec2 position{};
    Qt::KeyboardModifiers modifiers{};
    bool leftDown = false;
    bool dragged = false;  ///< Since the press it has moved too far for a click. Still set in the release.
    Vec2 pressedAt{};
};

/// Something that the user does in a Viewport with the left button and the keys. Returning true consumes an event.
class Interaction {
public:
    virtual ~Interaction() = default;

    /// While this is true, older interactions neither get events nor paint.
    virtual bool isModal() const { return false; }

    /// Whoever consumes a press has the moves and the release that follow to itself.
    virtual bool press(const PointerEvent&) { return false; }
    /// Also comes with no button down, and again in the same place when the camera or a modifier key changes.
    virtual bool move(const PointerEvent&) { return false; }
    virtual bool release(const PointerEvent&) { return false; }
    /// Takes the place of the second press and its release. If nobody consumes it, it is offered as a press.
    virtual bool doubleClick(const PointerEvent&) { return false; }
    /// The pointer has left the viewport, or hovers over something that a newer interaction claims.
    virtual void leave() {}
    /// True to have the key even if it is one of the window's shortcuts.
    virtual bool wantsKey(const QKeyEvent&) const { return false; }
    virtual bool key(const QKeyEvent&) { return false; }
    /// Over the picture, antialiased, in logical pixels.
    virtual void paint(QPainter&) const {}
};

}  // namespace pinion
