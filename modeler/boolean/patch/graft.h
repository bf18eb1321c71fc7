#pragma once

#include "modeler/boolean/patch/patchwork.h"

namespace pinion {

/// The clean faces of one operand that are copied into a result, link for link. Their records are numbered first, so
/// that each kind can then be written in one stream, beside the others.
class Graft {
public:
    Graft() = default;
    /// Takes the faces that stay, but for those of a fate that is carried in another way.
    Graft(const Patchwork& work, Index operand, Fate excepted);

    /// The far sides of the border's edges stay blank.
    static void appendAll(std::span<Graft> grafts, Body& result);

    /// What a side of a copied face is called in the result, once it has been appended.
    Corner copyOf(Corner side) const { return {edges_.copyOf(side.edge()), side.side()}; }

private:
    /// Records of one kind, in the order of their copies.
    template <class Key>
    struct Numbering {
        std::vector<Key> originals;
        PagedArray<Index> places;  ///< By original.
        Index first = 0;           ///< The id of the first copy.

        /// Makes room for about that `share` of a pool's records.
        void prepare(const auto& pool, double share) {
            places = PagedArray(pool.slots(), noIndex);
            originals.reserve(static_cast<std::size_t>(share * pool.size()));
        }
        /// False if it has a number already.
        bool add(Key key) {
            if (places[key.index] != noIndex) {
                return false;
            }
            places.edit(key.index) = sizeOf(originals);
            originals.push_back(key);
            return true;
        }
        Key copyOf(Key key) const { return {first + places[key.index]}; }
    };
    struct LoopCopy {
        Index face;  ///< Its place among `faces_`.
        bool reversed;
    };

    void prepare(Index mostFaces);
    void add(FaceId face, bool reversed);
    void appendFaces(Records& records) const;
    void appendLoops(Records& records) const;
    void appendEdges(Records& records) const;
    void appendVertices(Records& records) const;

    const Body* source_ = nullptr;
    std::vector<FaceId> faces_;
    Index firstFace_ = 0;
    Numbering<LoopId> loops_;
    std::vector<LoopCopy> loopCopies_;
    Numbering<EdgeId> edges_;
    Numbering<VertexId> vertices_;
    std::vector<Corner> vertexCorners_;  // An original side whose copy starts at the vertex.
};

}  // namespace pinion
