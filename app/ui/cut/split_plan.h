#pragma once

#include "app/document/command.h"
#include "app/ui/cut/section_view.h"
#include "render/viewport/interaction.h"

namespace pinion {

/// The islands of the section that have been chosen for cutting, and the pegs that have been put on them. Each is kept
/// as a point, which follows the plane and counts for as long as it lies in the section.
class SplitPlan {
public:
    SplitPlan(Shell& shell, const SectionView& view);

    bool empty() const { return islandCount() == 0 && pegCount() == 0; }
    std::size_t islandCount() const { return current(islands_).size(); }
    std::size_t pegCount() const { return current(pegs_).size(); }
    /// True if some part's section has islands to choose among.
    bool offersIslands() const;
    /// Those with chosen islands.
    Selection parts() const;
    void clear();

    /// The arguments of "split" that give the pegs their shape.
    const Arguments& pegOptions() const { return options_; }
    /// Throws Error for a value that is out of range.
    void setPegOption(const Parameter& parameter, const Value& value);

    /// A second click takes back the first. This is false unless the click is on one of several islands.
    bool toggleIsland(const PointerEvent& event);
    void togglePeg(const PointerEvent& event);
    /// Shows where a click would put a peg, or with nothing, stops.
    void aim(const std::optional<PointerEvent>& event);

    /// Cuts the parts as planned. `only` may name the one result to keep.
    Command command(const Selection& parts, const std::string& only) const;
    void paint(QPainter& painter) const;

private:
    struct Pick {
        NodeId part = 0;
        Vec3 point{};
    };
    /// An outer loop of a section, and the rings that follow it.
    struct Island {
        const Section* section = nullptr;
        Index first = 0;
        Index end = 0;

        /// The nearest point of its rim, of those that do not lie against `way` from the point.
        Vec3 rimNear(const Vec3& point, const Vec3& way = Vec3(0)) const;
        bool operator==(const Island&) const = default;
    };

    std::optional<Island> islandOf(const Pick& pick) const;
    /// Those that lie in the section, moved into its plane.
    std::vector<Pick> current(const std::vector<Pick>& picks) const;
    std::optional<Pick> capUnder(const PointerEvent& event) const;
    bool isUnder(const Pick& peg, const PointerEvent& event) const;
    Pick snappedPeg(Pick pick, const PointerEvent& event) const;
    void paintPeg(QPainter& painter, const Pick& pick) const;

    Shell& shell_;
    const SectionView& view_;
    std::vector<Pick> islands_;
    std::vector<Pick> pegs_;
    std::optional<Pick> aimed_;
    Arguments options_;
};

/// Those of "split" that give the pegs their shape.
std::vector<Parameter> pegParameters();

}  // namespace pinion
