#include "render/scene/draw_mesh.h"

#include <algorithm>
#include <span>

#include "modeler/surface/face_tree.h"
#include "modeler/surface/face_triangles.h"

namespace pinion {
namespace {

constexpr double creaseCosine = 0.9396926;      // 20 degrees.
constexpr double scanCreaseCosine = 0.3420201;  // 70 degrees.

/// A scan has thousands of faces, nearly all of them triangles: merging found no flats in it. Returns the area below
/// which a face is one of its facets, and not something cut into it later. For any other body, 0.
double scanFacetArea(const Body& body, const std::vector<FittedPlane>& planes) {
    constexpr std::size_t fewestTriangles = 2000;
    constexpr double leastShare = 0.8;
    constexpr double timesTheMedian = 12;
    std::vector<double> areas;
    for (const FaceId face : body.faces()) {
        const Corner first = body.corner(face);
        if (body.next(body.next(first)) == body.previous(first)) {
            areas.push_back(planes[face.index].area);
        }
    }
    if (areas.size() < fewestTriangles || sizeOf(areas) < leastShare * body.faceCount()) {
        return 0;
    }
    const auto median = areas.begin() + (std::ssize(areas) / 2);
    std::ranges::nth_element(areas, median);
    return timesTheMedian * *median;
}

class DrawMeshBuilder {
public:
    explicit DrawMeshBuilder(const Body& body)
        : body_(body),

          planes_(body.records().faces.slots()),
          vertexAt_(std::size_t{2} * body.records().edges.slots()) {
        mesh_.bounds = boundsOf(body);
        scale_ = std::max(largestMagnitude(mesh_.bounds.size()) / 2, 1 / coordinateLimit);
        mesh_.toBody = {glm::dmat3(scale_), mesh_.bounds.center()};
        for (const FaceId face : body.faces()) {
            planes_[face.index] = body.plane(face);
        }
        facetArea_ = scanFacetArea(body, planes_);
    }

    DrawMesh build(const Context& context) && {
        for (const VertexId vertex : body_.vertices()) {
            context.progress("Shading", vertex.index, body_.records().vertices.slots());
            addVertices(vertex);
        }
        for (const FaceId face : body_.faces()) {
            context.progress("Triangulating", face.index, planes_.size());
            addTriangles(face);
        }
        for (const EdgeId edge : body_.edges()) {
            addEdge(edge);
        }
        return std::move(mesh_);
    }

private:
    const FittedPlane& planeAt(Corner corner) const { return planes_[body_.face(corner).index]; }

    bool isFacet(Corner corner) const { return planeAt(corner).area < facetArea_; }
    bool isWithinScan(Corner side) const { return isFacet(side) && isFacet(side.mate()); }

    bool isCrease(Corner side) const {
        return body_.face(side) == body_.face(side.mate()) ||
               glm::dot(planeAt(side).normal, planeAt(side.mate()).normal) <
                   (isWithinScan(side) ? scanCreaseCosine : creaseCosine);
    }

    DrawVertex vertexOf(Corner corner, const Vec3& normal) const {
        return {(body_.position(corner) - mesh_.toBody.shift) / scale_, normal, body_.color(body_.face(corner))};
    }

    /// Creases divide the corners round a vertex into sectors, each with a normal of its own.
    void addVertices(VertexId vertex) {
        if (!body_.corner(vertex).hasEdge()) {
            return;
        }
        fan_.clear();
        std::ranges::copy(body_.corners(vertex), std::back_inserter(fan_));
        const auto startsSector = [this](Corner corner) { return isCrease(corner); };
        std::ranges::rotate(fan_, std::ranges::find_if(fan_, startsSector));
        for (auto first = fan_.begin(); first != fan_.end();) {
            const auto last = std::find_if(first + 1, fan_.end(), startsSector);
            addSector({first, last});
            first = last;
        }
    }

    void addSector(std::span<const Corner> sector) {
        Vec3 sum{0.0};
        for (const Corner corner : sector) {
            sum += planeAt(corner).normal * planeAt(corner).area;
        }
        const Vec3 mean = unit(sum);
        const std::size_t before = mesh_.vertices.size();
        for (const Corner corner : sector) {
            // At the tip of a cone every edge is smooth, yet the mean suits no face.
            const Vec3 own = planeAt(corner).normal;
            const bool suits = glm::dot(own, mean) >= (isFacet(corner) ? scanCreaseCosine : creaseCosine);
            const DrawVertex vertex = vertexOf(corner, suits ? mean : own);
            if (mesh_.vertices.size() == before || mesh_.vertices.back().normal != vertex.normal ||
                mesh_.vertices.back().color != vertex.color) {
                mesh_.vertices.push_back(vertex);
            }
            vertexAt_[corner.code()] = sizeOf(mesh_.vertices) - 1;
        }
    }

    void addTriangles(FaceId face) {
        triangles_.clear();
        appendTriangles(body_, face, triangles_);
        for (const CornerTriangle& triangle : triangles_) {
            if (std::ranges::all_of(triangle, &Corner::hasEdge)) {
                for (const Corner corner : triangle) {
                    mesh_.triangles.push_back(vertexAt_[corner.code()]);
                }
            }
        }
    }

    void addEdge(EdgeId edge) {
        const Corner side{edge, Side::P};
        const bool crease = isCrease(side);
        if (crease || !isWithinScan(side)) {
            for (const Corner end : {side, side.mate()}) {
                (crease ? mesh_.creases : mesh_.contours).push_back(vertexOf(end, planeAt(end).normal));
            }
        }
    }

    const Body& body_;
    double facetArea_ = 0;
    double scale_ = 1;
    std::vector<FittedPlane> planes_;
    std::vector<Index> vertexAt_;
    std::vector<Corner> fan_;
    std::vector<CornerTriangle> triangles_;
    DrawMesh mesh_;
};

}  // namespace

DrawMesh drawMeshOf(const Body& body, const Context& context) {
    return body.empty() ? DrawMesh{} : DrawMeshBuilder(body).build(context);
}

}  // namespace pinion
