#include "app/operations/common.h"
#include "app/operations/gear.h"
#include "modeler/editing/round.h"
#include "modeler/shapes/primitives.h"

namespace pinion {
namespace {

/// For shapes whose faces number the square of this.
constexpr double mostSidesBothWays = 2048;

Operation boxOperation() {
    return {
        .id = "box",
        .title = "Box",
        .menu = "Add",
        .description = "A box from the origin to the opposite corner.",
        .aliases = "cube cuboid block",
        .parameters = {{"size", "Size", ParameterKind::Vector, Vec3(20)},
                       cornerRadiusParameter(),
                       segmentsParameter(8)},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return withRoundCorners(makeBox(args["size"].vector()), args["cornerRadius"].number(),
                                    args["segments"].count(), context);
        },
    };
}

Operation cylinderOperation() {
    return {
        .id = "cylinder",
        .title = "Cylinder",
        .menu = "Add",
        .description = "A cylinder that stands on the ground.",
        .call = CallStyle::Options,
        .parameters = {radiusParameter("radius", "Diameter", 5), sizeParameter("height", "Height", 30),
                       sidesParameter()},
        .compute = [](const Arguments& args, const Context&) -> Value {
            return makeCylinder(args["radius"].number(), args["height"].number(), args["sides"].count());
        },
    };
}

Operation coneOperation() {
    return {
        .id = "cone",
        .title = "Cone",
        .menu = "Add",
        .description = "A cone that stands on the ground, pointed or with a flat top.",
        .call = CallStyle::Options,
        .parameters = {radiusParameter("radius", "Diameter", 10),
                       omissible(radiusParameter("topRadius", "Top diameter", 0)),
                       sizeParameter("height", "Height", 20), sidesParameter()},
        .compute = [](const Arguments& args, const Context&) -> Value {
            return makeCone(args["radius"].number(), args["topRadius"].number(), args["height"].number(),
                            args["sides"].count());
        },
    };
}

Operation sphereOperation() {
    return {
        .id = "sphere",
        .title = "Sphere",
        .menu = "Add",
        .description = "A sphere around the origin.",
        .call = CallStyle::Options,
        .parameters = {radiusParameter("radius", "Diameter", 12), sidesParameter(mostSidesBothWays),
                       omissible({"flatPoles", "Flat poles", ParameterKind::Flag, false})},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return (args["flatPoles"].flag() ? makeFlatPoledSphere : makeSphere)(args["radius"].number(),
                                                                                 args["sides"].count(), context);
        },
    };
}

Operation torusOperation() {
    return {
        .id = "torus",
        .title = "Torus",
        .menu = "Add",
        .description = "A ring around the z axis.",
        .call = CallStyle::Options,
        .parameters = {radiusParameter("radius", "Diameter", 12), radiusParameter("tubeRadius", "Tube diameter", 4),
                       sidesParameter(mostSidesBothWays),
                       omissible({"tubeSides", "Tube sides", ParameterKind::Count, 16, {3, mostSidesBothWays}})},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return makeTorus(args["radius"].number(), args["tubeRadius"].number(), args["sides"].count(),
                             args["tubeSides"].count(), context);
        },
    };
}

Operation gearOperation() {
    return {
        .id = "gear",
        .title = "Gear",
        .menu = "Add",
        .description = "An involute spur gear that stands on the ground, with a tooth on +x.",
        .aliases = "pinion cog wheel teeth",
        .call = CallStyle::Options,
        .parameters = {{"teeth", "Teeth", ParameterKind::Count, 20, {Gear::fewestTeeth, Gear::mostTeeth}},
                       sizeParameter("module", "Module", 2),
                       sizeParameter("height", "Thickness", 8),
                       omissible(sizeParameter("bore", "Bore", 0)),
                       omissible({"sides", "Bore sides", ParameterKind::Count, 32, {3, mostSides}}),
                       omissible({"pressureAngle",
                                  "Pressure angle",
                                  ParameterKind::Angle,
                                  20,
                                  {Gear::leastPressureAngle, Gear::mostPressureAngle}}),
                       omissible(sizeParameter("backlash", "Backlash", 0))},
        .compute = [](const Arguments& args, const Context&) -> Value {
            return makeGear(gearAmong(args), args["height"].number(), args["bore"].number(), args["sides"].count());
        },
    };
}

Operation polyhedronOperation() {
    return {
        .id = "polyhedron",
        .description = "A solid from points, and faces that list them anticlockwise.",
        .parameters = {{"points", "Points", ParameterKind::Points},
                       {"faces", "Faces", ParameterKind::Polygons, {}, {0, noIndex - 1}}},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            Mesh mesh;
            mesh.points = itemsOf(args["points"], &Value::vector);
            for (const Value& face : args["faces"].list()) {
                mesh.faces.addRow(itemsOf(face, [](const Value& index) { return static_cast<Index>(index.number()); }));
            }
            MendedBody made = fromMesh(std::move(mesh), context);
            for (const Repair& repair : made.repairs) {
                context.warn(repair.sentence);
            }
            return made;
        },
    };
}

}  // namespace

std::vector<Operation> shapeOperations() {
    return {boxOperation(),   cylinderOperation(), coneOperation(),      sphereOperation(),
            torusOperation(), gearOperation(),     polyhedronOperation()};
}

}  // namespace pinion
