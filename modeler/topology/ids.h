#pragma once

#include <compare>
#include <cstdint>

#include "modeler/core/index.h"

namespace pinion {

/// Names an element of a body and of its copies. Ids of different kinds never mix.
template <class Tag>
struct Id {
    Index index = noIndex;

    bool valid() const { return index != noIndex; }
    auto operator<=>(const Id&) const = default;
};

using VertexId = Id<struct VertexTag>;
using EdgeId = Id<struct EdgeTag>;
using LoopId = Id<struct LoopTag>;
using FaceId = Id<struct FaceTag>;

/// An edge's P side runs from PVT to NVT with PFACE on its left, and its N side runs back with NFACE on its left.
enum class Side : std::uint8_t { P, N };

/// One side of an edge, and so the corner of a loop at which that side starts. Unlike a face and a vertex, it is
/// unambiguous on wires, spurs and faces that touch themselves. A loop without edges has one corner, a lone one.
class Corner {
public:
    Corner() = default;
    Corner(EdgeId edge, Side side) : code_((2 * edge.index) + static_cast<Index>(side)) {}

    static Corner lone(LoopId loop) { return fromCode(loneBit | loop.index); }

    /// A number that tells the corners of one body apart. Those with an edge are below twice its edge slots.
    Index code() const { return code_; }
    static Corner fromCode(Index code) {
        Corner corner;
        corner.code_ = code;
        return corner;
    }

    bool valid() const { return code_ != noIndex; }
    bool hasEdge() const { return code_ < loneBit; }

    /// These three need an edge.
    EdgeId edge() const { return {code_ / 2}; }
    Side side() const { return static_cast<Side>(code_ % 2); }
    Corner mate() const { return fromCode(code_ ^ 1U); }

    /// This needs a lone corner.
    LoopId loneLoop() const { return {code_ & ~loneBit}; }

    auto operator<=>(const Corner&) const = default;

private:
    static constexpr Index loneBit = 1U << 31U;
    Index code_ = noIndex;
};

}  // namespace pinion
