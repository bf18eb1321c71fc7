#include "render/gl/scene_painter.h"

#include <shaders.h>

#include "render/scene/lens.h"

namespace pinion::gl {
namespace {

/// Light enough to tint with in either theme.
constexpr Color highlight = rgb(0x45D6C2);
constexpr double edgeWidth = 1.25;
constexpr double outlineWidth = 2;

DrawLists sheetMesh() {
    DrawLists mesh;
    mesh.vertices = {{{-1, -1, 0}}, {{1, -1, 0}}, {{1, 1, 0}}, {{-1, 1, 0}}};
    mesh.triangles = {0, 1, 2, 0, 2, 3, 2, 1, 0, 3, 2, 0};
    for (std::size_t side = 0; side < 4; ++side) {
        const DrawVertex corner = mesh.vertices[side];
        mesh.creases.insert(mesh.creases.end(), {corner, mesh.vertices[(side + 1) % 4]});
    }
    return mesh;
}

}  // namespace

ScenePainter::ScenePainter()
    : lit_(shaders::mesh_vert, shaders::lit_frag),
      flat_(shaders::mesh_vert, shaders::flat_frag),
      line_(shaders::mesh_vert, shaders::line_frag, shaders::line_geom),
      sheet_(sheetMesh()) {}

void ScenePainter::draw(const Frame& frame) const {
    if (frame.scene.bounds().empty()) {
        return;
    }
    const SceneColors& colors = frame.scene.colors;
    const glm::dmat4 projection = Lens(frame.camera, frame.scene.bounds()).projection();
    for (const Program* program : {&lit_, &flat_, &line_}) {
        program->use();
        program->set("projection", projection);
    }
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    setLights(frame);
    drawSolids(frame, Look::Solid);
    // A selected solid is drawn over its own outline, which leaves only what lies outside it.
    drawEdges(frame, Look::Selected,
              {.color = colors.accent, .width = 2 * outlineWidth + edgeWidth, .outlineOnly = true});
    drawSolids(frame, Look::Selected);
    for (const Look look : {Look::Solid, Look::Selected}) {
        drawEdges(frame, look, {.color = colors.edge, .opacity = 0.9, .width = edgeWidth});
    }
    if (frame.scene.sheet) {
        drawSheet(frame, *frame.scene.sheet);
    }
    for (const SceneItem& item : frame.scene.items) {
        if (item.look == Look::Ghost) {
            drawGhost(frame, item);
        }
    }
    glDisable(GL_BLEND);
    glDepthMask(GL_TRUE);
    glDisable(GL_DEPTH_TEST);
}

void ScenePainter::setLights(const Frame& frame) const {
    const Transform view = frame.camera.view();
    const glm::dmat3 axes = frame.camera.axes();
    const double keyDistance = 3 * frame.ground.radius / frame.camera.distance();
    const Vec3 key = view(frame.scene.solidBounds().center()) + unit({-0.3, 0.8, 0.55}) * keyDistance;
    const Plane cut = frame.scene.sheet.value_or(Sheet{}).plane;
    const Vec3 cutNormal = cut.normal * axes;

    lit_.use();
    lit_.set("up", Vec3(0, 0, 1) * axes);
    lit_.set("keyLight", glm::dvec4(key, keyDistance));
    lit_.set("cutPlane", glm::dvec4(cutNormal, -glm::dot(cutNormal, view(cut.anchor))));

    lit_.set("cutWidth", outlineWidth * frame.pixelRatio);
}

/// Leaves blending on and the depth buffer read-only, as all that is translucent needs.
void ScenePainter::drawSolids(const Frame& frame, Look look) const {
    lit_.use();
    lit_.set("tint", highlight, look == Look::Selected ? 0.3 : 0.0);
    glDisable(GL_BLEND);
    glDepthMask(GL_TRUE);
    // Faces step back by more than half a line's width, so that they never bite into their own edges.
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(static_cast<float>(1.5 * frame.pixelRatio), 16);
    glEnable(GL_CULL_FACE);
    for (const SceneItem& item : frame.scene.items) {
        if (item.look == look) {
            lit_.set("toView", frame.toView(item));
            const std::optional<Sheet>& sheet = frame.scene.sheet;
            const bool marked = sheet && std::ranges::count(sheet->marks, item.id) > 0;
            lit_.set("cutColor", SceneColors::light().accent, marked ? 1 : 0);
            lit_.set("color", item.color);
            frame.meshes.draw(item, Layer::Faces);
        }
    }
    glDisable(GL_CULL_FACE);
    glDisable(GL_POLYGON_OFFSET_FILL);
    glDepthMask(GL_FALSE);
    glEnable(GL_BLEND);
}

void ScenePainter::drawEdges(const Frame& frame, Look look, const Pen& pen) const {
    for (const SceneItem& item : frame.scene.items) {
        if (item.look == look) {
            stroke(frame, [&](Layer layer) { frame.meshes.draw(item, layer); }, frame.toView(item), pen);
        }
    }
}

void ScenePainter::drawSheet(const Frame& frame, const Sheet& sheet) const {
    const Transform toView = frame.camera.view() * sheet.placement();
    const Draw mesh = [this](Layer layer) { sheet_.draw(layer); };
    fill(mesh, toView, 0.12);
    stroke(frame, mesh, toView, {.color = frame.scene.colors.accent, .width = edgeWidth});
}

void ScenePainter::drawGhost(const Frame& frame, const SceneItem& item) const {
    const Color accent = frame.scene.colors.accent;
    const Draw mesh = [&](Layer layer) { frame.meshes.draw(item, layer); };
    glDepthFunc(GL_ALWAYS);
    fill(mesh, frame.toView(item), 0.24);
    glDepthFunc(GL_GREATER);
    stroke(frame, mesh, frame.toView(item), {.color = accent, .width = edgeWidth, .dash = 4});
    glDepthFunc(GL_LEQUAL);
    stroke(frame, mesh, frame.toView(item), {.color = accent, .width = outlineWidth});
}

void ScenePainter::fill(const Draw& mesh, const Transform& toView, double opacity) const {
    flat_.use();
    flat_.set("toView", toView);
    flat_.set("color", highlight, opacity);
    glEnable(GL_CULL_FACE);
    mesh(Layer::Faces);
    glDisable(GL_CULL_FACE);
}

void ScenePainter::stroke(const Frame& frame, const Draw& mesh, const Transform& toView, const Pen& pen) const {
    line_.use();
    line_.set("viewportSize", frame.camera.size() * frame.pixelRatio);
    line_.set("toView", toView);
    line_.set("color", pen.color, pen.opacity);
    line_.set("width", pen.width * frame.pixelRatio);
    line_.set("dash", pen.dash * frame.pixelRatio);
    line_.set("outlineOnly", pen.outlineOnly);
    mesh(Layer::Creases);
    line_.set("outlineOnly", true);
    mesh(Layer::Contours);
}

}  // namespace pinion::gl
