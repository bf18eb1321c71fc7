#include "app/commands/element_sets.h"
#include "app/commands/selected_bodies.h"

namespace pinion {
namespace {

/// The factors along the axes, if they are positive and the map does no more.
std::optional<Vec3> axisFactorsOf(const glm::dmat3& linear) {
    const Vec3 diagonal(linear[0].x, linear[1].y, linear[2].z);
    Vec3 factors = tidiedPoint(diagonal, largestMagnitude(diagonal));
    const double rounding = 1e-12 * largestMagnitude(diagonal);
    for (int axis = 0; axis < 3; ++axis) {
        Vec3 rest = linear[axis];
        rest[axis] = 0;
        if (factors[axis] <= 0 || largestMagnitude(rest) > rounding) {
            return {};
        }
        factors[axis] = std::abs(factors[axis] - factors.x) <= rounding ? factors.x : factors[axis];
    }
    return factors;
}

Value multiplied(const Value& value, double factor) {
    if (value.isNumber()) {
        return tidied(value.number() * factor, std::abs(value.number() * factor));
    }
    if (value.isShape()) {
        return multiplied(loopsOf(value.shape()), factor);
    }
    if (!value.isList()) {
        return value;
    }
    Value::List items = value.list();
    for (Value& item : items) {
        item = multiplied(item, factor);
    }
    return items;
}

/// Any recipe can grow alike in all directions. A box can also grow along each axis, and what has a height along that.
bool canFollow(const Node& node, const Vec3& factors) {
    const bool hasHeight = !node.isLive() && node.recipe.arguments["height"].isNumber();
    return node.recipe.operation->id == "box" || (factors.x == factors.y && (hasHeight || factors.x == factors.z));
}

void scaleArguments(Recipe& recipe, const Vec3& factors) {
    using enum ParameterKind;
    for (const Parameter& parameter : recipe.operation->parameters) {
        const Value& value = recipe.arguments[parameter.name];
        if (value.isNothing()) {
            continue;
        }
        if (parameter.kind == Vector || parameter.kind == Point) {
            const Vec3 scaled = value.vector() * factors;
            recipe.arguments.set(parameter.name, tidiedPoint(scaled, largestMagnitude(scaled)));
        } else if (std::ranges::count(std::array{Length, Outline, Outlines, Points, Edges, Faces}, parameter.kind) >
                   0) {
            recipe.arguments.set(
                parameter.name,
                multiplied(value, parameter.name == "height" ? factors.z : std::min(factors.x, factors.y)));
        }
    }
}

/// `map` is in the coordinates that the node's placement is in. The node's axes stay, and its origin follows the map.
NodePtr stretched(const NodePtr& original, const Transform& map, Draft& draft) {
    Node node = *original;
    const Transform placed = node.placement.transform();
    const Transform own{.linear = glm::transpose(placed.linear) * map.linear * placed.linear};
    node.placement.pivot = own(node.placement.pivot);
    node.placement = node.placement.changedTo({placed.linear, map(placed.shift)});

    const std::optional<Vec3> factors = axisFactorsOf(own.linear);
    if (node.recipe.operation != nullptr && factors && canFollow(node, *factors)) {
        scaleArguments(node.recipe, *factors);
    } else if (!node.isGroup() && !node.recipe.combines()) {
        if (node.recipe.operation != nullptr) {
            draft.messages.push_back(
                {Severity::Note,
                 fmt::format("{} is now a plain solid: its dimensions cannot give that shape.", node.name)});
        }
        node.recipe = {.stored = draft.evaluator.body(original, own)};
        node.children.clear();
    }
    for (NodePtr& child : node.children) {
        child = stretched(child, own, draft);
    }
    return share(std::move(node));
}

}  // namespace

void stretchNode(NodeId id, const Transform& map, Draft& draft) {
    if (map != Transform{}) {
        const Transform frame = draft.document.frameOf(id);
        draft.document.replace(id, {stretched(draft.document.node(id), reversed(frame) * map * frame, draft)});
    }
}

}  // namespace pinion
