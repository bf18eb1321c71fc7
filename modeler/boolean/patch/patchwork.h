#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "modeler/boolean/patch/patch.h"
#include "modeler/core/paged_array.h"
#include "modeler/topology/body.h"

namespace pinion {

struct FaceRef {
    Index operand = 0;
    FaceId face{};

    /// Sorts as the reference does.
    std::uint64_t key() const { return (std::uint64_t{operand} << 32U) | face.index; }
    auto operator<=>(const FaceRef&) const = default;
};

struct VertexRef {
    Index operand = 0;
    VertexId vertex{};  ///< None for a point that the operation made.
};

/// What becomes of an operand's face. A clean face goes into the result whole, as many times as its fate counts.
/// A dirty one is replaced by regions of a Patch. `Distant` only stands in tables for the operand's distant fate.
enum class Fate : std::int8_t { Reversed = -1, Dropped = 0, Kept = 1, Dirty = 2, Distant = 3 };

/// A side of a clean face that stays, across from a dirty face.
struct BorderSide {
    FaceRef face;
    Corner corner;
    Segment ends;
};

/// The operands of an operation under way: the fate of each face, and one numbering for the points that it touches.
class Patchwork {
public:
    /// Every face starts as kept. The operands must outlive this object.
    explicit Patchwork(std::span<const Body> operands);

    Index operandCount() const { return sizeOf(operands_); }
    const Body& body(Index operand) const { return *operands_[operand].body; }

    std::span<const Vec3> points() const { return points_; }
    VertexRef origin(Index point) const { return point < origins_.size() ? origins_[point] : VertexRef{}; }
    /// Numbers the vertex if it has no number yet.
    Index pointOf(Index operand, VertexId vertex) {
        const Index point = findPoint(operand, vertex);
        return point != noIndex ? point : addVertex(operand, vertex);
    }
    /// None if the vertex has no number.
    Index findPoint(Index operand, VertexId vertex) const { return operands_[operand].points[vertex.index]; }
    Index addPoint(const Vec3& position);
    /// Adds points at the origin, to be placed.
    std::span<Vec3> addPoints(Index count);
    /// Takes the same points, moved a little, and maybe more.
    void replacePoints(std::vector<Vec3> points) { points_ = std::move(points); }

    Fate fate(FaceRef face) const {
        const Fate own = operands_[face.operand].fates[face.face.index];
        return own == Fate::Distant ? distantFate(face.operand) : own;
    }
    bool isDirty(FaceRef face) const { return operands_[face.operand].fates[face.face.index] == Fate::Dirty; }
    bool stays(FaceRef face) const { return fate(face) == Fate::Kept || fate(face) == Fate::Reversed; }
    void setFate(FaceRef face, Fate fate) { operands_[face.operand].fates.edit(face.face.index) = fate; }
    void setFateOfBlock(Index operand, Index block, Fate fate);
    /// The fate that all faces of a block are known to share, or else `Dirty`.
    Fate fateOfBlock(Index operand, Index block) const;
    /// Gives all clean faces of an operand one fate. An operand whose distant faces are kept can be built upon.
    void setDistantFate(Index operand, Fate fate);
    Fate distantFate(Index operand) const { return operands_[operand].distantFate; }

    void makeDirty(FaceRef face);
    /// By operand and id.
    void sortDirtyFaces();
    const std::vector<FaceRef>& dirtyFaces() const { return dirty_; }
    /// A ring of a dirty face of the result's base stays in place, for a region of the patch to take over.
    void keepRing(Index operand, LoopId ring);
    bool keepsRings(Index operand) const { return operand == keeperOfRings_; }
    bool keepsRing(Index operand, LoopId loop) const { return keepsRings(operand) && keptRings_[loop.index]; }
    std::vector<BorderSide> border();

    Surface surfaceOf(FaceRef face) const {
        return {body(face.operand).plane(face.face), body(face.operand).color(face.face)};
    }
    Segment endsOf(Index operand, Corner side) {
        return {pointOf(operand, body(operand).vertex(side)), pointOf(operand, body(operand).head(side))};
    }
    void addOutline(FaceRef face, int count, Chain& chain, Index layer = 0);

private:
    struct Operand {
        const Body* body;
        PagedArray<Fate> fates;
        PagedArray<Index> points;  // By vertex.
        Fate distantFate = Fate::Kept;
    };

    Index addVertex(Index operand, VertexId vertex);

    std::vector<Operand> operands_;
    std::vector<Vec3> points_;
    std::vector<VertexRef> origins_;
    std::vector<FaceRef> dirty_;
    Index keeperOfRings_ = noIndex;
    std::vector<bool> keptRings_;  // By loop of that operand.
};

class SelfOverlap : public Error {
public:
    SelfOverlap() : Error("An operand overlaps itself.") {}
};

/// Throws SelfOverlap for a count that no solid can have.
Fate fateOfCount(int count);

}  // namespace pinion
