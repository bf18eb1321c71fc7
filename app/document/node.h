#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "app/document/placement.h"
#include "app/operations/operation.h"

namespace pinion {

/// Names a node through every edit. No node has the id 0.
using NodeId = std::uint64_t;

/// How a node's body is made: it is stored, or an operation makes it from the node's children. A group has neither.
struct Recipe {
    Value stored{};
    const Operation* operation = nullptr;
    Arguments arguments{};   ///< All but the bodies.
    std::size_t output = 0;  ///< Which of the operation's `results`, if it has several.

    /// True for an operation on any number of bodies.
    bool combines() const {
        return operation != nullptr &&
               std::ranges::count(operation->parameters, ParameterKind::Bodies, &Parameter::kind) > 0;
    }
    bool operator==(const Recipe&) const = default;
};

struct Node;
using NodePtr = std::shared_ptr<const Node>;

/// Once shared it never changes, so documents and threads can hold the same node.
struct Node {
    NodeId id = 0;
    std::string name{};
    Color color{};
    bool hidden = false;
    Placement placement{};  ///< In the coordinates of its parent.
    Recipe recipe{};
    std::vector<NodePtr> children{};

    /// Its children are parts in their own right. Only as an operand has it a body: their union.
    bool isGroup() const { return recipe.operation == nullptr && !recipe.stored.isBody(); }
    /// True if its body is made from its children, and follows them.
    bool isLive() const { return recipe.operation != nullptr && !children.empty(); }
    bool operator==(const Node&) const = default;
};

/// It is not made const, so that a tree which alone holds it may change it in place.
inline NodePtr share(Node node) {
    return std::make_shared<Node>(std::move(node));
}

}  // namespace pinion
