#pragma once

#include "render/gl/frame.h"
#include "render/gl/program.h"

namespace pinion::gl {

/// Light enough to tint with in either theme.
inline constexpr Color highlight = rgb(0x45D6C2);
inline constexpr double edgeWidth = 1.25;
inline constexpr double outlineWidth = 2;
inline constexpr double dashLength = 4;

/// Which part of a shape is drawn, as the depth buffer judges.
enum class Where : std::uint8_t { Seen, Hidden, Anywhere };

/// Which edges are drawn, by how their two faces stand to the eye.
enum class Edges : std::uint8_t { All, Facing, Outline, Wires };

/// Lengths are logical pixels.
struct Pen {
    Color color{};  ///< Unset for the colours of the vertices.
    double opacity = 1;
    double width = 1;
    double dash = 0;
    Where where = Where::Seen;
    Edges edges = Edges::All;
    double lift = 0.5;   ///< Towards the eye, so that it is not half buried in the surface that it lies on.
    double crowded = 0;  ///< Lines fade as they get shorter than this.
};

/// How faces are lit.
struct Paint {
    Color color{};
    bool ownColors = true;  ///< A face's own colour comes before `color`.
    double opacity = 1;     ///< Less than 1 shows faces through everything else.
    Color tint{};
    double tintShare = 0;
    double relief = 1;  ///< The share that the light has in the colour.
};

/// The shaders, and the state of OpenGL that goes with each. Pick up a brush, then draw a layer with it.
class Brushes {
public:
    Brushes();

    void begin(const Frame& frame);
    static void end();

    // For triangles
    void shade(const VisibleItem& figure, const Paint& paint) const;
    void hatch(const VisibleItem& cap, Color ground, Color lines, Color edge) const;
    /// Fills the depth buffer alone.
    void mask(const VisibleItem& figure) const;
    void fill(const Pose& pose, Color color, double opacity, Where where, bool bothSides = false) const;
    /// The backs of the faces, swollen by the pen's width: the outline of a surface that has no edges to draw it with.
    void swell(const Pose& pose, const Pen& pen) const;

    // For lines
    void stroke(const Pose& pose, const Pen& pen) const;

    // For points. They shrink when `room`, their spacing in the mesh, is too little for them.
    void dot(const Pose& pose, const Pen& pen, Color halo, double room = 0) const;

private:
    void take(const Program& program, const Pose& pose) const;
    void setLights(const Frame& frame) const;
    void prepareSolid(const VisibleItem& figure) const;

    Program lit_;
    Program flat_;
    Program cap_;
    Program line_;
    Program dot_;
    double pixelRatio_ = 1;
};

/// What sets a marked line off from a body of any colour.
inline Color haloOf(const SceneColors& colors) {
    return colors.isDark() ? colors.edge : colors.paper;
}

inline Color tintOf(MarkRole role, const SceneColors& colors) {
    return role == MarkRole::Problem ? colors.problem : highlight;
}

inline double tintShareOf(MarkRole role) {
    return role == MarkRole::Hovered ? 0.15 : 0.3;
}

}  // namespace pinion::gl
