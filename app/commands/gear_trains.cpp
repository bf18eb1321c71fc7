#include "app/commands/gear_trains.h"

#include <glm/trigonometric.hpp>

#include "app/commands/apply_operation.h"
#include "app/commands/command_registry.h"
#include "app/commands/selected_bodies.h"
#include "app/operations/gear.h"
#include "app/operations/registry.h"

namespace pinion {
namespace {

/// A gear, with the part that it is or is the target of.
struct Wheel {
    NodeId part = 0;
    NodeId id = 0;
    Arguments arguments{};
    Transform world{};

    static std::optional<Wheel> of(NodeId part, const Document& document) {
        NodePtr node = document.node(part);
        while (node->isLive() && node->recipe.operation->isBoolean) {
            node = node->children.front();
        }
        if (node->recipe.operation == nullptr || node->recipe.operation->id != "gear") {
            return std::nullopt;
        }
        return Wheel{part, node->id, checkedArguments(node->recipe.operation->parameters, node->recipe.arguments),
                     document.worldTransform(node->id)};
    }

    Gear gear() const { return gearAmong(arguments); }
    /// In its own coordinates.
    Vec3 placeOf(const Wheel& other) const { return reversed(world)(other.world.shift); }

    bool meshesWith(const Wheel& other) const {
        constexpr double slack = 1e-6;
        const Vec3 place = placeOf(other);
        const double distance = gear().pitchRadius() + other.gear().pitchRadius();
        return gear().module == other.gear().module && glm::dot(world.linear[2], other.world.linear[2]) > 1 - slack &&
               std::abs(glm::length(Vec2(place)) - distance) < slack * distance &&
               place.z < arguments["height"].number() && -place.z < other.arguments["height"].number();
    }
};

std::vector<Wheel> wheelsIn(const Document& document) {
    std::vector<Wheel> wheels;
    for (const NodePtr& part : document.parts()) {
        if (std::optional<Wheel> wheel = Wheel::of(part->id, document)) {
            wheels.push_back(std::move(*wheel));
        }
    }
    return wheels;
}

struct TrainLink {
    std::size_t wheel = 0;
    std::size_t driver = 0;
};

/// Each comes after its driver. The first drives itself.
std::vector<TrainLink> trainFrom(std::size_t first, const std::vector<Wheel>& wheels) {
    std::vector<TrainLink> train{{first, first}};
    for (std::size_t done = 0; done < train.size(); ++done) {
        const std::size_t driver = train[done].wheel;
        for (std::size_t wheel = 0; wheel < wheels.size(); ++wheel) {
            if (std::ranges::count(train, wheel, &TrainLink::wheel) == 0 && wheels[driver].meshesWith(wheels[wheel])) {
                train.push_back({wheel, driver});
            }
        }
    }
    return train;
}

/// `way` leads from the driver to it in the world. Its length counts only along their axes.
void putInMesh(NodeId part, NodeId driverPart, const Vec3& way, Document& document) {
    const std::optional<Wheel> wheel = Wheel::of(part, document);
    const std::optional<Wheel> driver = Wheel::of(driverPart, document);
    if (wheel && driver) {
        const Vec3 own = way * driver->world.linear;
        Transform placement = meshingPlacement(driver->gear(), wheel->gear(), glm::degrees(std::atan2(own.y, own.x)));
        placement.shift.z = own.z;
        moveNode(part, driver->world * placement * reversed(wheel->world), document);
    }
}

/// Away from the first gear that meshes with it already, or round from there to where none does.
Vec3 freeSideOf(const Wheel& driver, std::vector<Wheel> wheels) {
    std::erase_if(wheels, [&](const Wheel& other) { return !driver.meshesWith(other); });
    const Vec2 away = wheels.empty() ? Vec2(1, 0) : -glm::normalize(Vec2(driver.placeOf(wheels.front())));
    const auto crowding = [&](const Vec2& side) {
        return std::ranges::count_if(wheels, [&](const Wheel& other) {
            return glm::dot(glm::normalize(Vec2(driver.placeOf(other))), side) > 0.5;
        });
    };
    return driver.world.linear *
           Vec3(std::ranges::min({away, Vec2(-away.y, away.x), Vec2(away.y, -away.x)}, {}, crowding), 0);
}

void addGear(Draft& draft, const Arguments& given) {
    const Operation& operation = operationNamed("gear");
    Document& document = draft.document;
    const std::vector<NodePtr> selected = document.partsOf(draft.selection);
    const std::optional<Wheel> driver = selected.size() == 1 ? Wheel::of(selected.front()->id, document) : std::nullopt;
    if (!given.entries().empty()) {
        applyToParts(operation, given, draft);
    } else if (!driver) {
        // It is not fitted to the scene: a module is chosen from a few standard ones.
        applyToParts(operation, {{"bore", 5}, {"backlash", 0.1}}, draft);
        draft.messages.push_back(
            {Severity::Note, "While a gear is selected, Add > Gear makes one that meshes with it."});
    } else {
        const Vec3 side = freeSideOf(*driver, wheelsIn(document));
        applyToParts(operation, driver->arguments, draft);
        putInMesh(draft.selection.front(), driver->part, side, document);
        draft.messages.push_back(
            {Severity::Note, fmt::format("It meshes with {}, and stays in mesh when you change the teeth of either.",
                                         selected.front()->name)});
    }
}

}  // namespace

void keepGearsInMesh(NodeId changed, const Document& before, Draft& draft) {
    const Recipe recipe = draft.document.node(changed)->recipe;
    if (recipe.operation == nullptr || recipe.operation->id != "gear") {
        return;
    }
    const std::vector<Wheel> wheels = wheelsIn(before);
    const auto found = std::ranges::find(wheels, changed, &Wheel::id);
    if (found == wheels.end()) {
        return;
    }
    const Gear now = gearAmong(checkedArguments(recipe.operation->parameters, recipe.arguments));
    const Gear old = found->gear();
    if (now.teeth == old.teeth && now.module == old.module && now.pressureAngle == old.pressureAngle) {
        return;
    }
    const std::size_t first = std::ranges::min(trainFrom(found - wheels.begin(), wheels), {}, &TrainLink::wheel).wheel;
    for (const TrainLink& link : trainFrom(first, wheels)) {
        const Wheel& wheel = wheels[link.wheel];
        const Wheel& driver = wheels[link.driver];
        draft.document.edit(wheel.id, [&](Node& node) {
            node.recipe.arguments.setAll({{"module", now.module}, {"pressureAngle", now.pressureAngle}});
        });
        if (link.wheel != first) {
            putInMesh(wheel.part, driver.part, wheel.world.shift - driver.world.shift, draft.document);
        }
    }
}

std::vector<CommandSpec> gearCommands() {
    CommandSpec spec = commandOnParts(operationNamed("gear"));
    spec.listing.description = "An involute spur gear. If one is selected, the new one meshes with it.";
    spec.apply = addGear;
    return {spec};
}

}  // namespace pinion
