#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "app/operations/operation.h"
#include "modeler/geometry/transform.h"

namespace pinion {

/// Names a node through every edit. No node has the id 0.
using NodeId = std::uint64_t;

/// Turns about `pivot` by the degrees in `rotation`, round x, then y, then z, and then moves by `position`.
struct Placement {
    Vec3 position{0.0};
    Vec3 rotation{0.0};
    Vec3 pivot{0.0};

    bool isIdentity() const { return position == Vec3(0) && rotation == Vec3(0); }
    Transform transform() const;
    bool operator==(const Placement&) const = default;
};

/// How a node's body is made: it is stored, or an operation makes it from the node's children.
struct Recipe {
    Value stored{};
    const Operation* operation = nullptr;
    Arguments arguments{};   ///< All but the bodies.
    std::size_t output = 0;  ///< Which of the operation's `results`, if it has several.

    /// True for an operation on any number of bodies.
    bool combines() const;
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
};

inline NodePtr share(Node node) {
    return std::make_shared<const Node>(std::move(node));
}

}  // namespace pinion
