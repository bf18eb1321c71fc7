#pragma once

#include <optional>

#include "app/document/workspace.h"
#include "modeler/boolean/kept_facets.h"

/// The Inspector tab: what a boolean did, whether a body is healthy, and how two bodies differ.
namespace pinion::inspector {

/// The union of some nodes, where they stand in the world.
struct Operand {
    struct Member {
        NodePtr node;
        Body body;  ///< In its own coordinates.
        Transform world;

        /// True if it is the same solid in the same place, whatever its name and colour.
        bool operator==(const Member& other) const;
    };

    std::string name{};
    std::vector<Member> members{};

    /// Of parts, groups or operands.
    static Operand of(const std::vector<NodePtr>& nodes, const Workspace& workspace);
    Body body(const Context& context) const;
};

/// What the selection asks to have inspected.
struct Specimen {
    Operand a{};
    Operand b{};        ///< It has no members if A is examined alone.
    Selection roots{};  ///< The live boolean, or else the selected nodes.
    Selection parts{};  ///< Those that they belong to, which the inspection stands in for.
    Combination natural = Combination::A;

    /// The nearest live boolean at or above a single node; otherwise the first node and the rest.
    static std::optional<Specimen> of(const Workspace& workspace);
    bool isPair() const { return !b.members.empty(); }
    bool isLive() const { return isPair() && roots.size() == 1; }
};

}  // namespace pinion::inspector
