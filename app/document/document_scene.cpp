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
    Selection whole;
    Selection operands;
    std::ranges::partition_copy(selection, std::back_inserter(operands), std::back_inserter(whole),
                                [&](NodeId id) { return document.isOperand(id); });
    whole = idsOf(document.partsOf(whole));
    std::ranges::sort(whole);
    for (const PlacedPart& part : document.placedParts()) {
        if (!part.hidden) {
            add(*part.node, part.world,
                std::ranges::binary_search(whole, part.node->id) ? Look::Selected : Look::Solid);
        }
    }
    for (const NodeId id : operands) {
        add(*document.node(id), document.worldTransform(id), Look::Ghost);
    }
    return items;
}

Box drawnBounds(const Scene& scene, const Document& document, const Selection& nodes) {
    Selection ids = nodes;
    std::erase_if(ids, [&](NodeId id) { return document.isOperand(id); });
    ids = idsOf(document.partsOf(ids));
    ids.insert(ids.end(), nodes.begin(), nodes.end());
    std::ranges::sort(ids);
    Box bounds;
    for (const SceneItem& item : scene.items) {
        if (std::ranges::binary_search(ids, item.id)) {
            bounds.add(item.bounds());
        }
    }
    return bounds;
}

}  // namespace pinion
