#pragma once

#include <optional>
#include <span>
#include <vector>

#include "modeler/topology/body.h"

/// Baumgart's Euler operators, with two more pairs for rings. All keep V - E + F - R = 2 (shells - handles).
///
/// They address corners. Wires, spurs, laminae, wasp edges and lone vertices are legal; an edge from a vertex to
/// itself is not. A failed precondition throws Error and changes nothing. Each kill returns the argument of its
/// inverse, which restores every id, link, direction, position and colour. Where an argument has a `Side`, it says
/// which side of the new edge the returned corner is. All but EVERT and INVERT clear `Body::checked`.
namespace pinion {

/// Makes a shell of one face and one vertex, and returns its lone corner.
Corner mkbfv(Body& body, const Vec3& position);
/// Kills the whole shell of `face`, and returns it as a body. MKCOPY puts it back.
Body klbfev(Body& body, FaceId face);
/// Adds copies of the shells of `source`. Their ids are new, or those that KLBFEV has just taken from that shell.
void mkcopy(Body& body, const Body& source);

/// Moves a fan of corners to a new vertex, which a new edge joins to the old one.
struct VertexSplit {
    Corner moved{};   ///< The first corner to move, going anticlockwise. If none, a spur grows in `stays`.
    Corner stays{};   ///< The first corner after it that stays. If none, the old vertex ends a spur in `moved`.
    Vec3 position{};  ///< Of the new vertex.
    Side side = Side::N;
};

/// Makes a spur in the corner `at`, and returns the corner at its tip.
Corner mkev(Body& body, Corner at, const Vec3& position);
/// Puts a vertex in the edge of `side`, which now ends there. Returns the side that carries on from it.
Corner esplit(Body& body, Corner side, const Vec3& position);
/// The general case of MKEV and ESPLIT. Returns the side that runs from the new vertex to the old.
Corner vsplit(Body& body, const VertexSplit& split);
/// Kills the vertex and the edge of `corner`. The vertex must be a spur's tip or have two edges.
VertexSplit klev(Body& body, Corner corner);
/// Collapses the edge of `corner`: the corner's vertex dies, and its other edges go to the far end.
VertexSplit klve(Body& body, Corner corner);

/// An edge across one loop. The corners from `from` up to the one before `to` go to the new face.
struct Chord {
    Corner from{};
    Corner to{};
    Side side = Side::N;
    std::optional<Color> color{};  ///< Of the new face, if not the old one's.
    std::vector<LoopId> rings{};   ///< Those that go to the new face.
};

/// Makes an edge and a face, which inherits the old one's plane. Returns the new face's side, from `to` to `from`.
Corner mkfe(Body& body, const Chord& chord);
/// Kills the edge and the face of `side`, which must be on that face's outer loop. The face across it must differ.
Chord klfe(Body& body, Corner side);

/// An edge between two loops.
struct Bridge {
    Corner from{};
    Corner to{};
    Side side = Side::P;
};

/// Make edge, kill ring: joins the ring of `to` to another loop of its face. Returns the side from `from` to `to`.
Corner mekr(Body& body, const Bridge& bridge);
/// Kill edge, make ring. Both sides of the edge must be in one loop; the part that `side` leads to becomes the ring.
Bridge kemr(Body& body, Corner side);

struct RingFace {
    LoopId ring{};
    std::optional<Color> color{};  ///< Of the face, if not that of the ring's present face.
};

/// Make face, kill ring and handle: a ring becomes a face of its own, which may also part a shell in two.
FaceId mfkrh(Body& body, const RingFace& ringFace);
/// Kill face, make ring and handle: `face`, which must have no rings, becomes a ring of `host`.
RingFace kfmrh(Body& body, FaceId face, FaceId host);

/// A closed path of sides along which a surface is parted. Each side's left neighbour gets a copy of it.
struct Seam {
    std::vector<Corner> path{};
    std::vector<Vec3> positions{};  ///< Of the copies of the path's vertices. If empty, they stay where they are.
    std::vector<Side> sides{};      ///< Of the copies of the path's sides. If empty, all are P.
    std::optional<Color> firstColor{};
    std::optional<Color> secondColor{};
};

/// Two faces, by a side of each. The two sides run opposite ways along what is, once glued, one edge.
struct FacePair {
    Corner first;
    Corner second;
};

/// Joins two faces of equally many edges, without rings or common vertices. The second's edges and vertices die.
Seam glue(Body& body, const FacePair& faces);
/// Parts the surface along a closed path that repeats no vertex or edge, and closes each rim with a new face.
FacePair unglue(Body& body, const Seam& seam);

/// A wasp edge between two faces.
struct Wasp {
    Bridge bridge{};
    std::optional<Color> color{};  ///< Of the face of `bridge.to`.
};

/// Makes one face of two, joined by a wasp edge. The face of `to` must have no rings. Returns the side from `from`.
Corner glue(Body& body, const Bridge& bridge);
/// Removes a wasp edge, one with the same loop on both sides. The part that `side` leads to becomes a new face,
/// by default in the old one's colour.
Wasp unglue(Body& body, Corner side, std::optional<Color> color = {});

/// Swaps inside and outside: every loop is reversed, and `Body::everted` flips. It is its own inverse.
void evert(Body& body);
/// Swaps an edge's P and N sides, which leaves the surface as it was. It is its own inverse.
void invert(Body& body, EdgeId edge);

}  // namespace pinion
