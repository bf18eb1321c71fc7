#pragma once

#include <functional>

#include "modeler/boolean/patch/patchwork.h"
#include "modeler/core/context.h"
#include "modeler/surface/face_parts.h"

namespace pinion {

/// A triangle or a convex piece of an operand's face, for the length of a visit.
struct Part {
    FaceRef face;
    Index index = 0;
    std::span<const Corner> corners;
    std::span<const Vec3> positions;
};

/// The one spatial search of the booleans. A single operand is searched against itself.
class Search {
public:
    enum class Method : std::uint8_t {
        Trees,       ///< Those that the bodies keep.
        Grid,        ///< Franklin's, made for this search alone.
        Exhaustive,  ///< Every face against every other.
    };

    /// `margin` is how close two parts must come to be a pair.
    Search(std::span<const Body> operands, double margin, Method method = Method::Trees);

    bool isOfOneBody() const { return operands_.size() == 1; }
    bool isExhaustive() const { return method_ == Method::Exhaustive; }

    /// The operands whose bounds come near this one's.
    std::span<const Index> neighborsOf(Index operand) const { return neighbors_[operand]; }
    /// Outside such a box round each of its neighbours, an operand's faces are as if far away.
    Box reachOfNeighbor(Index operand, Index neighbor) const {
        return bounds_[neighbor].grown(marginBetween(operand, neighbor));
    }
    const Box& boundsOf(Index operand) const { return bounds_[operand]; }

    /// The margin, widened by the rounding of these operands' coordinates.
    double marginBetween(Index first, Index second) const;

    /// Visits parts of different faces whose boxes come within the margin, the earlier operand's first, until
    /// `visit` returns false. Returns false if it did.
    using Visit = std::function<bool(const Part&, const Part&)>;
    bool forEachPair(PartShape shape, const Context& context, const Visit& visit) const;

private:
    template <class VisitFaces>
    void pairFacesByGrid(const VisitFaces& visit) const;
    template <class VisitFaces>
    void pairFacesOf(Index first, Index second, const VisitFaces& visit) const;

    std::span<const Body> operands_;
    double margin_;
    Method method_;
    std::vector<Box> bounds_;
    Rows<Index> neighbors_;
};

}  // namespace pinion
