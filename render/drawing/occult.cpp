#include "render/drawing/occult.h"

#include "modeler/core/rows.h"
#include "modeler/geometry/orient2d.h"
#include "modeler/surface/face_tree.h"
#include "modeler/surface/face_triangles.h"
#include "render/drawing/crossings.h"
#include "render/drawing/page_view.h"
#include "render/scene/creases.h"

namespace pinion {
namespace {

/// An edge that is drawn unless something hides it.
struct SeenEdge {
    Vec3 from{};
    Vec3 to{};
    Stroke stroke{};
};

/// A triangle that faces the viewer, and hides what is behind it.
struct Blind {
    std::array<Vec2, 3> corners{};  ///< On the page, anticlockwise.
    Plane plane{};
    Index figure = 0;

    Box bounds() const { return boxAround(std::array{Vec3(corners[0], 0), Vec3(corners[1], 0), Vec3(corners[2], 0)}); }
};

class Occulter {
public:
    Occulter(const PageView& view, const Context& context) : view_(view), context_(context) {}

    void add(const Subject& subject) {
        const Body& body = subject.body;
        const Transform toView = view_.viewOf(subject.placement);
        positions_.resize(body.records().vertices.slots());
        for (const VertexId vertex : body.vertices()) {
            positions_[vertex.index] = toView(body.position(vertex));
        }
        addEdges(body, toView);
        Skin skin = skinOf(body);
        std::vector<Vec3> polygon;
        for (const std::array<Vec3, 3>& triangle : skin.triangles) {
            polygon.assign(triangle.begin(), triangle.end());
            addTriangle(polygon);
        }
        const double rounding = 0x1p-46 * (largestMagnitude(subject.placement.shift) + largestMagnitude(toView.shift));
        skin.tolerance = toleranceOf(body) + rounding;
        skins_.push_back(std::move(skin));
    }

    void addCrossings() { forEachCrossing(skins_, context_, std::bind_front(&Occulter::addEdge, this)); }

    /// A hundred-thousandth of what is drawn.
    double grain() const {
        Box drawn;
        for (const SeenEdge& edge : edges_) {
            drawn.add(edge.stroke.bounds());
        }
        return std::max(1e-5 * std::max(drawn.size().x, drawn.size().y), 1e-9 * view_.halfSize().y);
    }

    void divide(std::vector<Stroke>& visible, std::vector<Stroke>& hidden) const {
        const double shortest = grain();
        // Blinds are grown by this, so that no line shows through the crack between two.
        const double margin = shortest * 0x1p-14;
        std::vector<BoxTree::Item> items;
        for (const Index blind : indicesOf(blinds_)) {
            items.push_back({blinds_[blind].bounds(), blind});
        }
        const BoxTree tree(std::move(items));
        std::vector<Stretch> covers;
        for (const Index k : indicesOf(edges_)) {
            context_.progress("Hiding lines", k, edges_.size());
            const SeenEdge& edge = edges_[k];
            covers.clear();
            tree.forEach([&](const Box& box) { return edge.stroke.comesNear(box, margin); },
                         [&](Index blind) {
                             if (const Stretch part = hiddenPart(edge, blinds_[blind], margin); !part.empty()) {
                                 covers.push_back(part);
                             }
                         });
            divideStroke(edge.stroke, covers, shortest, visible, hidden);
        }
    }

private:
    Index currentFigure() const { return sizeOf(skins_); }

    void addEdges(const Body& body, const Transform& toView) {
        const Creases creases(body);
        std::vector<bool> fronts(body.records().faces.slots());
        for (const FaceId face : body.faces()) {
            const Plane plane = body.plane(face);
            fronts[face.index] = view_.seesFrontOf({toView.linear * plane.normal, toView(plane.anchor)});
        }
        for (const EdgeId edge : body.edges()) {
            const bool isOutline = fronts[body.pface(edge).index] != fronts[body.nface(edge).index];
            if (isOutline || creases.isCrease({edge, Side::P})) {
                addEdge(positions_[body.pvt(edge).index], positions_[body.nvt(edge).index], currentFigure());
            }
        }
    }

    void addEdge(const Vec3& start, const Vec3& end, Index figure) {
        if (const Stretch part = view_.partInView(start, end); !part.empty()) {
            const Vec3 from = between(start, end, part.from);
            const Vec3 to = between(start, end, part.to);
            const Stroke stroke{view_.onPage(from), view_.onPage(to), figure};
            if (stroke.length() > 0) {
                edges_.push_back({from, to, stroke});
            }
        }
    }

    Skin skinOf(const Body& body) const {
        Skin skin;
        std::vector<CornerTriangle> triangles;
        const auto positionAt = [&](Corner corner) { return positions_[body.vertex(corner).index]; };
        for (const FaceId face : body.faces()) {
            context_.progress("Projecting", face.index, body.records().faces.slots());
            triangles.clear();
            appendTriangles(body, face, triangles);
            for (const auto& [a, b, c] : triangles) {
                skin.triangles.push_back({positionAt(a), positionAt(b), positionAt(c)});
                skin.bounds.add(boxAround(skin.triangles.back()));
            }
        }
        return skin;
    }

    void addTriangle(std::vector<Vec3>& polygon) {
        const Plane plane{unit(glm::cross(polygon[1] - polygon[0], polygon[2] - polygon[0])), polygon[0]};
        if (!view_.seesFrontOf(plane)) {
            return;
        }
        view_.clip(polygon);
        for (std::size_t k = 2; k < polygon.size(); ++k) {
            const std::array corners{view_.onPage(polygon[0]), view_.onPage(polygon[k - 1]), view_.onPage(polygon[k])};
            if (orient2d(corners[0], corners[1], corners[2]) > 0) {
                blinds_.push_back({corners, plane, currentFigure()});
            }
        }
    }

    /// The part of `stroke` that lies within `blind` on the page.
    static Stretch partWithin(const Stroke& stroke, const Blind& blind, double margin) {
        Stretch part;
        for (std::size_t k = 0; k < 3; ++k) {
            const Stroke side{blind.corners[k], blind.corners[(k + 1) % 3]};
            part.keepWhere(side.offsetOf(stroke.from) + margin, side.offsetOf(stroke.to) + margin);
        }
        // Grown by its sides alone, a needle would reach far beyond its tip.
        const Box box = blind.bounds().grown(margin);
        for (const int axis : {0, 1}) {
            part.keepWhere(stroke.from[axis] - box.min[axis], stroke.to[axis] - box.min[axis]);
            part.keepWhere(box.max[axis] - stroke.from[axis], box.max[axis] - stroke.to[axis]);
        }
        return part;
    }

    Stretch hiddenPart(const SeenEdge& edge, const Blind& blind, double margin) const {
        const Vec2 depths{-blind.plane.height(edge.from), -blind.plane.height(edge.to)};
        const double tolerance = skins_[edge.stroke.figure].tolerance + skins_[blind.figure].tolerance;
        if (std::max(depths.x, depths.y) <= tolerance) {
            return {0, 0};
        }
        const Vec2 shrinkages{view_.shrinkage(edge.from), view_.shrinkage(edge.to)};
        Stretch part = partWithin(edge.stroke, blind, margin);
        Stretch beyondTouching = part;
        beyondTouching.keepWhere((depths.x - tolerance) / shrinkages.x, (depths.y - tolerance) / shrinkages.y);
        // An edge that only touches the triangle stays whole. One that goes behind it is cut where it pierces.
        part.keepWhere(depths.x / shrinkages.x, depths.y / shrinkages.y);
        return beyondTouching.empty() ? beyondTouching : part;
    }

    const PageView& view_;
    const Context& context_;
    std::vector<Vec3> positions_;
    std::vector<Skin> skins_;  ///< Of each figure.
    std::vector<SeenEdge> edges_;
    std::vector<Blind> blinds_;
};

}  // namespace

Drawing occult(std::span<const Subject> subjects, const Camera& camera, const OccultOptions& options,
               const Context& context) {
    const PageView view(camera);
    Occulter occulter(view, context);
    for (const Subject& subject : subjects) {
        occulter.add(subject);
    }
    occulter.addCrossings();
    const double grain = occulter.grain();
    std::vector<Stroke> visible;
    std::vector<Stroke> hidden;
    occulter.divide(visible, hidden);
    visible = withoutOverdraw(visible, {}, grain, context);
    hidden = options.hiddenEdges ? withoutOverdraw(hidden, visible, grain, context) : std::vector<Stroke>();

    Drawing drawing{.size = camera.size()};
    if (camera.orthographic()) {
        drawing = {.size = 2.0 * view.halfSize(), .trueScale = true};
    }
    const double scale = drawing.size.y / (2 * view.halfSize().y);
    const auto byFigure = [&](const std::vector<Stroke>& strokes) {
        const auto fromTopLeft = [&](const Vec2& point) {
            return Vec2(point.x, -point.y) * scale + drawing.size / 2.0;
        };
        return Rows<Stroke>::grouped(
            sizeOf(subjects), strokes, std::mem_fn(&Stroke::figure),
            [&](const Stroke& stroke) { return Stroke{fromTopLeft(stroke.from), fromTopLeft(stroke.to)}; });
    };
    const Rows<Stroke> solid = byFigure(visible);
    const Rows<Stroke> dashed = byFigure(hidden);
    for (const Index k : indicesOf(subjects)) {
        drawing.figures.push_back(
            {subjects[k].name, joinStrokes(solid[k], grain * scale), joinStrokes(dashed[k], grain * scale)});
    }
    return drawing;
}

}  // namespace pinion
