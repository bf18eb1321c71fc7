#include "modeler/topology/euler.h"

#include "app/operations/common.h"
#include "app/operations/elements.h"

/// The Euler operators as values to values. Each edits a copy, and gives a record of it, as `body`, and of what the
/// operator returned. A kill returns `undo`, the options of its inverse.
namespace pinion {
namespace {

using Members = Value::Record;

// Parts of arguments

Side sideNamed(char letter) {
    if (letter != 'P' && letter != 'N') {
        throw Error(R"(A side is "P" or "N".)");
    }
    return letter == 'P' ? Side::P : Side::N;
}

Side sideOf(const Value& letter) {
    return sideNamed(letter.text().size() == 1 ? letter.text().front() : '?');
}

std::string letterOf(Side side) {
    return side == Side::P ? "P" : "N";
}

std::optional<Color> colorOf(const Value& value) {
    return value.isNothing() ? std::nullopt : std::optional(value.color());
}

Value colorValue(const std::optional<Color>& color) {
    return color ? Value(Value::List{color->red, color->green, color->blue, color->alpha}) : Value();
}

Bridge bridgeOf(const Body& body, const Arguments& args) {
    return {cornerIn(body, args["from"]), cornerIn(body, args["to"]), sideOf(args["side"])};
}

// Results

Members made(Corner corner) {
    return {{"corner", idValue(corner)}};
}

Members undoneBy(Members options) {
    return {{"undo", std::move(options)}};
}

Members undoneBy(const VertexSplit& split) {
    return undoneBy({{"moved", idValue(split.moved)},
                     {"stays", idValue(split.stays)},
                     {"position", split.position},
                     {"side", letterOf(split.side)}});
}

Members undoneBy(const Bridge& bridge) {
    return undoneBy({{"from", idValue(bridge.from)}, {"to", idValue(bridge.to)}, {"side", letterOf(bridge.side)}});
}

// The operators

Members applyMkbfv(Body& body, const Arguments& args) {
    return made(mkbfv(body, args["position"].vector()));
}

Members applyKlbfev(Body& body, const Arguments& args) {
    return {{"shell", klbfev(body, faceIn(body, args["face"]))}};
}

void applyMkcopy(Body& body, const Arguments& args) {
    mkcopy(body, args["source"].body());
}

Members applyMkev(Body& body, const Arguments& args) {
    return made(mkev(body, cornerIn(body, args["corner"]), args["position"].vector()));
}

Members applyEsplit(Body& body, const Arguments& args) {
    return made(esplit(body, cornerIn(body, args["corner"]), args["position"].vector()));
}

Members applyVsplit(Body& body, const Arguments& args) {
    return made(vsplit(body, {cornerIn(body, args["moved"]), cornerIn(body, args["stays"]), args["position"].vector(),
                              sideOf(args["side"])}));
}

Members applyKlev(Body& body, const Arguments& args) {
    return undoneBy(klev(body, cornerIn(body, args["corner"])));
}

Members applyKlve(Body& body, const Arguments& args) {
    return undoneBy(klve(body, cornerIn(body, args["corner"])));
}

Members applyMkfe(Body& body, const Arguments& args) {
    const Bridge ends = bridgeOf(body, args);
    const auto rings = itemsOf(args["rings"], [&](const Value& id) { return loopIn(body, id); });
    return made(mkfe(body, {ends.from, ends.to, ends.side, colorOf(args["color"]), rings}));
}

Members applyKlfe(Body& body, const Arguments& args) {
    const Chord chord = klfe(body, cornerIn(body, args["corner"]));
    return undoneBy({{"from", idValue(chord.from)},
                     {"to", idValue(chord.to)},
                     {"side", letterOf(chord.side)},
                     {"color", colorValue(chord.color)},
                     {"rings", idValues(chord.rings)}});
}

Members applyMekr(Body& body, const Arguments& args) {
    return made(mekr(body, bridgeOf(body, args)));
}

Members applyKemr(Body& body, const Arguments& args) {
    return undoneBy(kemr(body, cornerIn(body, args["corner"])));
}

Members applyMfkrh(Body& body, const Arguments& args) {
    return {{"face", idValue(mfkrh(body, {loopIn(body, args["ring"]), colorOf(args["color"])}))}};
}

Members applyKfmrh(Body& body, const Arguments& args) {
    const RingFace ringFace = kfmrh(body, faceIn(body, args["face"]), faceIn(body, args["host"]));
    return undoneBy({{"ring", idValue(ringFace.ring)}, {"color", colorValue(ringFace.color)}});
}

Members applyGlue(Body& body, const Arguments& args) {
    const Seam seam = glue(body, FacePair{cornerIn(body, args["first"]), cornerIn(body, args["second"])});
    std::string sides;
    for (const Side side : seam.sides) {
        sides += letterOf(side);
    }
    return undoneBy({{"path", idValues(seam.path)},
                     {"positions", Value::List(seam.positions.begin(), seam.positions.end())},
                     {"sides", sides},
                     {"firstColor", colorValue(seam.firstColor)},
                     {"secondColor", colorValue(seam.secondColor)}});
}

Members applyUnglue(Body& body, const Arguments& args) {
    Seam seam{.path = itemsOf(args["path"], [&](const Value& id) { return cornerIn(body, id); }),
              .positions = itemsOf(args["positions"], &Value::vector),
              .firstColor = colorOf(args["firstColor"]),
              .secondColor = colorOf(args["secondColor"])};
    std::ranges::transform(args["sides"].text(), std::back_inserter(seam.sides), sideNamed);
    const FacePair faces = unglue(body, seam);
    return {{"first", idValue(faces.first)}, {"second", idValue(faces.second)}};
}

Members applyGluee(Body& body, const Arguments& args) {
    return made(glue(body, bridgeOf(body, args)));
}

Members applyUngluee(Body& body, const Arguments& args) {
    return undoneBy(unglue(body, cornerIn(body, args["corner"]), colorOf(args["color"])).bridge);
}

void applyEvert(Body& body, const Arguments& /*args*/) {
    evert(body);
}

void applyInvert(Body& body, const Arguments& args) {
    invert(body, edgeIn(body, args["edge"]));
}

// Declarations

/// If `Apply` returns nothing, the result is the body alone.
template <auto Apply>
Value onACopy(const Arguments& args, const Context& /*context*/) {
    Body body = bodyOf(args);
    if constexpr (std::is_void_v<decltype(Apply(body, args))>) {
        Apply(body, args);
        return body;
    } else {
        Members members = Apply(body, args);
        members.emplace(members.begin(), "body", std::move(body));
        return members;
    }
}

Operation eulerOperator(std::string id, const char* gives, std::string description,
                        decltype(Operation::compute) compute, std::vector<Parameter> parameters,
                        CallStyle call = CallStyle::Positional) {
    parameters.insert(parameters.begin(), bodyParameter());
    return {.id = std::move(id),
            .description = std::move(description),
            .call = call,
            .parameters = std::move(parameters),
            .gives = gives,
            .compute = compute};
}

Parameter sideParameter(Side usual) {
    return omissible({.name = "side", .kind = ParameterKind::Text, .defaultValue = letterOf(usual)});
}

Parameter colorParameter(std::string name) {
    return omissible({.name = std::move(name), .kind = ParameterKind::Color, .range = {0, 255}});
}

Parameter emptyByDefault(Parameter parameter) {
    parameter.defaultValue = parameter.kind == ParameterKind::Text ? Value("") : Value(Value::List());
    return omissible(std::move(parameter));
}

}  // namespace

std::vector<Operation> eulerOperations() {
    constexpr CallStyle options = CallStyle::Options;
    constexpr const char* makes = "{ body: Body; corner: number }";
    constexpr const char* kills = "{ body: Body; undo: any }";
    const Parameter position{.name = "position", .kind = ParameterKind::Vector};
    const Parameter corner = idParameter("corner");
    const Parameter from = idParameter("from");
    const Parameter to = idParameter("to");
    return {
        {.id = "emptyBody",
         .description = "A body without shells.",
         .compute = [](const Arguments&, const Context&) -> Value { return Body(); }},
        eulerOperator("mkbfv", makes, "Makes a shell of one face and one vertex.", onACopy<applyMkbfv>, {position}),
        eulerOperator("klbfev", "{ body: Body; shell: Body }", "Kills the shell of a face.", onACopy<applyKlbfev>,
                      {idParameter("face")}),
        eulerOperator("mkcopy", "Body", "Adds another body's shells.", onACopy<applyMkcopy>, {bodyParameter("source")}),
        eulerOperator("mkev", makes, "Makes a spur in a corner.", onACopy<applyMkev>, {corner, position}),
        eulerOperator("esplit", makes, "Puts a vertex in an edge.", onACopy<applyEsplit>, {corner, position}),
        eulerOperator("vsplit", makes, "Moves a fan of corners to a new vertex.", onACopy<applyVsplit>,
                      {omissible(idParameter("moved")), omissible(idParameter("stays")), position,
                       sideParameter(VertexSplit().side)},
                      options),
        eulerOperator("klev", kills, "Kills a vertex of one or two edges, and an edge.", onACopy<applyKlev>, {corner}),
        eulerOperator("klve", kills, "Collapses an edge.", onACopy<applyKlve>, {corner}),
        eulerOperator("mkfe", makes, "Makes an edge across a loop, and a face.", onACopy<applyMkfe>,
                      {from, to, sideParameter(Chord().side), colorParameter("color"),
                       emptyByDefault(idParameter("rings", ParameterKind::Ids))},
                      options),
        eulerOperator("klfe", kills, "Kills an edge and a face.", onACopy<applyKlfe>, {corner}),
        eulerOperator("mekr", makes, "Makes an edge, and kills a ring.", onACopy<applyMekr>,
                      {from, to, sideParameter(Bridge().side)}, options),
        eulerOperator("kemr", kills, "Kills an edge, and makes a ring.", onACopy<applyKemr>, {corner}),
        eulerOperator("mfkrh", "{ body: Body; face: number }", "Makes a face of a ring.", onACopy<applyMfkrh>,
                      {idParameter("ring"), colorParameter("color")}, options),
        eulerOperator("kfmrh", kills, "Makes a face a ring of another.", onACopy<applyKfmrh>,
                      {idParameter("face"), idParameter("host")}),
        eulerOperator("glue", kills, "Joins two faces edge to edge.", onACopy<applyGlue>,
                      {idParameter("first"), idParameter("second")}),
        eulerOperator("unglue", "{ body: Body; first: number; second: number }",
                      "Parts the surface along a closed path.", onACopy<applyUnglue>,
                      {idParameter("path", ParameterKind::Ids),
                       emptyByDefault({.name = "positions", .kind = ParameterKind::Points}),
                       emptyByDefault({.name = "sides", .kind = ParameterKind::Text}), colorParameter("firstColor"),
                       colorParameter("secondColor")},
                      options),
        eulerOperator("gluee", makes, "Joins two faces by a wasp edge.", onACopy<applyGluee>,
                      {from, to, sideParameter(Bridge().side)}, options),
        eulerOperator("ungluee", kills, "Removes a wasp edge.", onACopy<applyUngluee>,
                      {corner, colorParameter("color")}),
        eulerOperator("evert", "Body", "Swaps inside and outside.", onACopy<applyEvert>, {}),
        eulerOperator("invert", "Body", "Swaps the two sides of an edge.", onACopy<applyInvert>, {idParameter("edge")}),
    };
}

}  // namespace pinion
