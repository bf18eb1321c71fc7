#pragma once

#include <optional>

#include "app/document/unit.h"
#include "app/ui/inspector/callout.h"
#include "modeler/boolean/import/repair_report.h"
#include "render/scene/scene.h"

namespace pinion::inspector {

/// The places of a mesh's defects: marks for them all, and a way through them one by one.
class RepairTour {
public:
    struct Stop {
        Box bounds;  ///< With some of its surroundings.
        Callout callout;
        Index face;  ///< Of the mesh as it came, if known.
    };

    static constexpr Color color = rgb(0xFFB020);

    RepairTour() = default;
    /// The repairs must outlive it. `size` is the diagonal of the whole mesh.
    RepairTour(std::span<const Repair> repairs, const Transform& world, double size);

    std::span<const Repair> repairs() const { return repairs_; }
    /// Null if there are no places.
    const std::shared_ptr<const Tracery>& marks() const { return marks_; }
    /// The first place of a repair, or the next if it was asked for last. None if it has no places.
    std::optional<Stop> next(Index repair, const Unit& unit);

private:
    std::span<const Repair> repairs_;
    Transform world_;
    double size_ = 0;
    std::shared_ptr<const Tracery> marks_;
    Index repair_ = noIndex;
    Index place_ = 0;
};

}  // namespace pinion::inspector
