#pragma once

#include "app/tools/panel_tool.h"
#include "app/ui/cut/plane_handles.h"
#include "app/ui/cut/plane_picker.h"
#include "app/ui/cut/split_plan.h"

namespace pinion {

/// Places the active plane, and cuts parts by it. Esc ends the section view too; turning to another tool leaves it on.
class CutTool : public PanelTool {
    Q_OBJECT

public:
    enum class Finish : std::uint8_t { Split, KeepFront, KeepBack, Imprint, Slice, Stretch };

    using PanelMaker = QWidget* (*)(Shell&, CutTool&);

    CutTool(Shell& shell, SectionView& view, PanelMaker makePanel);

    SectionView& view() const { return view_; }
    const PlaneHandles& handles() const { return handles_; }
    /// Shows that plane, and opens the tool on it.
    void edit(std::size_t place);

    /// Each is an undo step. What is refused is reported.
    void setAxis(int axis);
    void setNormal(const Vec3& normal);
    void setOffset(double offset);
    void flip();
    /// Asking for the same source again stops asking.
    void pickPlane(PlaneSource source);
    std::optional<PlaneSource> picking() const;

    const SplitPlan& plan() const { return plan_; }
    /// While this is on, a click on a cap adds a peg.
    bool isPegging() const { return pegging_; }
    void setPegging(bool pegging);
    void setPegOption(const Parameter& parameter, const Value& value);

    /// The parts with chosen islands, or else the selected or the visible ones that the plane passes through.
    Selection targets() const;
    void finish(Finish how);
    /// True while the halves of the last split are shown apart.
    bool showsSplit() const;
    /// Closes it and hides the planes.
    void end();

    bool press(const PointerEvent& event) override;
    bool move(const PointerEvent& event) override;
    bool release(const PointerEvent& event) override;
    void leave() override;
    bool wantsKey(const QKeyEvent& event) const override;
    bool key(const QKeyEvent& event) override;
    void paint(QPainter& painter) const override;

Q_SIGNALS:
    /// What a click does, or what the clicks have chosen, has changed.
    void pickingChanged();

protected:
    bool backOut() override;
    bool outlasts(const std::string& action) const override;
    void closed() override;

private:
    void start();
    void addPlane();
    void openOn(std::vector<CutPlane> planes, std::size_t place);
    Box boundsToCut() const;
    Vec3 towardsViewer(int axis) const;
    int axisInView() const;
    void place(const CutPlane& plane);
    void setPicker(std::optional<PlaneSource> source);
    void clickPicker(const PointerEvent& event);
    void click(const PointerEvent& event);
    void announcePicking();
    void showHint();
    void rejoinUndoneSplit();

    SectionView& view_;
    PanelMaker makePanel_;
    PlaneHandles handles_;
    std::optional<PlanePicker> picker_;
    SplitPlan plan_;
    bool pegging_ = false;
    int depthOfSplit_ = 0;  // In the history, if that split exploded the view.
    Unit unit_;
    bool selectsOnRelease_ = false;
};

/// The obstacle of what needs a section.
Obstacle unlessSectionShown(const SectionView& view);

}  // namespace pinion
