#include "app/commands/drill_following.h"

#include <ranges>

#include "app/commands/tree_edits.h"
#include "app/operations/elements.h"
#include "modeler/analysis/places.h"
#include "modeler/editing/hole.h"
#include "modeler/surface/face_tree.h"

namespace pinion {
namespace {

/// Both bodies are in the coordinates that the drill's placement is in.
void followFace(const Node& drill, const Body& before, const Body& now, Draft& draft) {
    const Transform placed = drill.placement.transform();
    const Vec3 outward = -placed.linear[2];
    const auto looksOut = [&](const Body& body, FaceId face) {
        return face.valid() && glm::dot(body.plane(face).normal, outward) > 1 - 1e-9;
    };
    const Arguments& arguments = drill.recipe.arguments;
    const double margin = 16 * toleranceOf(before);
    Hole hole{faceWithin(before, placed.shift, margin), placed.shift, 2 * arguments["radius"].number()};
    hole.sides = arguments["sides"].isNumber() ? arguments["sides"].count() : hole.sides;
    if (!looksOut(before, hole.face)) {
        return;
    }
    const double depth = arguments["height"].number();
    hole.depth = std::abs(drillFor(before, hole, draft.context).length - depth) <= margin ? 0 : depth;
    hole.face = facesIn(now, Value::List(1, placeValue(placed.shift, outward))).front();
    const Plane plane = now.plane(hole.face);
    const Vec3 mouth = plane.snapped(placed.shift - plane.height(placed.shift) * plane.normal);
    if (!looksOut(now, hole.face) || distanceToFace(now, hole.face, mouth) > 16 * toleranceOf(now)) {
        draft.messages.push_back({Severity::Warning,
                                  fmt::format("{} is no longer on a face. Move it, or delete it.", drill.name),
                                  {},
                                  {draft.document.worldTransform(drill.id).shift}});
        return;
    }
    const double length = drillFor(now, hole, draft.context).length;
    draft.document.edit(drill.id, [&](Node& node) {
        if (glm::distance(mouth, placed.shift) > margin) {
            node.placement = node.placement.changedTo({placed.linear, mouth});
        }
        if (std::abs(length - depth) > margin) {
            node.recipe.arguments.set("height", tidied(length, length));
        }
    });
}

}  // namespace

void keepDrillsOnFaces(NodeId changed, const Document& before, Draft& draft) {
    const std::vector<NodePtr> path = before.pathTo(changed);
    for (std::size_t level = path.size(); level-- > 1;) {
        const Node& parent = *path[level - 1];
        if (!parent.isLive() || parent.recipe.operation->id != "difference" || parent.children.front() != path[level]) {
            continue;
        }
        const auto placedBody = [&](const NodePtr& node) {
            return draft.evaluator.body(node, node->placement.transform());
        };
        for (const NodePtr& child : parent.children | std::views::drop(1)) {
            const NodePtr tool = repeatedIn(child);
            if (tool->recipe.operation == nullptr || tool->recipe.operation->id != "drill") {
                continue;
            }
            const Body old = placedBody(path[level]);
            const Body now = placedBody(draft.document.node(path[level]->id));
            if (old.checked() && now.checked() && !old.empty() && !now.empty()) {
                followFace(*tool, old, now, draft);
            }
        }
    }
}

}  // namespace pinion
