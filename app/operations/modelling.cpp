#include "app/operations/modelling.h"

#include <algorithm>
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

/// The faces in which the points lie, each once.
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

}  // namespace

std::vector<VertexId> chosenVertices(const Arguments& args) {
    return verticesIn(bodyOf(args), args["vertices"]);
}

std::vector<EdgeId> chosenEdges(const Arguments& args) {
    return edgesIn(bodyOf(args), args["edges"]);
}

std::vector<FaceId> chosenFaces(const Arguments& args) {
    return facesIn(bodyOf(args), args["faces"]);
}

std::pair<FaceId, FaceId> chosenPair(const Arguments& args, std::string_view name) {
    const std::vector<FaceId> faces = chosenFaces(args);
    if (faces.size() != 2) {
        throw Error("{} needs two faces of one body, not {}.", name, faces.size());
    }
    return {faces[0], faces[1]};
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

ElementList liftedFaces(const Arguments& args, const Body& result) {
    const Body& body = bodyOf(args);
    const double distance = args["distance"].number();
    const auto isAhead = [&](FaceId face, FaceId moved) {
        return result.contains(moved) && glm::dot(result.plane(moved).normal, body.plane(face).normal) > 0.99 &&
               std::abs(body.plane(face).height(result.position(result.corner(moved))) - distance) <
                   1e-6 * std::abs(distance);
    };
    const std::vector<FaceId> faces = chosenFaces(args);
    ElementList lifted{ElementKind::Face};
    if (std::ranges::all_of(faces, [&](FaceId face) { return isAhead(face, face); })) {
        std::ranges::transform(faces, std::back_inserter(lifted.indices), &FaceId::index);
        return lifted;
    }
    // A boolean has numbered them anew.
    std::vector<Vec3> points(faces.size());
    std::ranges::transform(faces, points.begin(),
                           [&](FaceId face) { return pointInside(body, face) + distance * body.plane(face).normal; });
    return facesThrough(result, points);
}

}  // namespace pinion
