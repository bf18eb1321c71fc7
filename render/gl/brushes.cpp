#include "render/gl/brushes.h"

#include <shaders.h>

namespace pinion::gl {
namespace {

void setEnabled(GLenum capability, bool enabled) {
    (enabled ? glEnable : glDisable)(capability);
}

void setClipping(bool enabled) {
    for (GLenum clip = 0; clip < SceneItem::mostClips; ++clip) {
        setEnabled(GL_CLIP_DISTANCE0 + clip, enabled);
    }
}

/// Blends over the picture and leaves its depths alone. `culled` is the side of triangles not to draw, if any.
void prepareGlaze(Where where, GLenum culled = GL_NONE) {
    constexpr std::array<GLenum, 3> tests{GL_GEQUAL, GL_LESS, GL_ALWAYS};
    glDepthFunc(tests.at(static_cast<std::size_t>(where)));
    glDepthMask(GL_FALSE);
    glEnable(GL_BLEND);
    glDisable(GL_POLYGON_OFFSET_FILL);
    setEnabled(GL_CULL_FACE, culled != GL_NONE);
    glCullFace(culled == GL_NONE ? GL_BACK : culled);
}

/// The fewest and the most of an edge's faces that may face the eye.
Vec2 facingRange(Edges edges) {
    if (edges == Edges::Outline) {
        return {1, 1};
    }
    return {edges == Edges::Facing ? 1 : 0, 2};
}

}  // namespace

Brushes::Brushes()
    : lit_(shaders::mesh_vert, shaders::lit_frag),
      flat_(shaders::mesh_vert, shaders::flat_frag),
      cap_(shaders::mesh_vert, shaders::cap_frag),
      line_(shaders::mesh_vert, shaders::line_frag, shaders::line_geom),
      dot_(shaders::dot_vert, shaders::dot_frag) {}

void Brushes::begin(const Frame& frame) {
    pixelRatio_ = frame.pixelRatio;
    const Vec2 size = frame.camera.size() * pixelRatio_;
    for (const Program* program : {&lit_, &flat_, &cap_, &line_, &dot_}) {
        program->use();
        program->set("projection", frame.lens.projection());
        program->set("orthographic", frame.camera.orthographic());
        program->set("pixel", 2 * frame.camera.spread().y / size.y);
        program->set("viewportSize", size);
        program->set("pixelRatio", pixelRatio_);
    }
    setLights(frame);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_PROGRAM_POINT_SIZE);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
}

void Brushes::end() {
    for (const GLenum capability : {GL_BLEND, GL_CULL_FACE, GL_DEPTH_TEST, GL_POLYGON_OFFSET_FILL}) {
        glDisable(capability);
    }
    setClipping(false);
    glCullFace(GL_BACK);
    glDepthMask(GL_TRUE);
}

void Brushes::take(const Program& program, const Pose& pose) const {
    program.use();
    program.set("toView", pose.toView);
    program.set("toRoom", pose.toRoom);
    // Lines and dots clip themselves, before they are widened.
    setClipping(pose.clipped && &program != &line_ && &program != &dot_);
}

void Brushes::setLights(const Frame& frame) const {
    const Transform view = frame.camera.view();
    const glm::dmat3 axes = frame.camera.axes();
    const double keyDistance = 3 * frame.ground.radius / frame.camera.distance();
    const Vec3 middle = frame.solids.empty() ? frame.ground.center : frame.solids.center();

    lit_.use();
    lit_.set("up", Vec3(0, 0, 1) * axes);
    lit_.set("keyLight", glm::dvec4(view(middle) + unit({-0.3, 0.8, 0.55}) * keyDistance, keyDistance));
}

void Brushes::prepareSolid(const VisibleItem& figure) const {
    glDepthFunc(GL_GEQUAL);
    glDepthMask(GL_TRUE);
    glDisable(GL_BLEND);
    glEnable(GL_CULL_FACE);
    glCullFace(GL_BACK);
    // Faces step back by more than half a line's width, so that they never bite into their own edges.
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(-static_cast<float>((1.2 * pixelRatio_) + (0.01 * figure.rank)),
                    -static_cast<float>(16 * (1 + figure.rank)));
}

void Brushes::shade(const VisibleItem& figure, const Paint& paint) const {
    if (paint.opacity < 1) {
        prepareGlaze(Where::Anywhere, GL_BACK);
    } else {
        prepareSolid(figure);
    }
    take(lit_, figure.pose);
    lit_.set("color", paint.color, paint.opacity);
    lit_.set("ownColors", paint.ownColors);
    lit_.set("tint", paint.tint, paint.tintShare);
    lit_.set("relief", paint.relief);
    lit_.set("stale", figure.item.stale);
}

void Brushes::hatch(const VisibleItem& cap, Color ground, Color lines, Color edge) const {
    prepareSolid(cap);
    take(cap_, cap.pose);
    cap_.set("color", ground);
    cap_.set("hatchColor", lines, 0.8);
    cap_.set("edgeColor", edge);
    cap_.set("slope", cap.item.id % 2 == 1 ? 1.0 : -1.0);
}

void Brushes::mask(const VisibleItem& figure) const {
    fill(figure.pose, highlight, 0, Where::Seen);
    flat_.set("lift", 0.0);
    prepareSolid(figure);
    glEnable(GL_BLEND);
}

void Brushes::fill(const Pose& pose, Color color, double opacity, Where where, bool bothSides) const {
    prepareGlaze(where, bothSides ? GL_NONE : GL_BACK);
    take(flat_, pose);
    flat_.set("color", color, opacity);
    flat_.set("swell", 0.0);
    flat_.set("lift", 0.5 * pixelRatio_);
}

void Brushes::swell(const Pose& pose, const Pen& pen) const {
    prepareGlaze(pen.where, GL_FRONT);
    take(flat_, pose);
    flat_.set("color", pen.color, pen.opacity);
    flat_.set("swell", pen.width * pixelRatio_);
    flat_.set("lift", pen.lift * pixelRatio_);
}

void Brushes::stroke(const Pose& pose, const Pen& pen) const {
    prepareGlaze(pen.where);
    take(line_, pose);
    line_.set("color", pen.color, pen.opacity);
    line_.set("ownColors", !pen.color.isSet());
    line_.set("width", pen.width * pixelRatio_);
    line_.set("dash", pen.dash * pixelRatio_);
    line_.set("lift", pen.lift * pixelRatio_);
    line_.set("crowded", pen.crowded * pixelRatio_);
    line_.set("facing", facingRange(pen.edges));
    line_.set("wiresOnly", pen.edges == Edges::Wires);
}

void Brushes::dot(const Pose& pose, const Pen& pen, Color halo, double room) const {
    prepareGlaze(pen.where);
    take(dot_, pose);
    dot_.set("color", pen.color, pen.opacity);
    dot_.set("haloColor", halo);
    dot_.set("width", pen.width * pixelRatio_);
    dot_.set("halo", edgeWidth * pixelRatio_);
    dot_.set("room", room);
}

}  // namespace pinion::gl
