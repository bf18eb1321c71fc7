#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "modeler/geometry/transform.h"
#include "modeler/topology/body.h"

/// Short runs of Euler operators that several commands share, and the geometry that steers them.
namespace pinion {

inline Vec3 vectorOf(const Body& body, Corner side) {
    return body.position(body.head(side)) - body.position(side);
}

/// The unit vector that leads from a side straight into its face.
inline Vec3 inwardFrom(const Body& body, Corner side) {
    return unit(glm::cross(body.plane(body.face(side)).normal, vectorOf(body, side)));
}

/// True of a convex edge.
inline bool foldsOutward(const Body& body, Corner side) {
    return glm::dot(inwardFrom(body, side), body.plane(body.face(side.mate())).normal) < 0;
}

/// How far a corner moves when its two sides move into the face by 1.
Vec3 miterAt(const Body& body, Corner corner);

/// In radians, from the normal of one of its faces to the other's.
double turnAt(const Body& body, EdgeId edge);

/// True if the edge's faces lie in one plane and face the same way.
bool isFlat(const Body& body, EdgeId edge, double tolerance);

std::vector<Vec3> positionsOf(const Body& body, LoopId loop);
/// Of the corners round a loop from `first` to `last`, both included.
std::vector<Vec3> positionsAlong(const Body& body, Corner first, Corner last);

/// The point of the plane that is nearest.
inline Vec3 footIn(const Plane& plane, const Vec3& point) {
    return plane.snapped(point - plane.height(point) * plane.normal);
}

/// A rigid placement that takes the z axis to the unit vector `axis`, and the x axis as near as it can to some axis.
Transform frameAlong(const Vec3& axis, const Vec3& origin);

/// Positive if the loop runs anticlockwise about the unit `normal`.
double areaAbout(std::span<const Vec3> loop, const Vec3& normal);
/// The same for the part of its loop that a wasp edge leads to.
double areaBeyond(const Body& body, Corner side, const Vec3& normal);

/// True if the point is inside the loop, seen along `normal`.
bool surrounds(std::span<const Vec3> loop, const Vec3& point, const Vec3& normal);

/// Sorted, and each once. Throws Error if there are none, or the body lacks one.
template <class Element>
std::vector<Element> chosenAmong(const Body& body, std::span<const Element> elements, std::string_view plural) {
    if (elements.empty()) {
        throw Error("No {} were chosen.", plural);
    }
    if (!std::ranges::all_of(elements, [&](Element element) { return body.contains(element); })) {
        throw Error("Some of these {} are not in the body.", plural);
    }
    std::vector<Element> chosen(elements.begin(), elements.end());
    std::ranges::sort(chosen);
    chosen.erase(std::ranges::unique(chosen).begin(), chosen.end());
    return chosen;
}

/// Draws a loop that runs anticlockwise within `face`. Returns the new face inside it, which takes the rings there.
FaceId drawLoop(Body& body, FaceId face, std::span<const Vec3> points);

/// Puts a face in the place of a vertex. Each side that leaves the vertex starts at its given position instead, and
/// those that follow each other within `tolerance` share it. Returns none if that leaves an edge and no face.
FaceId cutCorner(Body& body, std::span<const std::pair<Corner, Vec3>> fan, double tolerance);

/// Kills edges between faces in one plane, and the loose ends that they leave.
void removeEdges(Body& body, std::span<const EdgeId> edges);
/// Kills a planar face's lone vertices, and the edges that have it on both sides.
void removeLooseEnds(Body& body, FaceId face);
/// Kills the faces of two edges at a vertex.
void removeDigonsAt(Body& body, VertexId vertex);

/// Kills the vertex if it has two edges, and lies between their far ends.
bool removeIfStraight(Body& body, VertexId vertex, double tolerance);

/// Makes an edge between two corners of one planar face, and shares out its rings. Returns the side from `from`.
Corner joinCorners(Body& body, Corner from, Corner to, const Vec3& normal);

}  // namespace pinion
