#include "modeler/topology/preconditions.h"

namespace pinion {
namespace {

template <class Tag>
void requireId(const Body& body, Id<Tag> id, std::string_view kind, std::string_view name) {
    if (!id.valid()) {
        throw Error("{} was given no {}.", name, kind);
    }
    if (!body.contains(id)) {
        throw Error("{} was given {} {}, which is not in the body.", name, kind, id.index);
    }
}

}  // namespace

void requireElement(const Body& body, VertexId vertex, std::string_view name) {
    requireId(body, vertex, "vertex", name);
}

void requireElement(const Body& body, EdgeId edge, std::string_view name) {
    requireId(body, edge, "edge", name);
}

void requireElement(const Body& body, LoopId loop, std::string_view name) {
    requireId(body, loop, "loop", name);
}

void requireElement(const Body& body, FaceId face, std::string_view name) {
    requireId(body, face, "face", name);
}

void requireElement(const Body& body, Corner corner, std::string_view name) {
    if (!body.contains(corner)) {
        throw Error("{} was given a corner that is not in the body.", name);
    }
}

void requireSide(const Body& body, Corner side, std::string_view name) {
    requireElement(body, side, name);
    if (!side.hasEdge()) {
        throw Error("{} needs an edge, but vertex {} has none.", name, body.vertex(side).index);
    }
}

void requireEnds(const Body& body, Corner from, Corner to, std::string_view name) {
    requireElement(body, from, name);
    requireElement(body, to, name);
    if (body.vertex(from) == body.vertex(to)) {
        throw Error("{} cannot join vertex {} to itself.", name, body.vertex(from).index);
    }
}

void requirePosition(const Vec3& position, std::string_view name) {
    if (!isWithinLimit(position)) {
        throw Error("{} needs a finite position, within {} of the origin.", name, coordinateLimit);
    }
}

}  // namespace pinion
