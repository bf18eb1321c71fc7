#include "modeler/editing/move.h"

#include "modeler/analysis/flaws.h"
#include "modeler/editing/finish.h"
#include "modeler/editing/rewiring.h"
#include "modeler/topology/edits.h"

namespace pinion {
namespace {

/// None, if the body has no such element.
std::vector<VertexId> cornersOfElement(const Body& body, ElementKind kind, Index index) {
    std::vector<VertexId> vertices;
    if (kind == ElementKind::Vertex && body.contains(VertexId{index})) {
        vertices = {VertexId{index}};
    } else if (kind == ElementKind::Edge && body.contains(EdgeId{index})) {
        vertices = {body.pvt({index}), body.nvt({index})};
    } else if (kind == ElementKind::Face && body.contains(FaceId{index})) {
        std::ranges::copy(body.vertices(FaceId{index}), std::back_inserter(vertices));
    }
    return vertices;
}

}  // namespace

Body transformElements(const Body& body, const ElementList& elements, const Transform& transform,
                       const Context& context) {
    std::vector<VertexId> vertices;
    for (const Index index : elements.indices) {
        const std::vector<VertexId> corners = cornersOfElement(body, elements.kind, index);
        if (corners.empty()) {
            throw Error("The body has no element {} of that kind.", index);
        }
        vertices.insert(vertices.end(), corners.begin(), corners.end());
    }
    vertices = chosenAmong<VertexId>(body, vertices, "elements");
    if (std::ranges::all_of(vertices, [&](VertexId v) { return transform(body.position(v)) == body.position(v); })) {
        throw Error("This leaves everything where it was.");
    }
    const bool isSolid = !findFlaw(body, context);
    const Body before = isSolid ? solidToEdit(body, context) : body;
    Body edited = before;
    for (const VertexId vertex : vertices) {
        moveVertex(edited, vertex, transform(body.position(vertex)));
    }
    constexpr auto refusal = "This would make the body cross itself. Move less far, or use Push/Pull to go through.";
    return isSolid ? finishOrRefuse(before, std::move(edited), refusal, context) : edited;
}

ElementList survivorsOfTransform(const Body& body, ElementList elements, const Transform& transform,
                                 const Body& result) {
    const auto arrived = [&](VertexId v) {
        return body.contains(v) && result.position(v) == transform(body.position(v));
    };
    std::erase_if(elements.indices, [&](Index index) {
        const std::vector<VertexId> corners = cornersOfElement(result, elements.kind, index);
        return corners.empty() || !std::ranges::all_of(corners, arrived);
    });
    return elements;
}

}  // namespace pinion
