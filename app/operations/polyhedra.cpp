#include "modeler/shapes/polyhedra.h"

#include "app/operations/common.h"

namespace pinion {
namespace {

Operation pyramidOperation() {
    Parameter sides = sidesParameter();
    sides.defaultValue = 4;
    return {
        .id = "pyramid",
        .title = "Pyramid",
        .menu = "Add",
        .description = "A pyramid that stands on the ground.",
        .call = CallStyle::Options,
        .parameters = {sizeParameter("width", "Base edge", 20), sizeParameter("height", "Height", 20), sides},
        .compute = [](const Arguments& args, const Context&) -> Value {
            return makePyramid(args["width"].number(), args["height"].number(), args["sides"].count());
        },
    };
}

template <Body (*Make)(double)>
Operation platonicOperation(const char* id, const char* title, std::string_view faces) {
    return {
        .id = id,
        .title = title,
        .menu = "Add",
        .description = fmt::format("The regular solid of {}, around the origin.", faces),
        .aliases = "Platonic polyhedron",
        .call = CallStyle::Options,
        .parameters = {radiusParameter("radius", "Diameter", 15)},
        .compute = [](const Arguments& args, const Context&) -> Value { return Make(args["radius"].number()); },
    };
}

}  // namespace

std::vector<Operation> polyhedronOperations() {
    return {
        pyramidOperation(),
        platonicOperation<makeTetrahedron>("tetrahedron", "Tetrahedron", "four triangles"),
        platonicOperation<makeOctahedron>("octahedron", "Octahedron", "eight triangles"),
        platonicOperation<makeDodecahedron>("dodecahedron", "Dodecahedron", "twelve pentagons"),
        platonicOperation<makeIcosahedron>("icosahedron", "Icosahedron", "twenty triangles"),
    };
}

}  // namespace pinion
