#include "app/operations/outlines.h"

#include "app/operations/common.h"
#include "modeler/planar/offset_shape.h"
#include "modeler/planar/overlay_shapes.h"
#include "modeler/planar/plain_shapes.h"

namespace pinion {
namespace {

Rows<Vec2> loopsIn(const Value& value) {
    Rows<Vec2> loops;
    if (nestingOf(value) < 3) {
        loops.addRow(itemsOf(value, &Value::pair));
        return loops;
    }
    for (const Value& loop : value.list()) {
        loops.addRow(itemsOf(loop, &Value::pair));
    }
    return loops;
}

Parameter outlineParameter(std::string name = "outline") {
    return {std::move(name), "Outline", ParameterKind::Outline};
}

template <Shape (*Combine)(std::span<const Shape>, const Context&)>
Operation onAllOutlines(const char* id, const char* description) {
    return {
        .id = id,
        .description = description,
        .parameters = {{"outlines", "Outlines", ParameterKind::Shapes}},
        .gives = "Outline",
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return Combine(itemsOf(args["outlines"], [](const Value& item) { return item.shape(); }), context);
        },
    };
}

template <Transform (*MapOf)(const Value&)>
Operation onMovedOutline(const char* id, const char* description, Parameter by) {
    return {
        .id = id,
        .description = description,
        .call = CallStyle::Method,
        .parameters = {outlineParameter(), std::move(by)},
        .gives = "Outline",
        .compute = [](const Arguments& args, const Context& context) -> Value {
            const auto isAmount = [](const auto& entry) { return entry.first != "outline"; };
            const Value& amount = std::ranges::find_if(args.entries(), isAmount)->second;
            return transformedShape(args["outline"].shape(), MapOf(amount), context);
        },
    };
}

Transform planeShift(const Value& offset) {
    return Transform::translation({offset.pair(), 0});
}

Transform planeTurn(const Value& degrees) {
    return Transform::rotation({0, 0, 1}, degrees.number());
}

Transform planeScaling(const Value& factors) {
    return Transform::scaling({factors.pair(), 1});
}

Transform planeMirroring(const Value& normal) {
    return Transform::mirroring({normal.pair(), 0});
}

Operation combineOutlinesOperation() {
    return {
        .id = "combine",
        .description = "Makes all five combinations of two outlines in one pass.",
        .parameters = {outlineParameter("a"), outlineParameter("b")},
        .results = combinationNames(),
        .gives = "Outline",
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return combinationsRecord(combineShapes(args["a"].shape(), shapeIn(args["b"], context), context));
        },
    };
}

Operation offsetOutlineOperation() {
    return {
        .id = "offset",
        .description = "Moves every side outward, or inward. Corners are mitred, or with `sides` go round a circle.",
        .parameters = {outlineParameter(),
                       {"distance", "Distance", ParameterKind::Length},
                       omissible({"sides", "Sides", ParameterKind::Count, {}, {3, mostSides}})},
        .gives = "Outline",
        .compute = [](const Arguments& args, const Context& context) -> Value {
            const Joint joint = args["sides"].isNothing() ? Joint() : Joint{Joint::Kind::Round, args["sides"].count()};
            return offsetShape(args["outline"].shape(), args["distance"].number(), joint, context);
        },
    };
}

Operation outlineInfoOperation() {
    return {
        .id = "info",
        .description = "Gives an outline's area, perimeter, bounds and loops.",
        .parameters = {outlineParameter()},
        .gives = "{ area: number; perimeter: number; bounds: { min: number[]; max: number[] }; loops: number[][][] }",
        .compute = [](const Arguments& args, const Context&) -> Value {
            const Shape& shape = args["outline"].shape();
            const Box bounds = shape.empty() ? Box{Vec3(0), Vec3(0)} : boundsOfShape(shape);
            return Value::Record{{"area", areaOfShape(shape)},
                                 {"perimeter", perimeterOfShape(shape)},
                                 {"bounds", Value::Record{{"min", Vec2(bounds.min)}, {"max", Vec2(bounds.max)}}},
                                 {"loops", loopsOf(shape)}};
        },
    };
}

}  // namespace

Shape shapeIn(const Value& outline, const Context& context) {
    return outline.isShape() ? outline.shape() : filledShape(loopsIn(outline), Fill::NonZero, context);
}

std::vector<Operation> outlineOperations() {
    return {
        {.id = "outline",
         .description = "The part of the plane within a list of points, or within several, however they cross.",
         .parameters = {outlineParameter("points"), omissible({"evenOdd", "Even-odd", ParameterKind::Flag, false})},
         .gives = "Outline",
         .compute = [](const Arguments& args, const Context& context) -> Value {
             const bool alternates = args["evenOdd"].flag() && !args["points"].isShape();
             return alternates ? filledShape(loopsIn(args["points"]), Fill::EvenOdd, context)
                               : shapeIn(args["points"], context);
         }},
        {.id = "rectangle",
         .description = "An outline from the origin to the opposite corner.",
         .parameters = {{"size", "Size", ParameterKind::PlaneVector, {}, {.min = 0}}},
         .gives = "Outline",
         .compute = [](const Arguments& args, const Context&) -> Value { return makeRectangle(args["size"].pair()); }},
        {.id = "circle",
         .description = "An outline round the origin, with a corner on +x.",
         .call = CallStyle::Options,
         .parameters = {{"radius", "Radius", ParameterKind::Length, {}, {.min = 0}}, sidesParameter()},
         .gives = "Outline",
         .compute = [](const Arguments& args, const Context&) -> Value {
             return makeCircle(args["radius"].number(), args["sides"].count());
         }},
    };
}

std::span<const Operation> outlineOverloads() {
    using enum ParameterKind;
    static const std::vector<Operation> all{
        onAllOutlines<unionOfShapes>("union", "Keeps what lies in any of the outlines."),
        onAllOutlines<intersectionOfShapes>("intersection", "Keeps what lies in all of the outlines."),
        onAllOutlines<differenceOfShapes>("difference", "Keeps what lies in the first outline and in no other."),
        onAllOutlines<xorOfShapes>("xor", "Keeps what lies in an odd number of the outlines."),
        onAllOutlines<hullOfShapes>("hull", "The smallest convex outline that holds them all."),
        combineOutlinesOperation(),
        offsetOutlineOperation(),
        outlineInfoOperation(),
        onMovedOutline<planeShift>("translate", "Moves an outline.", {"offset", "Offset", PlaneVector}),
        onMovedOutline<planeTurn>("rotate", "Turns an outline anticlockwise about the origin.",
                                  {"degrees", "Angle", Angle}),
        onMovedOutline<planeScaling>("scale", "Scales an outline from the origin.",
                                     {"factors", "Factors", PlaneFactors}),
        onMovedOutline<planeMirroring>("mirror", "Mirrors an outline in the line through the origin across `normal`.",
                                       {"normal", "Normal", PlaneVector}),
    };
    return all;
}

const Operation& overloadFor(const Operation& operation, const Value& passed) {
    const Value* first = &passed;
    while (first->isList() && !first->list().empty()) {
        first = &first->list().front();
    }
    const std::span<const Operation> overloads = outlineOverloads();
    const auto found = first->isShape() ? std::ranges::find(overloads, operation.id, &Operation::id) : overloads.end();
    return found == overloads.end() ? operation : *found;
}

}  // namespace pinion
