#pragma once

#include "app/tools/snapping.h"
#include "app/tools/tool.h"
#include "render/scene/pick.h"

namespace pinion {

/// A snapped point of a face.
struct Spot {
    std::uint64_t item = 0;
    Index face = noIndex;
    Snap snap{};
    Vec3 normal{};
};

/// Asks for one click on a face. Esc, or turning to anything else, withdraws the question.
class SpotPicker : public Tool {
public:
    struct Question {
        QString hint{};
        PickOptions options{};
        bool prefersCenter = false;  ///< Away from the face's vertices, midpoints and holes, its centre is meant.
        std::function<void(const Spot&)> answer{};
        std::optional<Spot> earlier{};  ///< Shown tied to the pointer.
    };

    /// `ended` runs whenever a question has been answered or withdrawn.
    SpotPicker(Shell& shell, std::function<void()> ended);

    void ask(Question question);

    bool isModal() const override { return true; }
    bool press(const PointerEvent& event) override;
    bool move(const PointerEvent& event) override;
    void leave() override;
    void paint(QPainter& painter) const override;

private:
    std::optional<Spot> spotAt(const PointerEvent& event) const;
    bool withdraw();

    std::function<void()> ended_;
    Question question_;
    std::optional<Spot> spot_;
};

Spot centerSpotOf(const SceneItem& item, FaceId face);

/// Asks for a face of the part to move and a face to lay it on. Selected faces answer in advance.
void startPlaceOnFace(Shell& shell, SpotPicker& picker);

}  // namespace pinion
