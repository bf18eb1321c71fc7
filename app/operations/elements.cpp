#include "app/operations/elements.h"

namespace pinion {
namespace {

Index idIndex(const Value& id) {
    return id.isNothing() ? noIndex : static_cast<Index>(id.number());
}

template <class Element>
Element existing(const Body& body, Element element, std::string_view kind, const Value& id) {
    if (element.valid() && !body.contains(element)) {
        throw Error("The body has no {} {}.", kind, id.number());
    }
    return element;
}

}  // namespace

VertexId vertexIn(const Body& body, const Value& id) {
    return existing(body, VertexId{idIndex(id)}, "vertex", id);
}

EdgeId edgeIn(const Body& body, const Value& id) {
    return existing(body, EdgeId{idIndex(id)}, "edge", id);
}

LoopId loopIn(const Body& body, const Value& id) {
    return existing(body, LoopId{idIndex(id)}, "loop", id);
}

FaceId faceIn(const Body& body, const Value& id) {
    return existing(body, FaceId{idIndex(id)}, "face", id);
}

Corner cornerIn(const Body& body, const Value& id) {
    return existing(body, Corner::fromCode(idIndex(id)), "corner", id);
}

}  // namespace pinion
