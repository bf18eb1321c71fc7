#pragma once

#include <array>
#include <map>
#include <span>

#include "modeler/analysis/section.h"
#include "modeler/core/context.h"
#include "render/scene/scene.h"

namespace pinion {

/// How a scene is laid open. What lies in front of all the planes is taken away, so two or three cut out a corner.
struct Cutaway {
    std::vector<Plane> planes{};  ///< From one to `SceneItem::mostClips`. The first is measured.
    bool veiled = true;           ///< What is taken away stays as a veil.
    double gap = 0;               ///< If positive, it stays solid instead, and stands off by this much.

    bool operator==(const Cutaway&) const = default;
};

/// In the world.
struct ItemSection {
    std::uint64_t id = 0;
    Color color{};
    Section section{};
};

struct CutScene {
    std::vector<SceneItem> items{};
    std::vector<ItemSection> sections{};  ///< Of every solid item, by the first plane.
};

/// Clips items and caps them. Their meshes are not touched, so a move of a plane costs only the new caps.
/// It keeps the caps of its last call.
class SceneCutter {
public:
    CutScene cut(std::span<const SceneItem> items, const Cutaway& cutaway, const Context& context = {});

private:
    struct Capped {
        Section section;                      ///< In the body's coordinates.
        std::shared_ptr<const DrawMesh> cap;  ///< Null if the section is empty.
        bool wanted = true;
    };
    struct Subject {
        explicit Subject(const DrawMesh& mesh) : sectioner(mesh.body) {}

        Sectioner sectioner;
        std::map<std::array<double, 6>, Capped> capped;  ///< By the plane's normal and anchor.
    };

    const Capped& cappedBy(const SceneItem& item, const Plane& plane, const Context& context);
    void addCaps(const SceneItem& item, const Cutaway& cutaway, bool kept, std::vector<SceneItem>& items,
                 const Context& context);
    void forgetUnwanted();

    std::map<std::shared_ptr<const DrawMesh>, Subject> subjects_;
};

/// What can be shown at once, while the caps are still to come.
std::vector<SceneItem> clippedWithoutCaps(std::span<const SceneItem> items, const Cutaway& cutaway);

/// What is left of them on the side that is kept.
std::vector<Tracing> clippedTracings(std::span<const Tracing> tracings, const Cutaway& cutaway);

/// From where to where the opaque items reach along `direction`, as values of direction · p. Nothing if all are empty.
std::optional<Vec2> extentAlong(std::span<const SceneItem> items, const Vec3& direction);

}  // namespace pinion
