#pragma once

#include <array>
#include <vector>

#include "modeler/boolean/terms/combinations.h"
#include "modeler/core/rows.h"
#include "modeler/geometry/vector.h"
#include "modeler/topology/ids.h"

/// What a boolean of two bodies finds, as data. Operand 0 is A and operand 1 is B. The ids are those of its
/// `operands`.
namespace pinion {

/// Where an edge of one operand passes through a face of the other.
struct Piercing {
    Vec3 position{};
    Index operand = 0;  ///< Whose edge it is.
    EdgeId edge{};
    FaceId pierced{};
};

/// Franklin's tag: how a facet lies to the other operand.
enum class Tag : std::uint8_t { Inside, Outside, OnSame, OnOpposite };

/// A part of a face that each combination keeps, reverses or drops whole. One that lies on both is listed under A.
struct Facet {
    Index operand = 0;
    FaceId face{};
    Tag tag = Tag::Outside;
    FaceId otherFace{};  ///< B's face, for a facet on both.
    Rows<Vec3> loops{};  ///< The outer loop, anticlockwise as its face is seen from outside, and then the rings.
};

struct Inspection {
    bool traced = false;  ///< By Baumgart's trace, and not by the facet engine.
    /// All piercing vertices, in order round each closed loop in which the surfaces cross. Where entities coincide
    /// these are the loops of the nudged operands, and neighbours may have one position.
    Rows<Piercing> surfaceLoops{};
    /// Together they cover both operands.
    std::vector<Facet> facets{};
    /// As they were given, or as `repair` gives them if they were not checked.
    std::array<Body, 2> operands{};
    Combinations results{};
};

}  // namespace pinion
