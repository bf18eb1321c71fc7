#include "app/document/document_scene.h"

#include <algorithm>

namespace pinion {

std::vector<SceneItem> sceneItemsOf(const Document& document, const Selection& selection,
                                    const Presentations& presentations) {
    std::vector<SceneItem> items;
    const auto add = [&](const Node& node, const Transform& placement, Look look) {
        if (const auto found = presentations.find(node.id); found != presentations.end()) {
            items.push_back({node.id, {found->second, &found->second->mesh}, placement, node.color, look});
        }
    };
    for (const NodePtr& part : document.visibleParts()) {
        add(*part, part->placement.transform(),
            std::ranges::count(selection, part->id) > 0 ? Look::Selected : Look::Solid);
    }
    for (const NodeId id : selection) {
        if (const std::vector<NodePtr> path = document.pathTo(id); path.size() > 1) {
            add(*path.back(), document.worldTransform(id), Look::Ghost);
        }
    }
    return items;
}

}  // namespace pinion
