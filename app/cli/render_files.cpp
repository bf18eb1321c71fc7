#include "app/cli/render_files.h"

#include "app/commands/new_part.h"
#include "app/operations/registry.h"
#include "modeler/formats/files.h"
#include "render/gl/headless.h"
#include "render/png/png.h"

namespace pinion {
namespace {

Scene sceneOfFiles(const RenderRequest& request, const Context& context) {
    Scene scene{.colors = request.light ? SceneColors::light() : SceneColors::dark(), .style = request.style};
    for (const std::string& file : request.files) {
        const Body body = run(operationNamed("load"), {{"path", file}}, context).body();
        if (body.empty()) {
            context.warn(fmt::format("{}: There is nothing in it to draw.", file));
        }
        scene.items.push_back({.id = scene.items.size() + 1,
                               .mesh = std::make_shared<const DrawMesh>(drawMeshOf(body, context)),
                               .color = partColors.at(scene.items.size() % partColors.size())});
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

}  // namespace

std::string renderFiles(const RenderRequest& request, const Context& context) {
    if (!QString::fromStdString(request.output).endsWith(".png", Qt::CaseInsensitive)) {
        throw Error("{}: A picture's name must end in .png.", request.output);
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
