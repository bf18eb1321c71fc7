#include "render/gl/frame.h"

#include <map>

namespace pinion::gl {
namespace {

/// A problem outranks the selection, and that the hover.
std::optional<MarkRole> strongerOf(std::optional<MarkRole> first, std::optional<MarkRole> second) {
    for (const MarkRole role : {MarkRole::Problem, MarkRole::Selected, MarkRole::Hovered}) {
        if (first == role || second == role) {
            return role;
        }
    }
    return {};
}

std::optional<MarkRole> roleOf(Look look) {
    return look == Look::Selected ? std::optional(MarkRole::Selected) : std::nullopt;
}

}  // namespace

Pose::Pose(const Transform& view, const Transform& toWorld, std::span<const Plane> clips)
    : toView(view), clipped(!clips.empty()) {
    const double size = glm::length(toWorld.linear[0]);
    for (int row = 0; row < std::ssize(clips); ++row) {
        const Vec3 inward = -clips[row].normal * toWorld.linear / size;
        for (int axis = 0; axis < 3; ++axis) {
            toRoom.linear[axis][row] = inward[axis];
        }
        toRoom.shift[row] = -clips[row].height(toWorld.shift) / size;
    }
}

std::vector<VisibleItem>& Frame::groupFor(Look look) {
    switch (look) {
        case Look::Ghost:
            return ghosts;
        case Look::Veil:
            return veils;
        case Look::Cap:
            return caps;
        default:
            return figures;
    }
}

void Frame::addFigures(const Visible& visible) {
    constexpr Index ranks = 15;
    std::map<std::uint64_t, std::optional<MarkRole>> marked;
    for (const Mark& mark : scene.marks) {
        if (mark.elements.kind == ElementKind::Body) {
            marked[mark.id] = strongerOf(marked[mark.id], mark.role);
        }
    }
    const Transform view = camera.view();
    for (const Sighting& sighting : visible.items) {
        const SceneItem& item = scene.items[sighting.item];
        const auto found = marked.find(item.id);
        const auto role = strongerOf(roleOf(item.look), found == marked.end() ? std::nullopt : found->second);
        const int rank = static_cast<int>((role ? 0 : ranks) + (sighting.item % ranks));
        groupFor(item.look).push_back(
            {item, visible.chunksOf(sighting),
             Pose(view * item.placement * item.mesh->toBody, item.placement * item.mesh->toBody, item.clips), role,
             rank});
    }
}

}  // namespace pinion::gl
