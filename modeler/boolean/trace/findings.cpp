#include "modeler/boolean/trace/findings.h"

namespace pinion {

void PiercingFindings::append(const PiercingFindings& other) {
    vertices.insert(vertices.end(), other.vertices.begin(), other.vertices.end());
    names.insert(names.end(), other.names.begin(), other.names.end());
    flushFaces.insert(flushFaces.end(), other.flushFaces.begin(), other.flushFaces.end());
    restingCorners += other.restingCorners;
    touchingEdges.insert(touchingEdges.end(), other.touchingEdges.begin(), other.touchingEdges.end());
}

bool PiercingFindings::link(const Patchwork& work, const Leeway& leeway) {
    KeyMap<Index> named(2 * names.size());
    for (const Index vertex : indicesOf(names)) {
        if (!named.try_emplace(names[vertex][0], vertex).second) {
            return false;
        }
    }
    for (const Index vertex : indicesOf(names)) {
        const auto next = named.find(names[vertex][1]);
        if (next == named.end()) {
            return false;
        }
        vertices[vertex].next = next->second;
    }
    return flushFacesRest(work, named) && (touchingEdges.empty() || touchingEdgesCross(leeway));
}

/// Each corner of a flush face must have one more edge, which pierces the face that it rests in. No other corner may
/// rest there. Anything else could leave a crack or a sheet without thickness.
bool PiercingFindings::flushFacesRest(const Patchwork& work, const KeyMap<Index>& named) const {
    std::size_t corners = 0;
    for (const auto& [bed, flush] : flushFaces) {
        const Body& body = work.body(flush.operand);
        for (const Corner corner : body.corners(flush.face)) {
            const Corner leaving = body.nextAtVertex(body.nextAtVertex(corner));
            if (body.nextAtVertex(leaving) != corner || !named.contains(nameOf(1, leaving.edge(), bed))) {
                return false;
            }
            ++corners;
        }
    }
    return corners == restingCorners;
}

/// Where two edges touch, a surface loop must pass through both, one straight after the other.
bool PiercingFindings::touchingEdgesCross(const Leeway& leeway) {
    const KeySet touching(touchingEdges.begin(), touchingEdges.end());
    std::size_t crossings = 0;
    for (const PiercingVertex& vertex : vertices) {
        PiercingVertex& next = vertices[vertex.next];
        const std::array edges{vertex.edge.index, next.edge.index};
        next.repeatsLast = vertex.owner != next.owner &&
                           touching.contains(keyOf(edges[vertex.owner], edges[next.owner])) &&
                           leeway.covers(glm::distance(vertex.position, next.position));
        crossings += next.repeatsLast ? 1 : 0;
    }
    return crossings == touching.size();
}

}  // namespace pinion
