#pragma once

#include <functional>
#include <optional>

#include "modeler/boolean/import/defects.h"
#include "modeler/boolean/import/mesh_edges.h"
#include "modeler/core/context.h"

namespace pinion {

/// A mesh while it is being mended. It knows which face of the original each face stands for, and what has been done.
class Mending {
public:
    /// The mesh and the context must outlive it. Whatever reads or writes all faces may throw Cancelled.
    Mending(Mesh& mesh, const Context& context);

    const Context& context() const { return *context_; }
    const Mesh& mesh() const { return *mesh_; }
    std::vector<Repair>& repairs() { return repairs_; }

    /// Any change of the faces invalidates the reference.
    const MeshEdges& edges();
    bool isClosed();

    /// The faces that pass `test`, in order. It may be asked on several threads at once.
    std::vector<Index> facesWhere(const std::function<bool(std::span<const Index> loop)>& test) const;

    /// None for a face that closes an opening.
    Index sourceOf(Index face) const { return sources_.empty() ? face : sources_[face]; }
    Repair::Place placeOf(Index face) const;
    Repair::Place placeOf(Segment ends, Index face) const;
    Defects defectsAt(std::span<const Index> faces) const;

    /// Calls each point by its entry in `names`.
    void rename(std::span<const Index> names);
    /// The same for names that are each the first of their kind. Other points are dropped.
    void mergePoints(std::vector<Index> names);
    void turn(std::span<const Index> faces);
    /// Puts the loops that `make` adds in place of each of `faces`, which must be in order.
    void replace(std::span<const Index> faces, const std::function<void(Index face, Rows<Index>& loops)>& make);
    void drop(std::span<const Index> faces);
    void add(const Rows<Index>& loops);

private:
    Mesh* mesh_;
    const Context* context_;
    std::vector<Repair> repairs_;
    std::vector<Index> sources_;  // By face. Empty while each is its own.
    std::optional<MeshEdges> edges_;
};

// The larger steps. Each reports what it does, or adds it to the defects that it is given.

/// Drops faces that repeat another, whichever way round, unless the surface needs both.
void dropRepeatedFaces(Mending& work);
/// Drops both of two faces that lie back to back, as where two solids stand against each other.
void dropWalls(Mending& work, Defects& defects);
/// Within each connected sheet, turns the faces that disagree with most of its area.
void turnStrayFaces(Mending& work);
/// Turns each shell of negative volume that no other encloses, and all that lies within it. The mesh must be closed.
void turnRightSideOut(Mending& work, double tolerance);

}  // namespace pinion
