#include "app/document/storage/designs.h"

#include "app/document/openscad/csg_design.h"
#include "app/document/openscad/csg_syntax.h"
#include "app/document/part_colors.h"
#include "app/document/storage/document_format.h"
#include "app/operations/registry.h"
#include "app/outlines/svg_outline.h"
#include "modeler/formats/named_file.h"
#include "modeler/planar/plain_shapes.h"

namespace pinion {
namespace {

Document readOwnDocument(const std::filesystem::path& path, const Context& context) {
    return readDocument(path, context).document;
}

Document readCsgDocument(const std::filesystem::path& path, const Context& context) {
    return readNamingFile(path, largestCsgBytes, context, [&](std::string_view bytes, const Context& named) {
        return documentOfCsg(bytes, path, named);
    });
}

Document refuseOpenscadProgram(const std::filesystem::path& path, const Context& /*context*/) {
    throw Error("{} is a program for OpenSCAD. There, choose File > Export > Export as CSG, and open that file.",
                path.filename().string());
}

Document readSvgDocument(const std::filesystem::path& path, const Context& context) {
    const Operation& artwork = operationNamed("artwork");
    Recipe recipe{.operation = &artwork, .arguments = defaultArguments(artwork.parameters)};
    recipe.arguments.setAll(artworkIn(path, context));
    Document document;
    document.add(share({.id = 1, .name = path.stem().string(), .color = partColors.front(), .recipe = recipe}));
    return document;
}

Shape drawnShapeIn(const std::filesystem::path& path, const Context& context) {
    Shape shape = loadSvgShape(path, {}, context);
    if (shape.empty()) {
        throw Error("{} holds no shape that can be seen.", path.string());
    }
    return shape;
}

}  // namespace

std::span<const DesignFormat> designFormats() {
    static constexpr std::array all{DesignFormat{documentExtension, readOwnDocument},
                                    DesignFormat{".csg", readCsgDocument}, DesignFormat{".scad", refuseOpenscadProgram},
                                    DesignFormat{".svg", readSvgDocument}};
    return all;
}

const DesignFormat* designFormatOf(const std::filesystem::path& path) {
    const std::string extension = path.extension().string();
    const std::span<const DesignFormat> all = designFormats();
    const auto found = std::ranges::find_if(
        all, [&](const DesignFormat& format) { return matchesKeyword(extension, format.extension); });
    return found == all.end() ? nullptr : &*found;
}

Arguments artworkIn(const std::filesystem::path& path, const Context& context) {
    const Shape drawn = drawnShapeIn(path, context);
    const Shape centered = transformedShape(drawn, Transform::translation(-boundsOfShape(drawn).center()), context);
    const double width = boundsOfShape(centered).size().x;
    return {{"outline", loopsOf(centered)}, {"width", tidied(width, 16 * width)}};
}

const Operation& loadOutlineOperation() {
    static const Operation load{
        .id = "loadOutline",
        .description = "Reads an SVG file as an outline, in millimetres from the page's lower left corner.",
        .parameters = {{"path", "File", ParameterKind::Text}},
        .gives = "Outline",
        .compute = [](const Arguments& args, const Context& context) -> Value {
            return drawnShapeIn(args["path"].text(), context);
        },
    };
    return load;
}

}  // namespace pinion
