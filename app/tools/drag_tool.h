#pragma once

#include "app/tools/drag.h"
#include "app/tools/tool.h"

namespace pinion {

/// Runs one drag at a time as one undo step, with the real result following the pointer or what is typed.
class DragTool : public Tool {
    Q_OBJECT

public:
    explicit DragTool(Shell& shell);

    /// With `held`, the drag began at that event's press and ends with the release. Without, it begins where the
    /// pointer is and ends with a click. If the command has an obstacle, it reports that instead.
    void start(const CommandSpec& spec, std::unique_ptr<Drag> drag, const std::optional<PointerEvent>& held = {});

    bool isModal() const override { return true; }
    bool press(const PointerEvent& event) override;
    bool move(const PointerEvent& event) override;
    bool release(const PointerEvent& event) override;
    bool wantsKey(const QKeyEvent& event) const override;
    bool key(const QKeyEvent& event) override;
    void paint(QPainter& painter) const override;

Q_SIGNALS:
    /// `motion` is what the selection did, if that was rigid.
    void ended(const pinion::Transform& motion);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Run {
        const CommandSpec* spec = nullptr;
        std::unique_ptr<Drag> drag{};
        Gesture gesture = 0;
        Snapshot before{};
        bool held = false;
        std::optional<Vec3> grabbed{};  ///< Where the pointer began, kept in the world since the camera may move.
        std::optional<PointerEvent> pointer{};
        QString typed{};
        QString fault{};  ///< Why what is typed cannot be used.
        DragStep step{.isIdle = true};
        bool failed = false;
    };

    void update();
    void submit(DragStep step);
    void confirm();
    void cancel();
    void end();

    Run run_;
};

}  // namespace pinion
