#pragma once

#include "app/document/workspace.h"
#include "app/tools/tool.h"
#include "render/scene/pick.h"

namespace pinion {

/// Chooses vertices, edges, faces and bodies with the pointer, and marks them. It gets what no other tool wants.
class Selector : public Tool {
    Q_OBJECT

public:
    /// Starts to move the selection, which was grabbed at `hit` by the press of `event`.
    using Grab = std::function<void(const Hit& hit, const PointerEvent& event)>;

    explicit Selector(Shell& shell);

    void setGrab(Grab grab) { grab_ = std::move(grab); }
    void showHint();
    /// Selects what is at the pixel, unless it is part of the selection.
    void selectForMenu(const Vec2& pixel);

    bool press(const PointerEvent& event) override;
    bool move(const PointerEvent& event) override;
    bool release(const PointerEvent& event) override;
    bool doubleClick(const PointerEvent& event) override;
    void leave() override;
    void paint(QPainter& painter) const override;

private:
    ElementKind mode() const;
    PickOptions optionsFor(ElementKind kind) const;
    std::optional<Hit> hitAt(const Vec2& pixel, ElementKind kind) const;
    /// The selected body or ghost at the pixel.
    std::optional<Hit> selectedAt(const Vec2& pixel) const;
    NodeId carverOf(const Hit& hit) const;
    void hover(const Vec2& pixel);
    bool grab(const PointerEvent& event);
    void clickBody(const Vec2& pixel, bool toggles);
    void clickElement(const Vec2& pixel, bool toggles);
    void selectBox(const PointerEvent& event);
    ElementList loopAt(const Hit& hit, const Vec2& pixel) const;
    void showSelection();

    Workspace& workspace_;
    Grab grab_;
    bool pressed_ = false;
    std::optional<PointerEvent> box_;
    std::optional<Vec2> lastClick_;
    std::pair<ElementKind, bool> hintedState_{ElementKind::Body, true};  ///< The mode, and whether nothing is selected.
    Mark hoveredWall_;  ///< Kept, since finding it takes a pass over the body.
};

/// The modes, Select All, Invert and Select Similar.
void addSelectionActions(Shell& shell);

}  // namespace pinion
