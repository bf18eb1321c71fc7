#pragma once

#include "app/operations/arguments.h"
#include "app/operations/parameter.h"

/// How the elements of a body pass through values: each is the number of its id.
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

}  // namespace pinion
