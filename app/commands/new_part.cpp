#include "app/commands/new_part.h"

#include <algorithm>
#include <charconv>

#include "modeler/surface/face_tree.h"
#include "render/scene/ground.h"

namespace pinion {
namespace {

double decimal(double value) {
    const std::string digits = fmt::format("{:.15g}", value);
    std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return value;
}

Box largestPartBounds(Draft& draft) {
    Box largest;
    for (const PlacedPart& part : draft.document.placedParts()) {
        const Box bounds = part.hidden ? Box{} : movedBounds(boundsOf(draft.evaluator.body(part.node)), part.world);
        if (!bounds.empty() && (largest.empty() || glm::length(bounds.size()) > glm::length(largest.size()))) {
            largest = bounds;
        }
    }
    return largest;
}

double middleOf(const Vec3& size) {
    return std::clamp(size.z, std::min(size.x, size.y), std::max(size.x, size.y));
}

Value scaled(const Value& value, double factor) {
    if (value.isNumber()) {
        return decimal(value.number() * factor);
    }
    Value::List items = value.list();
    for (Value& item : items) {
        item = scaled(item, factor);
    }
    return items;
}

/// Lengths are scaled alike, but for a height, which is set outright.
void resize(Recipe& recipe, double factor, double height) {
    using enum ParameterKind;
    for (const Parameter& parameter : recipe.operation->parameters) {
        if (parameter.name == "height") {
            recipe.arguments.set(parameter.name, height);
        } else if (std::ranges::count(std::array{Length, Vector, Outline, Outlines}, parameter.kind) > 0) {
            recipe.arguments.set(parameter.name, scaled(recipe.arguments[parameter.name], factor));
        }
    }
}

}  // namespace

double snapped(double value, double step) {
    return decimal(std::round(value / step) * step) + 0.0;
}

Node newPart(Document& document, const std::string& name, Recipe recipe) {
    return {.id = document.newId(),
            .name = document.unusedName(name),
            .color = document.rarestColor(),
            .recipe = std::move(recipe)};
}

NodePtr shareCentered(Node node, Evaluator& evaluator) {
    if (const Box bounds = boundsOf(evaluator.body(share(node))); !bounds.empty()) {
        node.placement.pivot = bounds.center();
    }
    return share(std::move(node));
}

void fitToScene(Node& primitive, Draft& draft) {
    const Box host = largestPartBounds(draft);
    if (host.empty() || middleOf(host.size()) == 0) {
        return;
    }
    const auto ownBounds = [&] { return boundsOf(draft.evaluator.body(share(primitive))); };
    const double width = middleOf(host.size()) / 2;
    const double step = roundLength(width / 8);
    resize(primitive.recipe, roundLength(width / ownBounds().size().x), snapped(host.size().z + width, 2 * step));

    // What is tall enough goes right through the host, and anything else is sunk halfway into its top.
    const Box own = ownBounds();
    Vec3 center = host.center();
    center.z = own.size().z > host.size().z ? center.z : host.max.z;
    Vec3& position = primitive.placement.position;
    for (int axis = 0; axis < 3; ++axis) {
        position[axis] = snapped(center[axis] - own.center()[axis], axis == 2 ? step : step / 2);
    }
    const auto taken = [&](const NodePtr& part) { return part->placement.position == position; };
    for (std::size_t tries = draft.document.roots().size();
         tries > 0 && std::ranges::any_of(draft.document.roots(), taken); --tries) {
        position.x = snapped(position.x + own.size().x + step, step);
    }
}

}  // namespace pinion
