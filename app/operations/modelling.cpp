#include "app/operations/modelling.h"

#include <set>

#include "modeler/analysis/places.h"
#include "modeler/surface/face_tree.h"

namespace pinion {
namespace {

template <class Ids>
ElementList missingFrom(const Body& before, ElementKind kind, const Ids& ids) {
    ElementList made{kind};
    for (const auto id : ids) {
        if (!before.contains(id)) {
            made.indices.push_back(id.index);
        }
    }
    return made;
}

}  // namespace

std::vector<VertexId> chosenVertices(const Arguments& args) {
    return itemsOf(args["vertices"], [&](const Value& id) { return vertexIn(bodyOf(args), id); });
}

std::vector<EdgeId> chosenEdges(const Arguments& args) {
    return itemsOf(args["edges"], [&](const Value& id) { return edgeIn(bodyOf(args), id); });
}

std::vector<FaceId> chosenFaces(const Arguments& args) {
    return itemsOf(args["faces"], [&](const Value& id) { return faceIn(bodyOf(args), id); });
}

ElementList madeVertices(const Arguments& args, const Body& result) {
    return missingFrom(bodyOf(args), ElementKind::Vertex, result.vertices());
}

ElementList madeEdges(const Arguments& args, const Body& result) {
    return missingFrom(bodyOf(args), ElementKind::Edge, result.edges());
}

ElementList madeFaces(const Arguments& args, const Body& result) {
    return missingFrom(bodyOf(args), ElementKind::Face, result.faces());
}

ElementList facesThrough(const Body& body, const std::vector<Vec3>& points) {
    ElementList faces{ElementKind::Face};
    std::set<FaceId> found;
    for (const Vec3& point : points) {
        if (const FaceId face = faceWithin(body, point, 8 * toleranceOf(body));
            face.valid() && found.insert(face).second) {
            faces.indices.push_back(face.index);
        }
    }
    return faces;
}

}  // namespace pinion
