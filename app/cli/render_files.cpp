#include "app/cli/render_files.h"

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

}  // namespace

bool RenderRequest::isDrawing() const {
    return QString::fromStdString(output).endsWith(".svg", Qt::CaseInsensitive);
}

std::string renderFiles(const RenderRequest& request, const Context& context) {
    if (request.isDrawing()) {
        drawFiles(request, context);
        return {};
    }
    if (!QString::fromStdString(request.output).endsWith(".png", Qt::CaseInsensitive)) {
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
    const CullingStats& stats = image.stats;
    return fmt::format(R"({{"triangles": {}, "trianglesDrawn": {}, "cellsVisited": {}, "inequalities": {}}})",
                       stats.triangles, stats.trianglesDrawn, stats.cellsVisited, stats.inequalities);
}

}  // namespace pinion
