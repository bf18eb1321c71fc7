#include "app/commands/plane_commands.h"

#include "app/commands/apply_operation.h"
#include "app/commands/command_registry.h"
#include "app/commands/edit_elements.h"
#include "app/commands/new_part.h"
#include "app/commands/selected_bodies.h"
#include "app/operations/registry.h"
#include "modeler/editing/parting.h"
#include "modeler/surface/face_tree.h"

namespace pinion {
namespace {

CommandSpec addPlaneCommand() {
    return {
        .listing = {"addPlane", "Add Cut Plane", "View/Section", 6, "Adds a plane. Two or three cut a corner away.",
                    "section cutaway"},
        .parameters = {{"normal", "Normal", ParameterKind::Direction, Vec3(0, 0, 1)},
                       {"offset", "Offset", ParameterKind::Length, 0},
                       omissible({"name", "Name", ParameterKind::Text, "Plane"})},
        .apply =
            [](Draft& draft, const Arguments& arguments) {
                std::vector<CutPlane> planes = draft.document.planes();
                const std::string& name = arguments["name"].text();
                planes.push_back({unusedPlaneName(planes, name.empty() ? "Plane" : name), arguments["normal"].vector(),
                                  arguments["offset"].number()});
                draft.document.setPlanes(std::move(planes));
            },
    };
}

NodePtr halfOf(Node whole, const Vec3& normal, double offset, bool above, Document& document) {
    whole.hidden = false;
    Node half = newPart(document, whole.name + (above ? " front" : " back"),
                        {.operation = &operationNamed("cut"),
                         .arguments = {{"normal", normal}, {"offset", offset}},
                         .output = above ? 0U : 1U});
    half.color = whole.color;
    half.children = {share(std::move(whole))};
    return share(std::move(half));
}

/// Each slice is two live cuts of its own copy of the part.
std::vector<NodePtr> slicesOf(const NodePtr& part, const Vec3& normal, const std::vector<double>& offsets,
                              Draft& draft) {
    Document& document = draft.document;
    std::vector<NodePtr> slices;
    for (std::size_t k = 0; k <= offsets.size(); ++k) {
        NodePtr piece = document.duplicate(*part);
        if (k > 0) {
            piece = halfOf(*piece, normal, offsets[k - 1], true, document);
        }
        if (k < offsets.size()) {
            piece = halfOf(*piece, normal, offsets[k], false, document);
        }
        if (!draft.evaluator.body(piece).empty()) {
            Node slice = *piece;
            slice.name = fmt::format("{} slice {}", part->name, slices.size() + 1);
            slice.color = partColors.at(slices.size() % partColors.size());
            slices.push_back(shareCentered(std::move(slice), draft.evaluator));
        }
    }
    return slices;
}

void sliceParts(Draft& draft, const Arguments& arguments) {
    const std::vector<NodePtr> parts = operandsFor(operationNamed("cut"), draft.document, draft.selection);
    const Vec3 normal = arguments["normal"].vector();
    const int count = arguments["count"].count();
    Box heights;
    for (const NodePtr& part : parts) {
        const Body body = draft.worldBody(part->id);
        for (const VertexId vertex : body.vertices()) {
            heights.add(Vec3(glm::dot(normal, body.position(vertex))));
        }
    }
    if (heights.empty()) {
        throw Error("Nothing sliced: {} is empty.", parts.front()->name);
    }
    for (const NodePtr& part : parts) {
        const Transform frame = draft.document.frameOf(part->id);
        std::vector<double> offsets;
        for (int k = 1; k < count; ++k) {
            offsets.push_back(heights.min.x + (heights.size().x * k / count) - glm::dot(normal, frame.shift));
        }
        if (const std::vector<NodePtr> slices = slicesOf(part, normal * frame.linear, offsets, draft);
            slices.size() > 1) {
            draft.document.replace(part->id, slices);
        }
    }
    draft.select({});
}

CommandSpec sliceCommand() {
    constexpr double mostSlices = 100;
    CommandSpec spec = commandOnParts(operationNamed("cut"));
    spec.listing = {"slice",        "Slice", "Modify",           2, "Cuts parts into slices of equal thickness.",
                    "layers split", "",      {ElementKind::Body}};
    spec.parameters = {{"count", "Slices", ParameterKind::Count, 4, {2, mostSlices}},
                       {"normal", "Normal", ParameterKind::Direction, Vec3(0, 0, 1)}};
    spec.apply = sliceParts;
    spec.makesRecipe = false;
    return spec;
}

/// Unless the plane is given, it lies across the middle of the longest side.
CommandSpec stretchCommand() {
    const Operation& operation = operationNamed("stretch");
    CommandSpec spec = commandOnParts(operation);
    spec.apply = [&operation](Draft& draft, const Arguments& given) {
        const Box bounds =
            boundsOf(draft.worldBody(operandsFor(operation, draft.document, draft.selection).front()->id));
        Arguments arguments;
        if (!bounds.empty()) {
            const Vec3 normal =
                given["normal"].isNothing() ? glm::dmat3(1)[largestAxis(bounds.size())] : given["normal"].vector();
            arguments = {{"normal", normal}, {"offset", glm::dot(normal, bounds.center())}};
        }
        arguments.setAll(given);
        applyToParts(operation, arguments, draft);
        nameAfterOperands(draft);
    };
    return spec;
}

/// It moves the part, which so stays as live as it was.
CommandSpec layFlatCommand() {
    CommandSpec spec = commandOnElements(operationNamed("layFlat"));
    spec.listing.shortcut = "L";
    spec.obstacle = std::bind_front(unlessElementsSelected, spec.listing);
    spec.apply = [](Draft& draft, const Arguments& /*arguments*/) {
        const Selection parts = draft.elements.parts();
        for (const NodeId part : parts) {
            const FaceId face{draft.elements.on(part).indices.back()};
            moveNode(part, motionToLayFlat(draft.worldBody(part), face), draft.document);
            const Body laid = draft.worldBody(part);
            if (const double gap = boundsOf(laid, face).min.z; gap > 1e-6 * largestMagnitude(boundsOf(laid).size())) {
                draft.messages.push_back(
                    {Severity::Warning,
                     fmt::format("{} cannot lie on that face: something sticks out {} below it.",
                                 draft.document.node(part)->name, lengthText(gap, draft.document.unit()))});
            }
        }
        draft.select(parts);
    };
    return spec;
}

}  // namespace

Command changePlanes(std::string title, std::vector<CutPlane> planes) {
    Document().setPlanes(planes);
    const auto change = [planes = std::move(planes)](Document& document) { document.setPlanes(planes); };
    return {.title = std::move(title), .apply = [change](Draft& draft) { change(draft.document); }, .preview = change};
}

Arguments argumentsOf(const CutPlane& plane) {
    return {{"normal", plane.normal * plane.facing() + 0.0}, {"offset", (plane.offset * plane.facing()) + 0.0}};
}

Command imprintAndSelect(Selection parts, const CutPlane& plane) {
    return {"Imprint", [parts = std::move(parts), plane](Draft& draft) {
                draft.select(parts);
                applyToParts(operationNamed("imprintPlane"), argumentsOf(plane), draft);
                ElementSelection seam{.kind = ElementKind::Edge};
                for (const NodeId id : Selection(draft.selection)) {
                    draft.document.edit(id, [](Node& node) { node.name = node.children.front()->name + " imprinted"; });
                    const Body body = draft.worldBody(id);
                    const auto isInPlane = [&, wall = plane.plane(), snap = 32 * toleranceOf(body)](VertexId vertex) {
                        return std::abs(wall.height(body.position(vertex))) <= snap;
                    };
                    for (const EdgeId edge : body.edges()) {
                        if (isInPlane(body.pvt(edge)) && isInPlane(body.nvt(edge))) {
                            seam.items.push_back({id, edge.index});
                        }
                    }
                }
                draft.selectElements(std::move(seam));
            }};
}

std::string unusedPlaneName(const std::vector<CutPlane>& planes, const std::string& name) {
    std::string candidate = name;
    for (int number = 2; std::ranges::count(planes, candidate, &CutPlane::name) > 0; ++number) {
        candidate = fmt::format("{} {}", name, number);
    }
    return candidate;
}

std::vector<CommandSpec> planeCommands() {
    return {addPlaneCommand(), sliceCommand(), stretchCommand(), layFlatCommand()};
}

}  // namespace pinion
