#include <optional>

#include "app/cli/subcommands/subcommands.h"
#include "app/document/part_colors.h"
#include "app/document/storage/solid_files.h"
#include "modeler/formats/files.h"
#include "modeler/surface/face_tree.h"
#include "render/drawing/occult.h"
#include "render/drawing/svg.h"
#include "render/gl/headless.h"
#include "render/png/png.h"

namespace pinion {
namespace {

constexpr int longestPictureSide = 8192;
constexpr int mostPicturePixels = 7680 * 4320;

struct RenderRequest {
    std::vector<std::string> files;
    std::string output;
    glm::ivec2 size{1280, 800};
    std::optional<Vec3> eye;
    std::optional<Vec3> target;
    Style style = Style::ShadedWithEdges;
    bool light = false;
    bool orthographic = false;
    bool noCulling = false;
    bool stats = false;
    bool hiddenEdges = false;

    /// True for an SVG file.
    bool isDrawing() const { return CLI::detail::to_lower(output).ends_with(".svg"); }
};

std::vector<LoadedPart> partsOfFiles(const RenderRequest& request, const Context& context) {
    std::vector<LoadedPart> parts;
    for (const std::string& file : request.files) {
        const std::vector<LoadedPart> loaded = loadParts(file, context);
        if (std::ranges::all_of(loaded, &Body::empty, &LoadedPart::body)) {
            context.warn(fmt::format("{}: There is nothing in it to draw.", file));
        }
        parts.insert(parts.end(), loaded.begin(), loaded.end());
    }
    return parts;
}

Scene sceneOfFiles(const RenderRequest& request, const Context& context) {
    Scene scene{.colors = request.light ? SceneColors::light() : SceneColors::dark(), .style = request.style};
    for (const LoadedPart& part : partsOfFiles(request, context)) {
        const Color usual = partColors.at(scene.items.size() % partColors.size());
        scene.items.push_back({.id = scene.items.size() + 1,
                               .mesh = std::make_shared<const DrawMesh>(drawMeshOf(part.body, context)),
                               .placement = part.placement,
                               .color = part.color.isSet() ? part.color : usual});
    }
    return scene;
}

Camera cameraFor(const RenderRequest& request, const Box& bounds, double pixelRatio) {
    Camera camera;
    camera.resize(Vec2(request.size) / pixelRatio);
    camera.setOrthographic(request.orthographic);
    camera.frame(bounds);
    const Vec3 target = request.target.value_or(camera.target());
    if (request.eye) {
        camera.lookAt(*request.eye, target);
    } else {
        Viewpoint viewpoint = camera.viewpoint();
        viewpoint.target = target;
        camera.setViewpoint(viewpoint);
    }
    return camera;
}

void drawFiles(const RenderRequest& request, const Context& context) {
    std::vector<Subject> subjects;
    Box bounds;
    for (const LoadedPart& part : partsOfFiles(request, context)) {
        subjects.push_back({part.name, part.body, part.placement});
        bounds.add(movedBounds(boundsOf(part.body), part.placement));
    }
    writeFile(request.output, svgOf(occult(subjects, cameraFor(request, bounds, 1), {request.hiddenEdges}, context)));
}

void renderFiles(const RenderRequest& request, Terminal& terminal) {
    const Context& context = terminal.context();
    if (request.isDrawing()) {
        drawFiles(request, context);
        return;
    }
    if (!CLI::detail::to_lower(request.output).ends_with(".png")) {
        throw Error("{}: A picture's name must end in .png or .svg.", request.output);
    }
    // Without OpenGL this fails at once, before any long work.
    const HeadlessContext openGl;
    Renderer renderer;
    const Scene scene = sceneOfFiles(request, context);
    // As on a dense screen, a large picture has wider lines, and so looks the same when it is shown smaller.
    constexpr double plainSide = 1080;
    const double pixelRatio = std::max(1.0, std::min(request.size.x, request.size.y) / plainSide);
    const Image image = renderImage(renderer, scene, cameraFor(request, scene.bounds(), pixelRatio),
                                    {.pixelRatio = pixelRatio, .culling = !request.noCulling});
    writeFile(request.output, pngOf(toQImage(image)));
    if (const CullingStats& stats = image.stats; request.stats) {
        terminal.printLine(
            fmt::format(R"({{"triangles": {}, "trianglesDrawn": {}, "cellsVisited": {}, "inequalities": {}}})",
                        stats.triangles, stats.trianglesDrawn, stats.cellsVisited, stats.inequalities));
    }
}

glm::ivec2 parsedSize(const std::string& text) {
    const auto [width, height] =
        parsedNumbers<int, 2>("--size", CLI::detail::to_lower(text), 'x', "a width and a height, such as 1280x800");
    if (std::min(width, height) < 1 || std::max(width, height) > longestPictureSide ||
        width * height > mostPicturePixels) {
        throw CLI::ValidationError("--size", fmt::format("Each side must be from 1 to {} pixels, and the picture no "
                                                         "larger than 7680x4320 in all, but found '{}'.",
                                                         longestPictureSide, text));
    }
    return {width, height};
}

void addPoint(CLI::App& command, const std::string& flag, std::optional<Vec3>& point, const std::string& help) {
    const auto take = [flag, &point](const std::string& text) {
        const auto [x, y, z] = parsedNumbers<double, 3>(flag, text, ',', "three numbers, X,Y,Z");
        if (!isWithinLimit({x, y, z})) {
            throw CLI::ValidationError(flag,
                                       fmt::format("Coordinates must be finite, and at most {}.", coordinateLimit));
        }
        point = Vec3(x, y, z);
    };
    command.add_option_function<std::string>(flag, take, help)->type_name("X,Y,Z");
}

void checkRenderRequest(const RenderRequest& request, const CLI::App& command) {
    for (const char* flag : {"--style", "--theme", "--no-culling", "--stats"}) {
        if (request.isDrawing() && command.count(flag) > 0) {
            throw CLI::ValidationError(flag, "This is for .png pictures, not for drawings.");
        }
    }
    if (request.hiddenEdges && !request.isDrawing()) {
        throw CLI::ValidationError("--hidden-edges", "This is for .svg drawings.");
    }
    if (request.eye && request.eye == request.target) {
        throw CLI::ValidationError("--eye and --target are the same point.");
    }
}

}  // namespace

void addRender(CLI::App& app) {
    const auto request = std::make_shared<RenderRequest>();
    CLI::App& command = addSubcommand(
        app, "render", "Draws a picture of the files, as the window would.",
        {{"Make a thumbnail", "render part.stl -o part.png --size 400x300"},
         {"Draw it from the front", "render part.stl -o front.svg --eye 0,-500,0 --target 0,0,0 --orthographic"}});
    command.add_option("FILE", request->files, "The files to draw")->required();
    command.add_option("-o,--output", request->output, "A .png picture, or an .svg drawing")
        ->type_name("OUT")
        ->required();
    const auto takeSize = [request](const std::string& text) { request->size = parsedSize(text); };
    command.add_option_function<std::string>("--size", takeSize, "In pixels; 1280x800 by default")->type_name("WxH");
    addPoint(command, "--eye", request->eye, "Where to look from; by default, far enough to see everything");
    addPoint(command, "--target", request->target, "What to look at; by default, the middle of everything");
    command.add_flag("--orthographic", request->orthographic, "Draw without perspective");
    addChoice(command, "--style", {"shaded", "x-ray", "wireframe", "hidden-line"}, "Shaded by default",
              [request](std::size_t chosen) {
                  request->style =
                      std::array{Style::ShadedWithEdges, Style::XRay, Style::Wireframe, Style::HiddenLine}.at(chosen);
              });
    addChoice(command, "--theme", {"dark", "light"}, "Dark by default",
              [request](std::size_t chosen) { request->light = chosen == 1; });
    command.add_flag("--no-culling", request->noCulling, "Draw what is out of view too, which gives the same picture");
    command.add_flag("--stats", request->stats, "Print the counts of the work done, as one JSON object");
    command.add_flag("--hidden-edges", request->hiddenEdges, "In a drawing, add the hidden edges, dashed");
    command.callback([request, &command] {
        checkRenderRequest(*request, command);
        onTerminal(std::bind_front(renderFiles, *request));
    });
}

}  // namespace pinion
