#include "app/document/openscad/csg_design.h"

#include <QString>
#include <set>

#include <glm/matrix.hpp>

#include "app/document/evaluator.h"
#include "app/document/node_limit.h"
#include "app/document/openscad/csg_leaves.h"
#include "app/document/part_colors.h"
#include "modeler/formats/text_reader.h"
#include "modeler/planar/overlay_shapes.h"
#include "modeler/planar/plain_shapes.h"
#include "modeler/surface/face_tree.h"

namespace pinion {
namespace {

/// What a call takes from those round it.
struct CsgSetting {
    bool isOperand = false;  ///< It goes into another solid, so it is no part with a colour of its own.
    Color color{};           ///< The outermost one counts.

    CsgSetting asOperand() const { return {true, color}; }
};

/// The children that have the dimension of the first.
struct CsgOperands {
    std::vector<Shape> shapes;
    std::vector<NodePtr> solids;
    bool startsEmpty = false;
    bool holdsEmpty = false;
};

void requireCsgNodes(std::size_t count) {
    if (count > mostSavedNodes) {
        throw Error("The design has more than {} solids and operations.", mostSavedNodes);
    }
}

NodePtr csgGroupOf(std::vector<NodePtr> members) {
    return members.size() == 1 ? members.front() : share({.name = "Group", .children = std::move(members)});
}

std::string firstWordsIn(const CsgCall& call) {
    std::string words = call.name == "text" ? call.text("text") : "";
    for (auto child = call.children.begin(); words.empty() && child != call.children.end(); ++child) {
        words = firstWordsIn(*child);
    }
    return words;
}

NodePtr namedByItsWords(const NodePtr& solid, const CsgCall& call) {
    constexpr int longestName = 40;
    const QString words = QString::fromStdString(firstWordsIn(call)).simplified().left(longestName);
    if (!solid || words.isEmpty()) {
        return solid;
    }
    Node named = *solid;
    named.name = words.toStdString();
    return share(std::move(named));
}

bool isDiagonal(const glm::dmat3& linear) {
    return linear == glm::dmat3(linear[0].x, 0, 0, 0, linear[1].y, 0, 0, 0, linear[2].z);
}

/// A rigid motion goes into the placement, and any other map takes a node of its own.
NodePtr csgMapped(const NodePtr& solid, const Transform& map) {
    if (isRigid(map)) {
        Node moved = *solid;
        moved.placement = moved.placement.changedTo(map * moved.placement.transform());
        return share(std::move(moved));
    }
    const glm::dmat3& m = map.linear;
    Node mapped = isDiagonal(m) ? csgNode("scale", {{"factors", Vec3(m[0].x, m[1].y, m[2].z)}}, {solid})
                                : csgNode("transform",
                                          {{"matrix", Value::List{m[0].x, m[1].x, m[2].x, 0, m[0].y, m[1].y, m[2].y, 0,
                                                                  m[0].z, m[1].z, m[2].z, 0}}},
                                          {solid});
    mapped.placement.position = map.shift;
    return share(std::move(mapped));
}

/// An argument that was passed over could change the shape unseen, so each node takes only those that OpenSCAD exports.
void requireKnownCall(const CsgCall& call) {
    static const std::map<std::string, std::set<std::string>> known{
        {"group", {}},
        {"render", {}},
        {"union", {}},
        {"difference", {}},
        {"intersection", {}},
        {"hull", {}},
        {"multmatrix", {""}},
        {"color", {""}},
        {"resize", {"newsize", "auto"}},
        {"cube", {"size", "center"}},
        {"sphere", {"r"}},
        {"cylinder", {"h", "r1", "r2", "center"}},
        {"polyhedron", {"points", "faces"}},
        {"square", {"size", "center"}},
        {"circle", {"r"}},
        {"polygon", {"points", "paths"}},
        {"offset", {"r", "delta", "chamfer"}},
        {"text", {"text", "size", "spacing", "font", "direction", "language", "script", "halign", "valign"}},
        {"import", {"file", "layer", "origin", "scale", "center", "dpi", "timestamp"}},
        {"linear_extrude", {"height", "center", "twist", "slices", "segments", "scale", "v"}},
        {"rotate_extrude", {"angle", "start"}}};
    const auto node = known.find(call.name);
    if (node == known.end()) {
        throw Error("Pinion cannot do this. Export that part from OpenSCAD as STL or SVG, and import it there.");
    }
    for (const auto& [name, value] : call.arguments) {
        if (!name.starts_with('$') && name != "convexity" && !node->second.contains(name)) {
            throw Error("Pinion cannot follow {}. It reads the plain nodes that OpenSCAD exports.",
                        name.empty() ? "an argument without a name" : fmt::format("the argument '{:.40}'", name));
        }
    }
}

class CsgBuilder {
public:
    CsgBuilder(std::filesystem::path folder, const Context& context) : folder_(std::move(folder)), context_(context) {
        // A design may say the same thing many times over.
        context_.onWarning = [this, &context](const std::string& sentence) {
            constexpr std::size_t mostWarnings = 10;
            if (said_.size() <= mostWarnings && said_.insert(sentence).second) {
                context.warn(fmt::format("Line {}: {}{}", line_, sentence,
                                         said_.size() > mostWarnings ? " Further warnings are not shown." : ""));
            }
        };
    }

    CsgThing build(const CsgCall& call, const CsgSetting& setting) {
        context_.throwIfCancelled();
        line_ = call.line;
        try {
            requireKnownCall(call);
            CsgThing thing = make(call, setting);
            if (thing.solid && !setting.isOperand && !thing.solid->color.isSet()) {
                Node part = *thing.solid;
                part.color = setting.color;
                thing.solid = share(std::move(part));
            }
            return thing;
        } catch (const LineError&) {
            throw;
        } catch (const Error& error) {
            throw LineError(call.line, fmt::format("{:.40}: {}", call.name, error.what()));
        }
    }

private:
    CsgThing make(const CsgCall& call, const CsgSetting& setting) {
        const std::string& name = call.name;
        if (name == "group" || name == "render") {
            return gathered(call, setting);
        }
        if (name == "union" || name == "difference" || name == "intersection" || name == "hull") {
            return combined(call, setting);
        }
        if (name == "multmatrix") {
            const Transform map = csgMatrix(call);
            return mapped(gathered(call, isRigid(map) ? setting : setting.asOperand()), map);
        }
        if (name == "resize") {
            return resized(call, gathered(call, setting.asOperand()));
        }
        if (name == "color") {
            return colored(call, setting);
        }
        if (name == "linear_extrude") {
            return {.solid = namedByItsWords(csgLinearExtrusion(call, counted(shapeBelow(call))), call)};
        }
        if (name == "rotate_extrude") {
            return {.solid = csgRotateExtrusion(call, counted(shapeBelow(call)), context_)};
        }
        if (name == "offset") {
            return {csgOffset(call, shapeBelow(call), context_)};
        }
        if (name == "import") {
            const auto [entry, isNew] = imports_.try_emplace(toJson(call.arguments));
            entry->second = isNew ? csgImport(call, folder_, context_) : entry->second;
            return entry->second;
        }
        return csgLeaf(call, context_);
    }

    /// The tree keeps the outline of every extrusion.
    Shape counted(Shape shape) {
        requireShapePoints(keptPoints_ += shape.loops.items().size());
        return shape;
    }

    CsgOperands operandsOf(const CsgCall& call, const CsgSetting& setting, bool onlyShapes = false) {
        CsgOperands operands;
        std::size_t points = 0;
        for (const CsgCall& child : call.children) {
            CsgThing thing = build(child, setting);
            line_ = child.line;
            if (thing.shape && operands.solids.empty()) {
                points += thing.shape->loops.items().size();
                operands.shapes.push_back(std::move(*thing.shape));
            } else if (thing.solid && operands.shapes.empty() && !onlyShapes) {
                operands.solids.push_back(thing.solid);
                requireCsgNodes(solids_ += child.children.empty() ? 1 : 0);
            } else {
                operands.startsEmpty = operands.startsEmpty || &child == &call.children.front();
                operands.holdsEmpty = true;
                if (!thing.isNothing()) {
                    context_.warn("Flat and solid things do not mix, so this one is left out, as it is in OpenSCAD.");
                }
            }
            requireShapePoints(points);
        }
        line_ = call.line;
        return operands;
    }

    Shape shapeBelow(const CsgCall& call) { return unionOfShapes(operandsOf(call, {}, true).shapes, context_); }

    CsgThing gathered(const CsgCall& call, const CsgSetting& setting) {
        CsgOperands members = operandsOf(call, setting);
        if (!members.shapes.empty()) {
            return {unionOfShapes(members.shapes, context_)};
        }
        return {.solid = members.solids.empty() ? nullptr : csgGroupOf(std::move(members.solids))};
    }

    CsgThing combined(const CsgCall& call, const CsgSetting& setting) {
        const std::string& name = call.name;
        CsgOperands operands = operandsOf(call, setting.asOperand());
        if ((name == "difference" && operands.startsEmpty) || (name == "intersection" && operands.holdsEmpty)) {
            return {};
        }
        if (!operands.shapes.empty()) {
            const std::map<std::string, decltype(&hullOfShapes)> ways{{"union", unionOfShapes},
                                                                      {"difference", differenceOfShapes},
                                                                      {"intersection", intersectionOfShapes},
                                                                      {"hull", hullOfShapes}};
            return {ways.at(name)(operands.shapes, context_)};
        }
        if (operands.solids.empty() || (operands.solids.size() == 1 && name != "hull")) {
            return {.solid = operands.solids.empty() ? nullptr : operands.solids.front()};
        }
        // Where a group stands for its union anyway, its members join in directly, and one pass does it all.
        std::vector<NodePtr> children;
        for (const NodePtr& solid : operands.solids) {
            const bool isTarget = name == "intersection" || (name == "difference" && children.empty());
            isTarget ? children.push_back(solid) : addMembers(solid, children);
        }
        Node result = csgNode(name, {}, std::move(children));
        result.name = static_cast<char>(name.front() - 'a' + 'A') + name.substr(1);
        return {.solid = share(std::move(result))};
    }

    static void addMembers(const NodePtr& solid, std::vector<NodePtr>& members) {
        if (!solid->isGroup()) {
            members.push_back(solid);
            return;
        }
        for (const NodePtr& member : solid->children) {
            addMembers(csgMapped(member, solid->placement.transform()), members);
        }
    }

    CsgThing mapped(const CsgThing& thing, const Transform& map) const {
        const auto isSound = [&] {
            return std::ranges::all_of(std::array{map.linear[0], map.linear[1], map.linear[2], map.shift},
                                       isWithinLimit);
        };
        if (thing.isNothing()) {
            return {};
        }
        if (!isSound() || (thing.solid && glm::determinant(map.linear) == 0)) {
            context_.warn("This matrix flattens what it holds, or is not finite, so that is left out.");
            return {};
        }
        return thing.shape ? CsgThing{transformedShape(*thing.shape, map, context_)}
                           : CsgThing{.solid = csgMapped(thing.solid, map)};
    }

    /// An axis without a new size keeps its own, or if it is automatic follows the one with the largest new size.
    CsgThing resized(const CsgCall& call, const CsgThing& thing) {
        Box bounds = thing.shape ? boundsOfShape(*thing.shape) : Box();
        if (thing.solid) {
            bounds = boundsOf(Evaluator(cache_, context_).body(thing.solid, thing.solid->placement.transform()));
        }
        if (bounds.empty()) {
            return thing;
        }
        const Vec3 wanted = glm::max(call.vector("newsize", 0), 0.0) * Vec3(1, 1, thing.solid ? 1 : 0);
        const auto factorOn = [&](int axis) { return wanted[axis] > 0 ? wanted[axis] / bounds.size()[axis] : 1; };
        const Vec3 automatic = call.vector("auto", 0);
        Transform scaling;
        for (int axis = 0; axis < 3; ++axis) {
            scaling.linear[axis][axis] =
                factorOn(automatic[axis] != 0 && wanted[axis] == 0 ? largestAxis(wanted) : axis);
        }
        return mapped(thing, scaling);
    }

    CsgThing colored(const CsgCall& call, CsgSetting setting) {
        const Vec3 channels = call.vector("", -1);
        const bool isGiven = channels.r >= 0 && channels.g >= 0 && channels.b >= 0;
        if (setting.color.isSet() || !isGiven) {
            return gathered(call, setting);
        }
        const glm::vec<3, std::uint8_t> bytes(glm::round(255.0 * glm::min(channels, 1.0)));
        setting.color = {bytes.r, bytes.g, bytes.b, UINT8_MAX};
        CsgThing thing = gathered(call, setting);
        if (thing.solid && setting.isOperand) {
            thing.solid =
                share(csgNode("paint", {{"color", Value::List{bytes.r, bytes.g, bytes.b, UINT8_MAX}}}, {thing.solid}));
        }
        return thing;
    }

    std::filesystem::path folder_;
    Context context_;
    ResultCache cache_;
    std::set<std::string> said_;
    std::map<std::string, CsgThing> imports_;  // By their arguments.
    std::size_t keptPoints_ = 0;
    std::size_t solids_ = 0;
    std::size_t line_ = 0;
};

/// Gives each node an id, a colour and a numbered name.
class CsgNamer {
public:
    NodePtr named(const Node& plain, Color inherited, std::size_t depth = 0) {
        if (depth + 1 >= Document::deepestNesting) {
            throw Error("Its solids are nested more than {} deep.", Document::deepestNesting);
        }
        requireCsgNodes(++count_);
        Node node = plain;
        node.id = count_;
        node.color = node.color.isSet() ? node.color : inherited;
        if (const int number = ++namesakes_[node.name]; number > 1) {
            node.name += fmt::format(" {}", number);
        }
        for (NodePtr& child : node.children) {
            child = named(*child, node.color, depth + 1);
        }
        return share(std::move(node));
    }

private:
    NodeId count_ = 0;
    std::map<std::string, int> namesakes_;
};

}  // namespace

Document documentOfCsg(std::string_view bytes, const std::filesystem::path& path, const Context& context) {
    CsgThing whole = CsgBuilder(path.parent_path(), context).build(parseCsg(bytes), {});
    if (whole.shape && !whole.shape->empty()) {
        context.warn("The design is flat, so it is shown 1 mm thick.");
        whole.solid = share(csgNode("prism", {{"outline", loopsOf(*whole.shape)}, {"height", 1}}));
    }
    Document document;
    if (!whole.solid) {
        context.warn("The design makes no shape.");
        return document;
    }
    Node root = *whole.solid;
    root.name = path.stem().string();
    document.add(CsgNamer().named(root, partColors.front()));
    return document;
}

}  // namespace pinion
