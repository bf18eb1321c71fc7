#pragma once

#include "app/document/document.h"
#include "modeler/editing/placed_error.h"

namespace pinion {

/// A PlacedError that names its node, in whose own coordinates the places are.
class NodeFault : public PlacedError {
public:
    NodeFault(const Node& node, const PlacedError& error)
        : PlacedError(error.places(), "{}: {}", node.name, error.what()),
          node_(node.id),
          operand_(node.children.empty() ? 0 : node.children.front()->id) {}

    /// A node that was still to be added would have stood where its first operand does.
    std::vector<Vec3> placesInWorld(const Document& document) const {
        if (!document.contains(node_) && !document.contains(operand_)) {
            return {};
        }
        const Transform world = document.contains(node_) ? document.worldTransform(node_) : document.frameOf(operand_);
        std::vector<Vec3> inWorld(places().size());
        std::ranges::transform(places(), inWorld.begin(), world);
        return inWorld;
    }

private:
    NodeId node_;
    NodeId operand_;
};

/// Does the work, and has any Error that it throws name the node.
template <class Work>
auto blaming(const Node& node, Work work) {
    try {
        return work();
    } catch (const PlacedError& error) {
        throw NodeFault(node, error);
    } catch (const Error& error) {
        throw Error("{}: {}", node.name, error.what());
    }
}

}  // namespace pinion
