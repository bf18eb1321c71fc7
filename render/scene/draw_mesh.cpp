#include "render/scene/draw_mesh.h"

#include <algorithm>
#include <span>

#include "modeler/surface/face_tree.h"
#include "modeler/surface/face_triangles.h"
#include "render/scene/creases.h"

namespace pinion {
namespace {

class DrawMeshBuilder {
public:
    explicit DrawMeshBuilder(const Body& body)
        : body_(body), creases_(body), vertexAt_(std::size_t{2} * body.records().edges.slots()) {
        mesh_.bounds = boundsOf(body);
        scale_ = std::max(largestMagnitude(mesh_.bounds.size()) / 2, 1 / coordinateLimit);
        mesh_.toBody = {glm::dmat3(scale_), mesh_.bounds.center()};
    }

    DrawMesh build(const Context& context) && {
        for (const VertexId vertex : body_.vertices()) {
            context.progress("Shading", vertex.index, body_.records().vertices.slots());
            addVertices(vertex);
        }
        for (const FaceId face : body_.faces()) {
            context.progress("Triangulating", face.index, body_.records().faces.slots());
            addTriangles(face);
        }
        for (const EdgeId edge : body_.edges()) {
            addEdge(edge);
        }
        return std::move(mesh_);
    }

private:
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
        const auto startsSector = [this](Corner corner) { return creases_.isCrease(corner); };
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
            sum += creases_.planeAt(corner).normal * creases_.planeAt(corner).area;
        }
        const Vec3 mean = unit(sum);
        const std::size_t before = mesh_.vertices.size();
        for (const Corner corner : sector) {
            // At the tip of a cone every edge is smooth, yet the mean suits no face.
            const Vec3 own = creases_.planeAt(corner).normal;
            const DrawVertex vertex = vertexOf(corner, creases_.suits(corner, mean) ? mean : own);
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
        const bool crease = creases_.isCrease(side);
        if (crease || !creases_.isWithinScan(side)) {
            for (const Corner end : {side, side.mate()}) {
                (crease ? mesh_.creases : mesh_.contours).push_back(vertexOf(end, creases_.planeAt(end).normal));
            }
        }
    }

    const Body& body_;
    Creases creases_;
    double scale_ = 1;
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
