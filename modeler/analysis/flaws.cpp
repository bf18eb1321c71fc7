#include "modeler/analysis/flaws.h"

#include <algorithm>

#include "modeler/analysis/contacts.h"
#include "modeler/analysis/measures.h"
#include "modeler/boolean/repair.h"
#include "modeler/surface/face_checks.h"
#include "modeler/surface/face_polygon.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/shells.h"

namespace pinion {
namespace {

Flaw flawAt(const char* words, FaceId face) {
    return {words, {ElementKind::Face, {face.index}}};
}

std::optional<Flaw> findLooseEnd(const Body& body) {
    for (const VertexId vertex : body.vertices()) {
        const Corner corner = body.corner(vertex);
        if (!corner.hasEdge()) {
            return Flaw{"lone vertex", {ElementKind::Vertex, {vertex.index}}};
        }
        if (body.nextAtVertex(corner) == corner) {
            const bool isWire = shellOf(body, body.face(corner)).size() == 1;
            return Flaw{isWire ? "wire" : "spur", {ElementKind::Edge, {corner.edge().index}}};
        }
    }
    return std::nullopt;
}

std::optional<Flaw> findFlawedFace(const Body& body, double tolerance) {
    const Rows<FaceId> shells = shellsOf(body);
    for (const Index shell : indicesOf(shells)) {
        const FittedPlane plane = body.fittedPlane(shells[shell].front());
        const auto liesFlat = [&](FaceId face) {
            return std::ranges::all_of(body.corners(face),
                                       [&](Corner c) { return std::abs(plane.height(body.position(c))) <= tolerance; });
        };
        if (shells[shell].size() <= 2 || (plane.area > 0 && std::ranges::all_of(shells[shell], liesFlat))) {
            return flawAt("lamina", shells[shell].front());
        }
    }
    for (const FaceId face : body.faces()) {
        FacePolygon polygon(body, face);
        if (body.fittedPlane(face).area <= tolerance * glm::length(boundsOf(body, face).size()) / 2) {
            return flawAt("collapsed face", face);
        }
        if (!polygon.isPlanar(tolerance)) {
            return flawAt("warped face", face);
        }
        if (!polygon.isConvex() && polygon.isTangled()) {
            return flawAt("crosses itself", face);
        }
    }
    return std::nullopt;
}

std::optional<Flaw> findOverlap(const Body& body, const Context& context) {
    const std::vector<FaceId> faces(body.faces().begin(), body.faces().end());
    Body fitted = body;
    refitPlanes(fitted, faces, toleranceOf(body));
    const auto [contact, face] = findSelfContact(fitted, faces, context);
    if (contact == SelfContact::Crossing) {
        return flawAt("crosses itself", face);
    }
    if (body.everted() || measuresOf(body).volume < 0) {
        return Flaw{"inside out"};
    }
    const FaceId suspect = contact == SelfContact::None ? findMisplacedFace(fitted, boundsOf(fitted)) : face;
    if (!suspect.valid()) {
        return std::nullopt;
    }
    const Body repaired = repair(body, context);
    if (!onlyTouched(body, repaired)) {
        return flawAt(contact == SelfContact::None ? "inside out" : "crosses itself", suspect);
    }
    // Contacts along edges and at points are allowed, as they are in the results of booleans.
    const double area = measuresOf(body).area;
    const bool lostFaces = area - measuresOf(repaired).area > 16 * toleranceOf(body) * std::sqrt(area);
    return lostFaces ? std::optional(flawAt("touches itself", suspect)) : std::nullopt;
}

}  // namespace

std::optional<Flaw> findFlaw(const Body& body, const Context& context) {
    if (body.empty()) {
        return Flaw{"empty"};
    }
    if (body.checked()) {
        return body.everted() ? std::optional(Flaw{"inside out"}) : std::nullopt;
    }
    std::optional<Flaw> flaw = findLooseEnd(body);
    flaw = flaw ? flaw : findFlawedFace(body, toleranceOf(body));
    return flaw ? flaw : findOverlap(body, context);
}

}  // namespace pinion
