#include "app/operations/common.h"
#include "app/operations/outlines.h"
#include "app/outlines/lettering.h"
#include "modeler/editing/round.h"
#include "modeler/geometry/angle.h"
#include "modeler/planar/offset_shape.h"
#include "modeler/planar/overlay_shapes.h"
#include "modeler/planar/plain_shapes.h"
#include "modeler/shapes/loft.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/topology/edits.h"

// Solids that are raised or turned from outlines.
namespace pinion {
namespace {

Parameter heightParameter(double usual) {
    return sizeParameter("height", "Height", usual);
}

Parameter outlineOffsetParameter() {
    return omissible({"offset", "Offset", ParameterKind::Length, 0});
}

Parameter wallParameter() {
    return omissible(sizeParameter("wall", "Wall (0: solid)", 0));
}

/// Beside a drawing's width or a letter's size, "Height" would mislead.
Parameter thicknessParameter() {
    return sizeParameter("height", "Thickness", 2);
}

Parameter sunkParameter() {
    return omissible({"sunk", "Below its base", ParameterKind::Flag, false});
}

Shape withArea(Shape shape, std::string_view what) {
    if (shape.empty()) {
        throw Error("{} encloses no area.", what);
    }
    return shape;
}

/// The prism on the shape, after the arguments "offset", "wall" and "sunk", where there are such. A wall stands outside
/// it.
Body raised(const Shape& given, const Arguments& args, const Context& context) {
    const double distance = args["offset"].number();
    Shape shape = offsetShape(given, distance, {}, context);
    if (shape.empty()) {
        throw Error("An offset of {} leaves nothing of the outline.", distance);
    }
    if (const Value& wall = args["wall"]; wall.isNumber() && wall.number() > 0) {
        shape = differenceOfShapes(std::array{offsetShape(shape, wall.number(), {}, context), shape}, context);
    }
    const double height = args["height"].number();
    const Body prism = makePrism(withArea(shape, "The wall"), height);
    return args["sunk"] == Value(true) ? transformed(prism, Transform::translation({0, 0, -height})) : prism;
}

Value starOutline(int tips, double inner, double outer) {
    Value::List points;
    for (int k = 0; k < 2 * tips; ++k) {
        const Vec2 way = directionAt(k, 2 * tips);
        points.emplace_back((glm::round((k % 2 == 0 ? outer : inner) * 100.0 * Vec2(-way.y, way.x)) / 100.0) + 0.0);
    }
    return points;
}

Operation prismOperation() {
    const Value::List bracket{Vec2(0, 0), Vec2(20, 0), Vec2(20, 6), Vec2(6, 6), Vec2(6, 20), Vec2(0, 20)};
    return {
        .id = "prism",
        .title = "Prism",
        .menu = "Add",
        .description = "An outline, which may have holes, raised from the ground.",
        .call = CallStyle::Options,
        .parameters = {{"outline", "Outline", ParameterKind::Outline, bracket},
                       omissible({"holes", "Holes", ParameterKind::Outlines, Value::List()}),
                       heightParameter(10),
                       outlineOffsetParameter(),
                       wallParameter(),
                       cornerRadiusParameter(),
                       segmentsParameter(8)},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            std::vector shapes{withArea(shapeIn(args["outline"], context), "A prism's outline")};
            for (const Value& hole : args["holes"].list()) {
                shapes.push_back(shapeIn(hole, context));
            }
            const Shape shape = shapes.size() == 1 ? shapes.front() : differenceOfShapes(shapes, context);
            return withRoundCorners(raised(withArea(shape, "A prism's outline, less its holes,"), args, context),
                                    args["cornerRadius"].number(), args["segments"].count(), context);
        },
    };
}

Operation twistedPrismOperation() {
    return {
        .id = "twistedPrism",
        .title = "Twisted Prism",
        .menu = "Add",
        .description = "An outline that turns, and may taper, as it rises.",
        .aliases = "spiral helix taper loft",
        .call = CallStyle::Options,
        .parameters = {{"outline", "Outline", ParameterKind::Outline, starOutline(4, 6, 10)},
                       heightParameter(30),
                       {"degrees", "Twist", ParameterKind::Angle, 90},
                       omissible({"topScale", "Top scale", ParameterKind::PlaneFactors, Vec2(1), {.min = 0}}),
                       omissible({"slices", "Slices", ParameterKind::Count, 16, {1, mostSides}})},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return makeTwistedPrism(
                withArea(shapeIn(args["outline"], context), "A prism's outline"), args["height"].number(),
                {args["degrees"].number(), args["topScale"].pair(), args["slices"].count()}, context);
        },
    };
}

Operation revolveOperation() {
    const Value::List bush{Vec2(4, 0), Vec2(12, 0), Vec2(12, 3), Vec2(7, 3), Vec2(7, 16), Vec2(4, 16)};
    return {
        .id = "revolve",
        .title = "Revolution",
        .menu = "Add",
        .description = "A profile of (radius, height) points, turned about the z axis.",
        .call = CallStyle::Options,
        .parameters = {{"profile", "Profile", ParameterKind::Outline, bush},
                       omissible({"sides", "Sides", ParameterKind::Count, 32, {1, mostSides}}),
                       omissible({"degrees", "Angle", ParameterKind::Angle, 360, {0, 360}})},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return revolveShape(withArea(shapeIn(args["profile"], context), "A revolution's profile"),
                                args["sides"].count(), args["degrees"].number(), context);
        },
    };
}

Operation artworkOperation() {
    return {
        .id = "artwork",
        .title = "SVG Outline",
        .menu = "Add",
        .description = "A drawing's outline, scaled to a width and raised from the ground.",
        .aliases = "logo artwork vector Inkscape cookie cutter",
        .call = CallStyle::Options,
        .parameters = {{"outline", "", ParameterKind::Outline, starOutline(5, 4, 10)},
                       sizeParameter("width", "Width", 20),
                       thicknessParameter(),
                       sunkParameter(),
                       outlineOffsetParameter(),
                       wallParameter()},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            const Shape shape = withArea(shapeIn(args["outline"], context), "The drawing");
            const double factor = args["width"].number() / boundsOfShape(shape).size().x;
            return raised(withArea(transformedShape(shape, {glm::dmat3(factor)}, context), "A drawing without width"),
                          args, context);
        },
    };
}

std::vector<Parameter> letteringParameters() {
    return {{"string", "Text", ParameterKind::Text, "Text"},
            omissible({"font", "Font", ParameterKind::Font, defaultFontFamily}),
            omissible({"bold", "Bold", ParameterKind::Flag, false}),
            omissible({"italic", "Italic", ParameterKind::Flag, false}),
            omissible({"centered", "Centred", ParameterKind::Flag, false}),
            sizeParameter("size", "Letter size", 10)};
}

Shape letteredShape(const Arguments& args, const Context& context) {
    const bool centered = args["centered"].flag();
    const Shape shape = shapeOfLettering({.text = args["string"].text(),
                                          .family = args["font"].text(),
                                          .bold = args["bold"].flag(),
                                          .italic = args["italic"].flag(),
                                          .size = args["size"].number(),
                                          .anchor = centered ? 0.5 : 0},
                                         context);
    return centered && !shape.empty()
               ? transformedShape(shape, Transform::translation(-boundsOfShape(shape).center()), context)
               : shape;
}

Operation textOperation() {
    std::vector<Parameter> parameters = letteringParameters();
    parameters.insert(parameters.end(), {thicknessParameter(), sunkParameter(), outlineOffsetParameter()});
    return {
        .id = "text",
        .title = "Text",
        .menu = "Add",
        .description = "Letters that stand on the ground. Their size is the height of a capital.",
        .aliases = "letters label name font",
        .call = CallStyle::Options,
        .parameters = std::move(parameters),
        .compute = [](const Arguments& args, const Context& context) -> Value {
            const Shape shape = letteredShape(args, context);
            if (shape.empty()) {
                throw Error("A text needs at least one letter, and a size above 0.");
            }
            return raised(shape, args, context);
        },
    };
}

Operation textOutlineOperation() {
    return {
        .id = "textOutline",
        .description = "The outline of letters. Their size is the height of a capital.",
        .call = CallStyle::Options,
        .parameters = letteringParameters(),
        .gives = "Outline",
        .compute = [](const Arguments& args, const Context& context) -> Value { return letteredShape(args, context); },
    };
}

}  // namespace

std::vector<Operation> extrusionOperations() {
    return {prismOperation(), twistedPrismOperation(), revolveOperation(),
            textOperation(),  textOutlineOperation(),  artworkOperation()};
}

}  // namespace pinion
