#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <vector>

#include "modeler/core/context.h"
#include "modeler/geometry/box.h"
#include "modeler/geometry/mesh_pieces.h"

namespace pinion {

/// The shells of a closed mesh, and which lie within which. The mesh and the context must outlive it.
class ShellNesting {
public:
    enum class Holder : std::uint8_t { Innermost, Outermost };

    /// Each row of `faces` is a shell.
    ShellNesting(const Mesh& mesh, Rows<Index> faces, double tolerance, const Context& context);

    const Rows<Index>& faces() const { return faces_; }
    const Box& boundsOf(Index shell) const { return boxes_[shell]; }
    const std::vector<double>& volumes() const { return volumes_; }

    /// By shell: one that holds all of it, or else itself. The two may lie flush. `mayHold` narrows the choice.
    std::vector<Index> holders(Holder which, const std::function<bool(Index outer, Index inner)>& mayHold = {});

private:
    bool holds(Index outer, Index inner);
    const FaceEnclosure& enclosureOf(Index shell);

    const Mesh* mesh_;
    Rows<Index> faces_;
    double tolerance_;
    const Context* context_;
    std::vector<Box> boxes_;
    std::vector<double> volumes_;
    std::map<Index, FaceEnclosure> enclosures_;
};

}  // namespace pinion
