#include "app/commands/selected_bodies.h"

#include "app/commands/element_sets.h"
#include "modeler/surface/face_tree.h"
#include "render/scene/scene.h"

namespace pinion {
namespace {

template <class BodyOf>
std::vector<SelectedBody> gatherSelected(const Snapshot& snapshot, const BodyOf& bodyOf) {
    const Document& document = snapshot.document;
    std::vector<SelectedBody> bodies;
    std::map<NodeId, ElementList> lists = snapshot.elements.onEach(snapshot.selection);
    for (const NodePtr& item : document.outermostOf(snapshot.selection)) {
        const bool holdsParts = item->isGroup() && !document.isOperand(item->id);
        for (const NodePtr& node : holdsParts ? document.partsOf({item->id}) : std::vector{item}) {
            if (Body body = bodyOf(node); !body.empty()) {
                bodies.push_back(
                    {node->id, std::move(body), document.worldTransform(node->id), std::move(lists[node->id])});
            }
        }
    }
    return bodies;
}

bool permutesAxes(const glm::dmat3& turn) {
    return largestMagnitude(turn[0]) == 1 && largestMagnitude(turn[1]) == 1 && largestMagnitude(turn[2]) == 1;
}

}  // namespace

Body presentedBody(const std::vector<NodePtr>& path, const Presentations& presentations) {
    auto step = std::ranges::find_if(path, [](const NodePtr& node) { return !node->isGroup(); });
    const Presentation& part = *presentations.at((*step)->id);
    const Body* body = &part.mesh.body;
    for (const std::vector<OperandBody>* operands = &part.operands; step + 1 != path.end(); ++step) {
        const std::vector<NodePtr>& children = (*step)->children;
        const OperandBody& operand = operands->at(std::ranges::find(children, *(step + 1)) - children.begin());
        body = &operand.body;
        operands = &operand.operands;
    }
    return *body;
}

Box SelectedBody::extent(const glm::dmat3& axes) const {
    const Transform measured = reversed({.linear = axes}) * world;
    if (elements.kind == ElementKind::Body && permutesAxes(measured.linear)) {
        return movedBounds(boundsOf(body), measured);
    }
    Box box;
    for (const Index vertex : convertedElements(body, elements, ElementKind::Vertex).indices) {
        box.add(measured(body.position(VertexId{vertex})));
    }
    return box;
}

std::vector<SelectedBody> selectedBodies(const Draft& draft) {
    return gatherSelected(draft, [&](const NodePtr& node) { return draft.evaluator.body(node); });
}

std::vector<SelectedBody> selectedBodies(const Snapshot& snapshot, const Presentations& presentations) {
    return gatherSelected(snapshot, [&](const NodePtr& node) {
        return presentedBody(snapshot.document.pathTo(node->id), presentations);
    });
}

Box extentOf(const std::vector<SelectedBody>& bodies, const glm::dmat3& axes) {
    Box box;
    for (const SelectedBody& each : bodies) {
        box.add(each.extent(axes));
    }
    return box;
}

Vec3 middleOf(const std::vector<SelectedBody>& bodies) {
    if (bodies.size() != 1) {
        return bodies.empty() ? Vec3(0) : extentOf(bodies).center();
    }
    const SelectedBody& only = bodies.front();
    const SelectedBody unplaced{.body = only.body, .elements = only.elements};
    return only.world(unplaced.extent().center());
}

Placement placementAfter(const Transform& motion, NodeId id, const Document& document) {
    const Placement placement = document.node(id)->placement;
    return motion == Transform{}
               ? placement
               : placement.changedTo(reversed(document.frameOf(id)) * motion * document.worldTransform(id));
}

void moveNode(NodeId id, const Transform& motion, Document& document) {
    const Placement placement = placementAfter(motion, id, document);
    if (!isWithinLimit(placement.position)) {
        throw Error("{}: a position must be within {} of the origin.", document.node(id)->name, coordinateLimit);
    }
    document.edit(id, [&](Node& node) { node.placement = placement; });
}

}  // namespace pinion
