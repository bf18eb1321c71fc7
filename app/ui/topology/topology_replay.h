#pragma once

#include <QTimer>

#include "app/document/workspace.h"
#include "app/tools/errand.h"
#include "app/tools/tool.h"
#include "modeler/analysis/replay.h"

namespace pinion {

struct Scene;

/// Shows the selected part as it was after any step of its construction. The document stays as it is.
class Replayer : public Tool {
    Q_OBJECT

public:
    /// The part after one step, and what that step made.
    struct Frame {
        std::size_t step = 0;
        std::shared_ptr<const DrawMesh> mesh{};
        Counts counts{};
        std::vector<VertexId> vertices{};
        std::vector<EdgeId> edges{};
        std::vector<FaceId> faces{};
    };

    explicit Replayer(Shell& shell);

    /// It follows the selection only while one of its views is shown.
    void addView(QWidget* view);

    bool hasPart() const { return part_ != nullptr; }
    /// Null unless one part is selected and its replay is ready.
    const std::shared_ptr<const Replay>& replay() const { return replay_; }
    /// Why the selected part has none, if it cannot.
    const QString& refusal() const { return refusal_; }
    /// Null while the part is shown as it really is.
    const Frame* frame() const { return frame_.mesh ? &frame_ : nullptr; }
    /// The one last asked for, counted from 1.
    std::size_t step() const { return step_; }
    bool isPlaying() const { return timer_.isActive(); }

    void showStep(std::size_t step);
    void togglePlay();
    /// Shows the part itself again. False if it was shown already.
    bool stop();

    bool isModal() const override { return frame() != nullptr; }
    bool press(const PointerEvent& /*event*/) override { return stop(); }
    void paint(QPainter& painter) const override;

Q_SIGNALS:
    void changed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void followSelection();
    void adopt(std::shared_ptr<const Replay> replay, const QString& refusal);
    void advance();
    void requestFrame(std::size_t step);
    void showFrame(Frame frame);
    void filterScene(Scene& scene) const;

    std::vector<QWidget*> views_;
    Snapshot seen_;
    NodePtr part_;
    std::shared_ptr<const Replay> replay_;
    QString refusal_;
    std::size_t step_ = 0;
    Frame frame_;
    QTimer timer_;
    Errand finding_;
    Errand framing_;
};

}  // namespace pinion
