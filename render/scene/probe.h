#pragma once

#include "modeler/geometry/separation.h"
#include "modeler/surface/face_parts.h"
#include "modeler/surface/face_tree.h"
#include "render/scene/frustum.h"
#include "render/scene/pick_options.h"

/// What picking by pixel and picking by box have in common.
namespace pinion {

/// Visits, in the body's coordinates, at least those triangles of a face whose boxes are `wanted`.
template <class Wanted, class Visit>
void forEachTriangle(const DrawMesh& mesh, FaceId face, const Wanted& wanted, const Visit& visit) {
    constexpr Index mostWithoutTree = 32;
    const std::span<const Index> corners = mesh.trianglesOf(face);
    const std::vector<VertexId>& sources = mesh.chunkOf(face).sources;
    const auto visitPart = [&](Index part) {
        const auto at = [&](Index k) { return mesh.body.position(sources[corners[(3 * part) + k]]); };
        visit(Triangle{at(0), at(1), at(2)});
    };
    const Index count = sizeOf(corners) / 3;
    if (count > mostWithoutTree && mesh.body.checked()) {
        const Parts parts(mesh.body, face, PartShape::Triangles);
        if (const BoxTree* tree = parts.tree(); tree != nullptr && parts.size() == count) {
            tree->forEach(wanted, visitPart);
            return;
        }
    }
    std::ranges::for_each(std::views::iota(Index{0}, count), visitPart);
}

/// The inverse of an item's placement.
Transform worldToBody(const SceneItem& item);

/// The distance along `ray` at which it meets the triangle, from either side, or nothing. It is a little generous at
/// the edges, so that no ray slips between two triangles.
std::optional<double> distanceToTriangle(const Ray& ray, const Triangle& triangle);

/// Cuts off what is too near the eye, or behind it.
void keepInFront(const Camera& camera, std::vector<Vec3>& points);

/// The narrow frustum through a rectangle of pixels, which finds the faces that may show in it.
class Probe {
public:
    /// An item that the frustum reaches.
    struct Target {
        const SceneItem& item;
        Index place;
        ConvexPolyhedron frustum;  ///< In the body's coordinates.
        std::vector<FaceId> faces;

        const Body& body() const { return item.mesh->body; }
        Vec3 positionOf(VertexId vertex) const { return item.placement(body().position(vertex)); }
        bool reaches(const Box& box) const { return frustum.intersects(box); }
        /// The vertices or the edges of the faces, each once and in rising order, less those that are out of reach.
        std::vector<VertexId> vertices() const;
        std::vector<EdgeId> edges() const;
    };

    Probe(const Stage& stage, const Camera& camera, const PickOptions& options, const Rectangle& pixels);

    /// In the scene's order.
    const std::vector<Target>& targets() const { return targets_; }
    /// True unless the point of that item is clipped, or the options rule it out for being hidden. What hid the last
    /// point is likely to hide its neighbour, so with a `lastBlocker` it is tried first.
    bool sees(const SceneItem& item, const Vec3& point, std::optional<Octree::Entry>* lastBlocker = nullptr) const;
    /// The same for a triangle in the world that faces away.
    bool seesSideOf(const Triangle& triangle) const;

private:
    const Stage& stage_;
    const Camera& camera_;
    const PickOptions& options_;
    std::vector<Target> targets_;
};

}  // namespace pinion
