#include "app/commands/edit_elements.h"

#include "app/commands/apply_operation.h"
#include "app/document/node_fault.h"

namespace pinion {
namespace {

struct ModeWords {
    std::string_view menu;
    std::string_view plural;
};

ModeWords wordsFor(ElementKind kind) {
    constexpr std::array words{ModeWords{"Vertex", "vertices"}, ModeWords{"Edge", "edges"}, ModeWords{"Face", "faces"},
                               ModeWords{"Body", "parts"}};
    return words.at(static_cast<std::size_t>(kind));
}

Value inOwnCoordinates(const Parameter& parameter, const Value& value, const Transform& fromWorld) {
    switch (value.isNothing() ? ParameterKind::Text : parameter.kind) {
        case ParameterKind::Vector:
        case ParameterKind::Direction:
            return fromWorld.linear * value.vector();
        case ParameterKind::Point:
            return fromWorld(value.vector());
        case ParameterKind::Points:
            return itemsOf(value, [&](const Value& point) { return Value(fromWorld(point.vector())); });
        default:
            return value;
    }
}

Arguments argumentsForPart(const Operation& operation, const Arguments& given, NodeId part, const Draft& draft) {
    const Transform fromWorld = reversed(draft.document.worldTransform(part));
    Arguments arguments;
    for (const Parameter& parameter : operation.parameters) {
        if (parameter.kind == ParameterKind::Body) {
            arguments.set(parameter.name, draft.evaluator.body(draft.document.node(part)));
        } else if (parameter.elementKind() == draft.elements.kind) {
            const std::vector<Index> indices = draft.elements.on(part).indices;
            arguments.set(parameter.name, Value::List(indices.begin(), indices.end()));
        } else {
            arguments.set(parameter.name, inOwnCoordinates(parameter, given[parameter.name], fromWorld));
        }
    }
    return checkedArguments(operation.parameters, arguments);
}

}  // namespace

std::vector<ElementKind> modesOf(const Operation& operation) {
    std::vector<ElementKind> modes;
    for (const Parameter& parameter : operation.parameters) {
        if (const std::optional<ElementKind> kind = parameter.elementKind()) {
            modes.push_back(*kind);
        }
    }
    return modes;
}

CommandSpec commandOnElements(const Operation& operation) {
    Listing listing = listingOf(operation);
    listing.modes = modesOf(operation);
    if (operation.menu == "Modify") {
        listing.menu += fmt::format("/{}", wordsFor(listing.modes.front()).menu);
    }
    listing.section = operation.menu == "Modify" ? 4 : 5 + static_cast<int>(listing.modes.front());
    return {
        .listing = listing,
        .parameters = typedParametersOf(operation),
        .obstacle =
            [listing](const Snapshot& snapshot) {
                const Obstacle obstacle = unlessElementsSelected(listing, snapshot);
                return obstacle ? obstacle : unlessBaked(listing, snapshot);
            },
        .apply = [&operation](Draft& draft, const Arguments& given) { applyToElements(operation, given, draft); },
        .suggest = std::ranges::count(operation.parameters, "center", &Parameter::name) > 0 ? clickedCenter : nullptr,
    };
}

Arguments clickedCenter(const Snapshot& snapshot) {
    const std::optional<Vec3>& point = snapshot.elements.point;
    return point ? Arguments{{"center", *point}} : Arguments();
}

void applyToElements(const Operation& operation, const Arguments& arguments, Draft& draft) {
    ElementSelection following{.kind = draft.elements.kind};
    for (const NodeId part : draft.elements.parts()) {
        const NodePtr node = draft.document.node(part);
        blaming(*node, [&] {
            const Arguments own = argumentsForPart(operation, arguments, part, draft);
            const Body result = run(operation, own, draft.context).body();
            if (operation.follow != nullptr) {
                const ElementSelection made = ElementSelection::of(part, operation.follow(own, result));
                following.kind = made.kind;
                std::ranges::copy(made.items, std::back_inserter(following.items));
            }
            storeBody(part, result, draft);
        });
    }
    draft.selectElements(std::move(following));
}

Obstacle unlessElementsSelected(const Listing& listing, const Snapshot& snapshot) {
    if (!snapshot.elements.items.empty() && std::ranges::count(listing.modes, snapshot.elements.kind) > 0) {
        return {};
    }
    const ElementKind kind = listing.modes.front();
    if (kind == snapshot.elements.kind) {
        return refusal(fmt::format("{} works on {}: click one first.", listing.title, wordsFor(kind).plural));
    }
    return refusal(fmt::format("{} works on {}: press {} and click one.", listing.title, wordsFor(kind).plural,
                               static_cast<int>(kind) + 1));
}

Obstacle unlessBaked(const Listing& listing, const Snapshot& snapshot) {
    for (const NodeId id : snapshot.elements.parts()) {
        if (const NodePtr part = snapshot.document.node(id); part->isLive()) {
            return Message{Severity::Warning,
                           fmt::format("{} follows its operands. To edit its {}, bake it into a plain solid.",
                                       part->name, wordsFor(snapshot.elements.kind).plural),
                           {"Bake and " + listing.title, {"bake", listing.id}}};
        }
    }
    return {};
}

void storeBody(NodeId part, Body body, Draft& draft) {
    draft.document.edit(part, [&](Node& node) {
        node.recipe = {.stored = std::move(body)};
        node.children.clear();
    });
}

}  // namespace pinion
