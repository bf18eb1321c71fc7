#include "app/document/openscad/csg_leaves.h"

#include <glm/matrix.hpp>
#include <glm/trigonometric.hpp>

#include "app/operations/registry.h"
#include "app/outlines/lettering.h"
#include "app/outlines/svg_outline.h"
#include "modeler/formats/formats.h"
#include "modeler/formats/text_reader.h"
#include "modeler/planar/offset_shape.h"
#include "modeler/planar/overlay_shapes.h"
#include "modeler/planar/plain_shapes.h"
#include "modeler/surface/face_tree.h"

namespace pinion {
namespace {

/// OpenSCAD makes nothing of a size that is not.
bool isProperSize(double size) {
    return size > 0 && std::isfinite(size);
}

NodePtr placedAt(Node node, const Vec3& position, const Vec3& rotation = Vec3(0)) {
    node.placement = {.position = position + 0.0, .rotation = rotation};
    return share(std::move(node));
}

Shape shifted(const Shape& shape, const Vec2& shift, const Context& context) {
    return transformedShape(shape, Transform::translation({shift, 0}), context);
}

int circleSides(const CsgCall& call, double radius) {
    constexpr double most = 100'000;
    return accepted({.name = "$fn", .kind = ParameterKind::Count, .range = {3, most}}, call.sides(radius)).count();
}

CsgThing csgCube(const CsgCall& call) {
    const Vec3 size = call.vector("size", 1);
    if (!isProperSize(size.x) || !isProperSize(size.y) || !isProperSize(size.z)) {
        return {};
    }
    return {.solid = placedAt(csgNode("box", {{"size", size}}), call.flag("center") ? size / -2.0 : Vec3(0))};
}

CsgThing csgSphere(const CsgCall& call) {
    const double radius = call.number("r", 1);
    if (!isProperSize(radius)) {
        return {};
    }
    return {.solid =
                share(csgNode("sphere", {{"radius", radius}, {"sides", call.sides(radius)}, {"flatPoles", true}}))};
}

CsgThing csgCylinder(const CsgCall& call) {
    const double height = call.number("h", 1);
    const double low = call.number("r1", 1);
    const double high = call.number("r2", 1);
    if (!isProperSize(height) || !isProperSize(low + high) || low < 0 || high < 0) {
        return {};
    }
    const double base = call.flag("center") ? -height / 2 : 0;
    Arguments arguments{{"radius", low}, {"height", height}, {"sides", call.sides(std::max(low, high))}};
    if (low == high) {
        return {.solid = placedAt(csgNode("cylinder", arguments), {0, 0, base})};
    }
    if (low == 0) {
        arguments.set("radius", high);
        return {.solid = placedAt(csgNode("cone", arguments), {0, 0, base + height}, {180, 0, 0})};
    }
    arguments.set("topRadius", high);
    return {.solid = placedAt(csgNode("cone", arguments), {0, 0, base})};
}

CsgThing csgPolyhedron(const CsgCall& call, const Context& context) {
    Value::List faces = call.list("faces");
    for (Value& face : faces) {
        if (face.isList()) {
            face = Value::List(face.list().rbegin(), face.list().rend());  // They run clockwise.
        }
    }
    const Value made = run(operationNamed("polyhedron"), {{"points", call.list("points")}, {"faces", faces}}, context);
    return {.solid = made.body().empty() ? nullptr : share({.name = "Polyhedron", .recipe = {.stored = made}})};
}

Shape csgSquare(const CsgCall& call, const Context& context) {
    const Vec2 size = call.vector("size", 1);
    if (!isProperSize(size.x) || !isProperSize(size.y)) {
        return {};
    }
    return call.flag("center") ? shifted(makeRectangle(size), size / -2.0, context) : makeRectangle(size);
}

Shape csgPolygon(const CsgCall& call, const Context& context) {
    const Value::List lists{Value(call.list("points"))};
    const Value checked = accepted({.name = "points", .kind = ParameterKind::Outlines}, lists);
    const std::vector<Vec2> points = itemsOf(checked.list().front(), &Value::pair);
    const Range indices{0, static_cast<double>(points.size()) - 1};
    const Value paths =
        accepted({.name = "paths", .kind = ParameterKind::Polygons, .range = indices}, call.list("paths"));
    Rows<Vec2> loops;
    for (const Value& path : paths.list()) {
        loops.addRow(itemsOf(path, [&](const Value& index) { return points[index.count()]; }));
    }
    if (loops.empty()) {
        loops.addRow(points);
    }
    return filledShape(loops, Fill::EvenOdd, context);
}

Shape csgText(const CsgCall& call, const Context& context) {
    constexpr double emPerSize = 100.0 / 72;
    const std::string font = call.text("font");
    const std::size_t colon = std::min(font.find(':'), font.size());
    std::string style = font.substr(colon);
    std::ranges::transform(style, style.begin(), [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; });
    const auto isStyled = [&](const char* word) { return style.find(word) != std::string::npos; };
    if (const std::string direction = call.text("direction"); direction == "ttb" || direction == "btt") {
        throw Error("Pinion cannot set text from top to bottom.");
    }
    const std::string across = call.text("halign");
    const std::string up = call.text("valign");
    const double size = call.number("size", 10);
    const double spacing = call.number("spacing", 1);
    if (!isProperSize(size) || !isProperSize(spacing)) {
        return {};
    }
    const Shape shape = shapeOfLettering({.text = call.text("text"),
                                          .family = colon == 0 ? "Liberation Sans" : font.substr(0, colon),
                                          .bold = isStyled("bold"),
                                          .italic = isStyled("italic") || isStyled("oblique"),
                                          .size = emPerSize * size,
                                          .sizeIsEm = true,
                                          .spacing = spacing,
                                          .anchor = across == "center" ? 0.5 : static_cast<double>(across == "right")},
                                         context);
    Box ink = boundsOfShape(shape);
    ink.add(Vec3(0));
    const double top = up == "top" ? ink.max.y : 0;
    const double bottom = up == "bottom" ? ink.min.y : 0;
    return shifted(shape, {0, up == "center" ? -ink.center().y : -top - bottom}, context);
}

/// Enough that no corner's path has a step longer than `$fs`, unless `$fa` or `$fn` asks for fewer.
double slicesOf(const CsgCall& call, const Shape& shape, double height, double degrees, const Vec2& scale) {
    double travel = 0;
    for (const Vec2& point : shape.loops.items()) {
        travel = std::max(travel, glm::length(degrees != 0 ? glm::radians(degrees) * point : (point * scale) - point));
    }
    const double turns = std::abs(degrees) / 360;
    const double given = call.number("$fn", 0);
    const double byLength = std::hypot(travel, height) / std::max(0.01, call.number("$fs", 2));
    if (degrees == 0) {
        return scale.x == scale.y ? 1 : std::max(1.0, given > 0 ? std::floor(given) : std::ceil(byLength));
    }
    const double byAngle = 360 * turns / std::max(0.01, call.number("$fa", 12));
    return std::ceil(std::max(3 * turns, given > 0 ? given * turns : std::min(byAngle, byLength)));
}

}  // namespace

Node csgNode(std::string_view operation, const Arguments& arguments, std::vector<NodePtr> children) {
    const Operation& made = operationNamed(operation);
    return {.name = made.title,
            .recipe = {.operation = &made, .arguments = checkedArguments(recipeParametersOf(made), arguments)},
            .children = std::move(children)};
}

CsgThing csgLeaf(const CsgCall& call, const Context& context) {
    if (call.name == "cube") {
        return csgCube(call);
    }
    if (call.name == "sphere") {
        return csgSphere(call);
    }
    if (call.name == "cylinder") {
        return csgCylinder(call);
    }
    if (call.name == "polyhedron") {
        return csgPolyhedron(call, context);
    }
    if (call.name == "square") {
        return CsgThing{csgSquare(call, context)};
    }
    if (call.name == "circle") {
        const double radius = call.number("r", 1);
        return CsgThing{isProperSize(radius) ? makeCircle(radius, circleSides(call, radius)) : Shape()};
    }
    return {call.name == "polygon" ? csgPolygon(call, context) : csgText(call, context)};
}

CsgThing csgImport(const CsgCall& call, const std::filesystem::path& folder, const Context& context) {
    const std::filesystem::path path = folder / call.text("file");
    const std::string extension = path.extension().string();
    if (matchesKeyword(extension, ".dxf") || matchesKeyword(extension, ".amf")) {
        throw Error("Pinion cannot read {} files, such as {}. Convert it to SVG or STL.", extension,
                    path.filename().string());
    }
    if (matchesKeyword(extension, ".svg")) {
        const double dotsPerInch = call.number("dpi", 72);
        const Shape shape = loadSvgShape(path, {isProperSize(dotsPerInch) ? dotsPerInch : 72, false}, context);
        const bool centers = call.flag("center") && !shape.empty();
        return {.shape = centers ? shifted(shape, -boundsOfShape(shape).center(), context) : shape};
    }
    const Value mesh = loadBody(path, context);
    for (const auto& repair : mesh.repairs()) {
        context.warn(fmt::format("{}: {}", path.filename().string(), repair.sentence));
    }
    if (mesh.body().empty()) {
        return {};
    }
    return {.solid = placedAt({.name = path.stem().string(), .recipe = {.stored = mesh}},
                              call.flag("center") ? -boundsOf(mesh.body()).center() : Vec3(0))};
}

NodePtr csgLinearExtrusion(const CsgCall& call, const Shape& shape) {
    const double height = call.number("height", 100);
    const double degrees = -call.number("twist", 0);
    const Vec2 scale = glm::max(Vec2(call.vector("scale", 1)), 0.0);
    if (const Vec3 along = call.vector("v", 0); along.x != 0 || along.y != 0 || along.z < 0) {
        throw Error("Pinion extrudes only along z.");
    }
    if (shape.empty() || !isProperSize(height)) {
        return nullptr;
    }
    Arguments arguments{{"outline", loopsOf(shape)}, {"height", height}};
    const bool isStraight = degrees == 0 && scale == Vec2(1);
    if (!isStraight) {
        const double slices = std::floor(call.number("slices", slicesOf(call, shape, height, degrees, scale)));
        arguments.setAll({{"degrees", degrees + 0.0}, {"topScale", scale}, {"slices", std::max(1.0, slices)}});
    }
    return placedAt(csgNode(isStraight ? "prism" : "twistedPrism", arguments),
                    {0, 0, call.flag("center") ? -height / 2 : 0});
}

NodePtr csgRotateExtrusion(const CsgCall& call, const Shape& shape, const Context& context) {
    const double given = call.number("angle", 360);
    const double degrees = std::abs(given) < 360 ? given : 360;
    if (shape.empty() || degrees == 0) {
        return nullptr;
    }
    const Box bounds = boundsOfShape(shape);
    const bool isOnTheLeft = bounds.center().x < 0;
    const Shape profile = isOnTheLeft ? transformedShape(shape, Transform::mirroring({1, 0, 0}), context) : shape;
    const double sides = std::ceil(call.sides(std::max(bounds.max.x, -bounds.min.x)) * std::abs(degrees) / 360);
    // Unless it says otherwise, a whole turn starts on -x.
    const double start =
        call.number("start", degrees == 360 ? 180 : 0) + std::min(degrees, 0.0) + (isOnTheLeft ? 180 : 0);
    if (!std::isfinite(start)) {
        throw Error("'start' must be finite.");
    }
    return placedAt(
        csgNode("revolve", {{"profile", loopsOf(profile)}, {"sides", sides}, {"degrees", std::abs(degrees)}}), Vec3(0),
        {0, 0, std::fmod(start, 360)});
}

Shape csgOffset(const CsgCall& call, const Shape& shape, const Context& context) {
    constexpr double noMiterLimit = 1e6;
    if (const double radius = call.number("r", 0); radius != 0) {
        return offsetShape(shape, radius, {Joint::Kind::Round, circleSides(call, std::abs(radius))}, context);
    }
    const Joint joint{.kind = call.flag("chamfer") ? Joint::Kind::Chamfered : Joint::Kind::Mitered,
                      .miterLimit = noMiterLimit};
    return offsetShape(shape, call.number("delta", 0), joint, context);
}

Transform csgMatrix(const CsgCall& call) {
    constexpr double rounding = 4e-6;
    const Value::List& rows = call.list("");
    Transform map;
    for (int row = 0; row < 3; ++row) {
        for (int column = 0; column < 4; ++column) {
            if (rows.size() < 3 || !rows[row].isList() || rows[row].list().size() != 4 ||
                !rows[row].list()[column].isNumber()) {
                throw Error("Its matrix must have rows of four numbers.");
            }
            (column < 3 ? map.linear[column] : map.shift)[row] = rows[row].list()[column].number();
        }
    }
    const glm::dmat3 excess = (glm::transpose(map.linear) * map.linear) - glm::dmat3(1);
    const auto isSmall = [](const Vec3& v) { return std::abs(v.x) + std::abs(v.y) + std::abs(v.z) < rounding; };
    if (!isSmall(excess[0]) || !isSmall(excess[1]) || !isSmall(excess[2]) || map.mirrors()) {
        return map;
    }
    // Of the turns that round to this matrix, one by round angles was most likely meant.
    Placement turn = Placement().changedTo({map.linear});
    for (int axis = 0; axis < 3; ++axis) {
        const double round = std::round(turn.rotation[axis] * 100) / 100;
        if (glm::radians(std::abs(round - turn.rotation[axis])) < rounding / 2) {
            turn.rotation[axis] = round + 0.0;
        }
    }
    return {turn.transform().linear, map.shift};
}

}  // namespace pinion
