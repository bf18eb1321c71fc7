#include <glm/trigonometric.hpp>

#include "app/commands/command_registry.h"
#include "app/commands/edit_elements.h"
#include "app/commands/element_sets.h"
#include "app/commands/remarks.h"
#include "app/commands/selected_bodies.h"
#include "modeler/editing/move.h"

namespace pinion {
namespace {

Listing transformListing(Listing listing) {
    listing.menu = "Modify" + listing.menu;
    listing.section = 1;
    listing.modes = {ElementKind::Body, ElementKind::Face, ElementKind::Edge, ElementKind::Vertex};
    return listing;
}

void transformSelectedElements(const Transform& map, Draft& draft) {
    ElementSelection following{.kind = draft.elements.kind, .point = draft.elements.point};
    for (const SelectedBody& part : selectedBodies(draft)) {
        const Transform own = reversed(part.world) * map * part.world;
        try {
            const Body result = transformElements(part.body, part.elements, own, draft.context);
            const ElementList survivors = survivorsOfTransform(part.body, part.elements, own, result);
            std::ranges::copy(ElementSelection::of(part.id, survivors).items, std::back_inserter(following.items));
            storeBody(part.id, result, draft);
        } catch (const Error& error) {
            throw Error("{}: {}", draft.document.node(part.id)->name, error.what());
        }
    }
    draft.selectElements(std::move(following));
}

void transformSelectedNodes(const Transform& map, Draft& draft) {
    for (const NodeId id : idsOf(draft.document.outermostOf(draft.selection))) {
        isRigid(map) ? moveNode(id, map, draft.document) : stretchNode(id, map, draft);
    }
    remarkOnResults(draft.selection.front(), draft);
}

CommandSpec reshapingCommand(const Listing& named, std::vector<Parameter> parameters,
                             Transform (*mapOf)(const Draft&, const Arguments&)) {
    const Listing listing = transformListing(named);
    const auto apply = [mapOf](Draft& draft, const Arguments& arguments) {
        if (const Transform map = mapOf(draft, arguments); map != Transform{}) {
            draft.elements.items.empty() ? transformSelectedNodes(map, draft) : transformSelectedElements(map, draft);
        }
    };
    const auto obstacle = [listing](const Snapshot& snapshot) {
        return snapshot.selection.empty() ? unlessSelected(snapshot) : unlessBaked(listing, snapshot);
    };
    return {listing, std::move(parameters), obstacle, apply};
}

/// Left out, it is the middle of the selection.
Parameter centerParameter() {
    return omissible({"center", "About", ParameterKind::Point});
}

Transform aboutCenter(const glm::dmat3& linear, const Draft& draft, const Arguments& arguments) {
    const Value& given = arguments["center"];
    const Vec3 center = given.isNothing() ? middleOf(selectedBodies(draft)) : given.vector();
    return {linear, center - linear * center};
}

Transform translationOf(const Draft& /*draft*/, const Arguments& arguments) {
    return Transform::translation(arguments["offset"].vector());
}

Transform rotationOf(const Draft& draft, const Arguments& arguments) {
    const Transform turn = Transform::rotation(arguments["axis"].vector(), arguments["degrees"].number());
    return aboutCenter(turn.linear, draft, arguments);
}

Transform scalingOf(const Draft& draft, const Arguments& arguments) {
    const Vec3 factors = arguments["factors"].vector();
    glm::dmat3 linear = Transform::scaling(factors).linear;
    if (!arguments["axes"].isNothing() && factors != Vec3(factors.x)) {
        const std::vector<Vec3> given = itemsOf(arguments["axes"], &Value::vector);
        const glm::dmat3 axes = given.size() == 3 ? glm::dmat3(given[0], given[1], given[2]) : glm::dmat3(0);
        if (!isRigid({.linear = axes})) {
            throw Error("'axes' must be three right-handed directions of unit length, at right angles.");
        }
        linear = axes * linear * glm::transpose(axes);
    }
    return aboutCenter(linear, draft, arguments);
}

/// The extent of each selected node, with those of a group's parts taken together.
std::vector<std::pair<NodeId, Box>> extentsOfSelected(const Draft& draft) {
    std::vector<std::pair<NodeId, Box>> extents;
    const std::map<NodeId, ElementList> lists = draft.elements.onEach(draft.selection);
    for (const NodeId id : idsOf(draft.document.outermostOf(draft.selection))) {
        const Draft one{{draft.document, {id}, ElementSelection::of(id, lists.at(id))}, draft.evaluator, draft.context};
        if (const Box extent = extentOf(selectedBodies(one)); !extent.empty()) {
            extents.emplace_back(id, extent);
        }
    }
    return extents;
}

/// `share` runs from 0 at the low sides to 1 at the high ones.
void alignSelection(double share, Draft& draft, const Arguments& arguments) {
    const Vec3 along(arguments["x"].flag(), arguments["y"].flag(), arguments["z"].flag());
    const auto markOf = [share](const Box& box) { return between(box.min, box.max, share); };
    const std::vector<std::pair<NodeId, Box>> extents = extentsOfSelected(draft);
    const Vec3 target = extents.size() > 1 ? markOf(extents.front().second) : Vec3(0);
    const Document before = draft.document;
    for (const auto& [id, extent] : extents) {
        moveNode(id, Transform::translation((target - markOf(extent)) * along), draft.document);
    }
    if (draft.document == before) {
        draft.messages.push_back({Severity::Note, "Nothing moved: the selection is already in line along those axes."});
    }
}

CommandSpec alignCommand(std::string id, const std::string& marks, double share) {
    const bool centers = share == 0.5;
    return {.listing = transformListing(
                {std::move(id), "Align " + marks, "/Align", 0,
                 "Moves the parts into line with the first one selected, or a single part with the origin.",
                 share == 0 ? "line up ground floor drop" : "line up"}),
            .parameters = {{"x", "Along X", ParameterKind::Flag, centers},
                           {"y", "Along Y", ParameterKind::Flag, centers},
                           {"z", "Along Z", ParameterKind::Flag, !centers}},
            .obstacle = unlessSelected,
            .apply = [share](Draft& draft, const Arguments& arguments) { alignSelection(share, draft, arguments); }};
}

/// The shortest turn that takes one unit vector to another.
Transform turnBetween(const Vec3& from, const Vec3& to) {
    const Vec3 axis = glm::cross(from, to);
    const double degrees = tidied(glm::degrees(std::atan2(glm::length(axis), glm::dot(from, to))), 360);
    if (degrees == 0 || degrees == 180) {
        return Transform::rotation(axesAcross(from)[0], degrees);
    }
    return Transform::rotation(axis, degrees);
}

Plane spotOf(const Arguments& arguments, std::string_view name) {
    const std::vector<Vec3> given = itemsOf(arguments[name], &Value::vector);
    if (given.size() != 2 || given[1] == Vec3(0)) {
        throw Error("'{}' must be a point and a normal.", name);
    }
    return {unit(given[1]), given[0]};
}

void placeOnFace(Draft& draft, const Arguments& arguments) {
    const Plane from = spotOf(arguments, "from");
    const Plane onto = spotOf(arguments, "onto");
    Transform motion = Transform::rotation(onto.normal, arguments["degrees"].number()) *
                       turnBetween(from.normal, arguments["sunk"].flag() ? onto.normal : -onto.normal);
    motion.shift = onto.anchor + onto.normal * arguments["gap"].number() - motion(from.anchor);
    transformSelectedNodes(motion, draft);
}

CommandSpec placeOnFaceCommand() {
    using enum ParameterKind;
    return {.listing = transformListing({"placeOnFace", "Place on Face", "", 0,
                                         "Lays a face of a part against another face.", "mate stack", "P"}),
            .parameters = {{"gap", "Gap", Length, 0},
                           {"degrees", "Turn", Angle, 0},
                           {"sunk", "Sunk in, flush", Flag, false},
                           {"from", "From", Points, Value::List{Vec3(0), Vec3(0, 0, -1)}},
                           {"onto", "Onto", Points, Value::List{Vec3(0), Vec3(0, 0, 1)}}},
            .obstacle = unlessSelected,
            .apply = placeOnFace};
}

}  // namespace

std::vector<CommandSpec> transformCommands() {
    using enum ParameterKind;
    return {
        reshapingCommand({"translate", "Move", "", 0, "Moves the selection.", "TRANSLATE grab", "G"},
                         {{"offset", "Offset", Vector, Vec3(10, 0, 0)}}, translationOf),
        reshapingCommand(
            {"rotate", "Rotate", "", 0, "Turns the selection about the pivot.", "turn spin", "R"},
            {{"degrees", "Angle", Angle, 90}, {"axis", "Axis", Direction, Vec3(0, 0, 1)}, centerParameter()},
            rotationOf),
        reshapingCommand(
            {"scale", "Scale", "", 0, "Scales the selection from the pivot.", "SHRINK resize", "S"},
            {{"factors", "Factors", Factors, Vec3(2)}, centerParameter(), omissible({"axes", "Axes", Points})},
            scalingOf),
        placeOnFaceCommand(),
        alignCommand("align", "Centres", 0.5),
        alignCommand("alignLow", "Low Sides", 0),
        alignCommand("alignHigh", "High Sides", 1),
    };
}

}  // namespace pinion
