#include "app/operations/elements.h"

#include <limits>

#include "modeler/analysis/places.h"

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

Vec3 facingOf(const Body& body, FaceId face) {
    return body.plane(face).normal;
}

Vec3 facingOf(const Body& body, EdgeId edge) {
    return unit(facingOf(body, body.pface(edge)) + facingOf(body, body.nface(edge)));
}

template <class Key>
Key foundByPlace(Key nearest, std::string_view kind) {
    if (!nearest.valid()) {
        throw Error("The body has no {}.", kind);
    }
    return nearest;
}

/// `nearest`, unless the place has a direction that it lacks and another has.
template <class Keys, class Key>
Key lookingAsIn(const Value& place, const Body& body, const Keys& all, Key nearest,
                double (*distance)(const Body&, Key, const Vec3&)) {
    constexpr double sameWay = 0.999;
    const Value::List& numbers = place.list();
    if (numbers.size() < 6) {
        return nearest;
    }
    const Vec3 facing = unit(Vec3(numbers[3].number(), numbers[4].number(), numbers[5].number()));
    const auto looksSo = [&](Key key) { return glm::dot(facingOf(body, key), facing) > sameWay; };
    if (looksSo(nearest)) {
        return nearest;
    }
    double least = std::numeric_limits<double>::infinity();
    for (const Key key : all) {
        if (const double gap = looksSo(key) ? distance(body, key, place.vector()) : least; gap < least) {
            least = gap;
            nearest = key;
        }
    }
    return nearest;
}

VertexId vertexMeant(const Body& body, const Value& item) {
    return item.isList() ? foundByPlace(vertexAt(body, item.vector()), "vertices") : vertexIn(body, item);
}

EdgeId edgeMeant(const Body& body, const Value& item) {
    return item.isList() ? lookingAsIn(item, body, body.edges(), foundByPlace(edgeAt(body, item.vector()), "edges"),
                                       distanceToEdge)
                         : edgeIn(body, item);
}

FaceId faceMeant(const Body& body, const Value& item) {
    return item.isList() ? lookingAsIn(item, body, body.faces(), foundByPlace(faceAt(body, item.vector()), "faces"),
                                       distanceToFace)
                         : faceIn(body, item);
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

ElementList elementsIn(const Body& body, ElementKind kind, const Value& list) {
    const auto indexOfItem = [&](const Value& item) {
        if (kind == ElementKind::Vertex) {
            return vertexMeant(body, item).index;
        }
        return kind == ElementKind::Edge ? edgeMeant(body, item).index : faceMeant(body, item).index;
    };
    return {kind, itemsOf(list, indexOfItem)};
}

std::vector<VertexId> verticesIn(const Body& body, const Value& list) {
    return itemsOf(list, [&](const Value& item) { return vertexMeant(body, item); });
}

std::vector<EdgeId> edgesIn(const Body& body, const Value& list) {
    return itemsOf(list, [&](const Value& item) { return edgeMeant(body, item); });
}

std::vector<FaceId> facesIn(const Body& body, const Value& list) {
    return itemsOf(list, [&](const Value& item) { return faceMeant(body, item); });
}

Value placeValue(const Vec3& point, const Vec3& facing) {
    return Value::List{point.x, point.y, point.z, facing.x, facing.y, facing.z};
}

Value placesOf(const Body& body, const ElementList& elements, const Transform& placement) {
    Value::List places;
    for (const Index index : elements.indices) {
        if (const FaceId face{index}; elements.kind == ElementKind::Face) {
            places.push_back(placeValue(placement(pointInside(body, face)), placement.linear * facingOf(body, face)));
        } else {
            const EdgeId edge{index};
            const Vec3 middle = between(body.position(body.pvt(edge)), body.position(body.nvt(edge)), 0.5);
            places.push_back(placeValue(placement(middle), placement.linear * facingOf(body, edge)));
        }
    }
    return places;
}

}  // namespace pinion
