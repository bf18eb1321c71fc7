#include "app/tools/buried.h"

#include "modeler/geometry/tolerance.h"
#include "modeler/geometry/view.h"
#include "modeler/surface/face_tree.h"

namespace pinion {
namespace {

/// For a point in the face's plane.
bool faceHolds(const Body& body, FaceId face, const Vec3& point) {
    const View view(body.plane(face).normal);
    bool inside = false;
    for (const Corner side : body.corners(face)) {
        const Vec2 from = view(body.position(side) - point);
        const Vec2 to = view(body.position(body.head(side)) - point);
        if ((from.y > 0) != (to.y > 0) && (from.x * to.y > from.y * to.x) == (to.y > 0)) {
            inside = !inside;
        }
    }
    return inside;
}

/// 1 if the body has a face through the plane's anchor that looks the same way, -1 if it looks back, and otherwise 0.
int facingAt(const Body& body, const Plane& spot) {
    const double margin = 16 * toleranceOf(body);
    int facing = 0;
    forEachFaceNear(body, Box{spot.anchor, spot.anchor}.grown(margin), [&](FaceId face) {
        const Plane plane = body.plane(face);
        const double agreement = glm::dot(plane.normal, spot.normal);
        if (std::abs(agreement) > parallelNormals && std::abs(plane.height(spot.anchor)) <= margin &&
            faceHolds(body, face, spot.anchor)) {
            facing = agreement > 0 ? 1 : -1;
        }
    });
    return facing;
}

/// `spot` is in the node's own coordinates.
NodeId carverBelow(const Node& node, const std::vector<OperandBody>& operands, const Plane& spot) {
    for (std::size_t place = 0; place < operands.size(); ++place) {
        const Node& child = *node.children.at(place);
        const Transform inward = reversed(child.placement.transform());
        const Plane own{inward.linear * spot.normal, inward(spot.anchor)};
        if (const int facing = facingAt(operands[place].body, own); facing != 0) {
            return facing < 0 ? child.id : carverBelow(child, operands[place].operands, own);
        }
    }
    return 0;
}

bool isPierced(const Body& body, const Ray& ray) {
    return std::ranges::any_of(body.faces(), [&](FaceId face) {
        const Plane plane = body.plane(face);
        const double slope = glm::dot(plane.normal, ray.direction);
        const double distance = slope > 0 ? -plane.height(ray.origin) / slope : ray.start;
        return distance > ray.start && faceHolds(body, face, ray.at(distance));
    });
}

void addPierced(const Node& node, const std::vector<OperandBody>& operands, const Transform& world, const Ray& ray,
                Selection& found) {
    for (std::size_t place = 0; place < operands.size(); ++place) {
        const Node& child = *node.children.at(place);
        const Transform placed = world * child.placement.transform();
        const Transform inward = reversed(placed);
        if (isPierced(operands[place].body, {inward(ray.origin), inward.linear * ray.direction, ray.start})) {
            found.push_back(child.id);
        }
        addPierced(child, operands[place].operands, placed, ray, found);
    }
}

}  // namespace

bool isSubtracted(NodeId id, const Document& document) {
    const NodePtr parent = document.parentOf(id);
    return parent && parent->isLive() && parent->recipe.operation->id == "difference" &&
           parent->children.front()->id != id;
}

NodeId carverAt(const Workspace& workspace, const Stage& stage, const Hit& hit) {
    const SceneItem& item = stage.items()[hit.item];
    const auto shown = workspace.presentations().find(hit.id);
    if (shown == workspace.presentations().end() || shown->second->operands.empty()) {
        return 0;
    }
    const Plane face = item.mesh->body.plane({hit.element});
    const Vec3 point = reversed(item.placement)(hit.point);
    return carverBelow(*workspace.document().node(hit.id), shown->second->operands,
                       {face.normal, point - face.normal * face.height(point)});
}

Selection nodesAlong(const Workspace& workspace, const Ray& ray, const std::vector<Hit>& hits) {
    const Document& document = workspace.document();
    Selection found;
    Selection groups;
    for (const Hit& hit : hits) {
        const auto shown = workspace.presentations().find(hit.id);
        if (shown == workspace.presentations().end() || std::ranges::count(found, hit.id) > 0) {
            continue;
        }
        found.push_back(hit.id);
        addPierced(*document.node(hit.id), shown->second->operands, document.worldTransform(hit.id), ray, found);
        for (NodePtr group = document.parentOf(hit.id); group && std::ranges::count(groups, group->id) == 0;
             group = document.parentOf(group->id)) {
            groups.push_back(group->id);
        }
    }
    found.insert(found.end(), groups.begin(), groups.end());
    return found;
}

}  // namespace pinion
