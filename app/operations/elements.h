#pragma once

#include "app/operations/arguments.h"
#include "app/operations/parameter.h"
#include "modeler/geometry/transform.h"

/// How the elements of a body pass through values: each is the number of its id, or in a list may be a place.
/// A place, [x, y, z], means the nearest element. Recipes keep places, since ids do not outlast a change to the body.
/// Three more numbers say which way a face or an edge looks, so that it is found even after the body has been resized.
namespace pinion {

inline Parameter idParameter(std::string name, ParameterKind kind = ParameterKind::Id) {
    return {.name = std::move(name), .kind = kind, .range = {0, noIndex - 1}};
}

/// Nothing, for one that is not valid.
template <class Tag>
Value idValue(Id<Tag> id) {
    return id.valid() ? Value(id.index) : Value();
}

inline Value idValue(Corner corner) {
    return corner.valid() ? Value(corner.code()) : Value();
}

template <class Elements>
Value idValues(Elements&& elements) {
    Value::List values;
    for (const auto element : std::forward<Elements>(elements)) {
        values.push_back(idValue(element));
    }
    return values;
}

/// These throw Error unless the body has such an element. Nothing gives one that is not valid.
VertexId vertexIn(const Body& body, const Value& id);
EdgeId edgeIn(const Body& body, const Value& id);
LoopId loopIn(const Body& body, const Value& id);
FaceId faceIn(const Body& body, const Value& id);
Corner cornerIn(const Body& body, const Value& id);

/// The same from a list of ids or of places.
ElementList elementsIn(const Body& body, ElementKind kind, const Value& list);
std::vector<VertexId> verticesIn(const Body& body, const Value& list);
std::vector<EdgeId> edgesIn(const Body& body, const Value& list);
std::vector<FaceId> facesIn(const Body& body, const Value& list);

/// Means the nearest of the elements that look that way, or of all if none does.
Value placeValue(const Vec3& point, const Vec3& facing);
/// The places of edges or faces, in the coordinates that `placement` takes the body to.
Value placesOf(const Body& body, const ElementList& elements, const Transform& placement);

}  // namespace pinion
