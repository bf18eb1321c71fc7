#include "app/commands/sketch.h"

#include "app/commands/edit_elements.h"
#include "app/commands/element_sets.h"
#include "app/commands/new_part.h"
#include "app/document/expression.h"
#include "app/operations/registry.h"

namespace pinion {

Transform Sketch::frameOf(const Plane& plane) {
    return {axesAcross(plane.normal), plane.normal * glm::dot(plane.normal, plane.anchor)};
}

Vec2 Sketch::inPlane(const Vec3& point) const {
    const Vec3 own = reversed(frame)(point);
    const double scale = std::max(largestMagnitude(point), largestMagnitude(frame.shift));
    return {tidied(own.x, scale), tidied(own.y, scale)};
}

Vec2 Sketch::typedPoint(std::string text, const Vec2& pointer, const Unit& unit) const {
    const bool relative = text.starts_with('@');
    std::ranges::replace(text, ',', ';');
    const std::vector<double> numbers = readValues(text.substr(relative ? 1 : 0), Dimension::Length, unit);
    const Vec2 last = points.empty() ? Vec2(0) : points.back();
    if (numbers.size() == 2) {
        return Vec2(numbers[0], numbers[1]) + (relative ? last : Vec2(0));
    }
    if (numbers.size() != 1 || points.empty()) {
        throw Error("Type a point as x,y, or after the first also as @x,y or as a length.");
    }
    if (pointer == last) {
        throw Error("A length needs a direction: move the pointer the way that the line should go.");
    }
    return last + ((pointer - last) / glm::distance(pointer, last) * numbers[0]);
}

void Sketch::add(const Vec2& point) {
    if (!isWithinLimit(Vec3(point, 0))) {
        throw Error("A point must lie within {} of the origin.", coordinateLimit);
    }
    if (purpose == Purpose::Revolve && std::ranges::any_of(points, [&](const Vec2& p) { return p.x * point.x < 0; })) {
        throw Error("A profile may touch its axis, but must stay on one side of it.");
    }
    if (points.empty() || points.back() != point) {
        points.push_back(point);
    }
}

Node Sketch::solid(double height) const {
    const bool revolves = purpose == Purpose::Revolve;
    const bool onTheLeft = revolves && std::ranges::any_of(points, [](const Vec2& point) { return point.x < 0; });
    const double side = onTheLeft ? -1 : 1;
    Value::List outline;
    for (const Vec2& point : points) {
        outline.emplace_back(Vec2((side * point.x) + 0.0, point.y));
    }
    const Operation& operation = operationNamed(revolves ? "revolve" : "prism");
    Node node{.name = operation.title,
              .recipe = {.operation = &operation, .arguments = defaultArguments(operation.parameters)}};
    Transform motion = frame * Transform::translation({0, 0, revolves ? 0 : std::min(height, 0.0)});
    if (revolves) {
        node.recipe.arguments.set("profile", outline);
        motion.linear = {side * frame.linear[0], -side * frame.linear[2], frame.linear[1]};
    } else {
        node.recipe.arguments.setAll({{"outline", outline}, {"height", std::abs(height)}});
    }
    node.placement = Placement().changedTo(motion);
    return node;
}

Command Sketch::addSolid(double height) const {
    return {purpose == Purpose::Revolve ? "Revolve Outline" : "Extrude Outline", [drawn = solid(height)](Draft& draft) {
                Node part = newPart(draft.document, drawn.name, drawn.recipe);
                part.placement = drawn.placement;
                draft.document.add(share(part));
                draft.select({part.id});
            }};
}

Command Sketch::imprint(const Element& face, bool closed) const {
    Value::List path;
    for (const Vec2& point : points) {
        path.emplace_back(inWorld(point));
    }
    return {"Draw on Face", [=](Draft& draft) {
                draft.selectElements({ElementKind::Face, {face}});
                applyToElements(operationNamed("imprint"), {{"points", path}, {"closed", closed}}, draft);
            }};
}

}  // namespace pinion
