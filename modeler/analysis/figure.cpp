#include "modeler/analysis/figure.h"

#include <numbers>

#include "modeler/geometry/box_tree.h"
#include "modeler/geometry/tolerance.h"
#include "modeler/surface/face_triangles.h"

namespace pinion {
namespace {

double degreesBetween(const Vec3& a, const Vec3& b) {
    return std::atan2(glm::length(glm::cross(a, b)), glm::dot(a, b)) * 180 / std::numbers::pi;
}

template <class Item, class Corners>
BoxTree treeOfPieces(const std::vector<Item>& pieces, Corners cornersOf) {
    std::vector<BoxTree::Item> items;
    items.reserve(pieces.size());
    for (const Index i : indicesOf(pieces)) {
        items.push_back({boxAround(cornersOf(pieces[i])), i});
    }
    return BoxTree(std::move(items));
}

/// Finds the shortest line to a figure from any of the lines that it is given.
class NearestSearch {
public:
    NearestSearch(const Figure& figure, double tolerance)
        : figure_(&figure),
          lines_(treeOfPieces(figure.lines, [](const Line& line) { return std::array{line.from, line.to}; })),
          triangles_(treeOfPieces(figure.triangles, std::identity())),
          tolerance_(tolerance) {}

    void approachFrom(const Line& line) {
        const Box around = boxAround(std::array{line.from, line.to});
        const auto near = [&](const Box& box) { return gapBetween(around, box) < length_; };
        triangles_.forEach(near, [&](Index i) { approachTriangle(line, figure_->triangles[i]); });
        lines_.forEach(near, [&](Index i) { offer(shortestBetweenLines(line, figure_->lines[i])); });
    }

    const Line& best() const { return best_; }

private:
    void approachTriangle(const Line& line, const Triangle& triangle) {
        if (const std::optional<Line> onto = shortestOnto(line, triangle)) {
            offer(*onto);
        }
    }

    void offer(const Line& line) {
        if (line.length() < length_ - tolerance_) {
            best_ = line;
            length_ = line.length();
        }
    }

    const Figure* figure_;
    BoxTree lines_;
    BoxTree triangles_;
    double tolerance_;
    Line best_;
    double length_ = std::numeric_limits<double>::infinity();
};

bool holdsItsCenter(const Figure& figure) {
    return figure.triangles.empty() || std::ranges::any_of(figure.triangles, [&](const Triangle& triangle) {
               const std::optional<Vec3> foot = footOn(triangle, figure.center);
               return foot && glm::distance(*foot, figure.center) <= doubleTolerance * figure.length();
           });
}

/// The shortest line that starts on the rim of `from`, or at its centre.
Line shortestFromRim(const Figure& from, const Figure& to, double tolerance, const Context& context) {
    NearestSearch search(to, tolerance);
    if (holdsItsCenter(from)) {
        search.approachFrom({from.center, from.center});
    }
    for (const Line& line : from.lines) {
        context.throwIfCancelled();
        search.approachFrom(line);
    }
    return search.best();
}

void fillFace(Figure& figure, const Body& body, FaceId face, const Transform& motion) {
    for (const Corner c : body.corners(face)) {
        figure.lines.push_back({motion(body.position(c)), motion(body.position(body.head(c)))});
    }
    std::vector<CornerTriangle> triangles;
    appendTriangles(body, face, triangles);
    const Vec3 anchor = figure.lines.front().from;
    Vec3 moment(0);
    for (const auto& [a, b, c] : triangles) {
        const Triangle placed{motion(body.position(a)), motion(body.position(b)), motion(body.position(c))};
        figure.triangles.push_back(placed);
        moment += (placed[0] + placed[1] + placed[2] - (3.0 * anchor)) * glm::length(areaVector(placed)) / 3.0;
    }
    figure.center = figure.area() > 0 ? anchor + (moment / figure.area()) : anchor;
    figure.direction = motion.linear * body.plane(face).normal;
}

/// Of a line of `a` and one of `b` that start where the other ends, as the two sides of an edge do.
bool shareAnEdge(const Figure& a, const Figure& b) {
    const BoxTree tree = treeOfPieces(b.lines, [](const Line& line) { return std::array{line.from}; });
    bool shared = false;
    for (const Line& line : a.lines) {
        tree.forEachOverlapping({line.to, line.to}, [&](Index i) { shared = shared || b.lines[i].to == line.from; });
    }
    return shared;
}

std::optional<double> angleAtCommonEnd(const Line& a, const Line& b) {
    for (const Line& u : {a, Line{a.to, a.from}}) {
        for (const Line& v : {b, Line{b.to, b.from}}) {
            if (u.from == v.from) {
                return degreesBetween(u.to - u.from, v.to - v.from);
            }
        }
    }
    return std::nullopt;
}

}  // namespace

Figure Figure::of(const Body& body, ElementKind kind, Index index, const Transform& motion) {
    Figure figure{.kind = kind};
    std::vector<LoopId> loops;
    if (kind == ElementKind::Face) {
        fillFace(figure, body, {index}, motion);
        std::ranges::copy(body.loops(FaceId{index}), std::back_inserter(loops));
    } else {
        const Corner side = kind == ElementKind::Edge ? Corner({index}, Side::P) : body.corner(VertexId{index});
        const Vec3 from = motion(body.position(side));
        const Vec3 to = kind == ElementKind::Edge ? motion(body.position(side.mate())) : from;
        figure.lines = {{from, to}};
        figure.center = between(from, to, 0.5);
        figure.direction = unit(to - from);
        loops = kind == ElementKind::Edge ? std::vector{body.loop(side), body.loop(side.mate())} : loops;
    }
    for (const LoopId loop : loops) {
        const std::optional<Circle> circle = circleOf(body, loop);
        if (circle && (kind == ElementKind::Face || figure.circles.empty())) {
            figure.circles.push_back({motion(circle->center), motion.linear * circle->normal, circle->radius});
        }
    }
    return figure;
}

double Figure::length() const {
    double sum = 0;
    for (const Line& line : lines) {
        sum += line.length();
    }
    return sum;
}

double Figure::area() const {
    double sum = 0;
    for (const Triangle& triangle : triangles) {
        sum += glm::length(areaVector(triangle));
    }
    return sum;
}

std::optional<Circle> circleOf(const Body& body, LoopId loop) {
    constexpr std::size_t fewestSides = 8;
    constexpr double slack = 1e-4;          // Of the radius: enough for a part that came from an STL file.
    constexpr double longestSide = 0.7654;  // In radii: the chord of 45 degrees.
    std::vector<Vec3> points;
    for (const Corner c : body.corners(loop)) {
        points.push_back(body.position(c));
    }
    if (points.size() < fewestSides) {
        return std::nullopt;
    }
    const Vec3 u = points[points.size() / 3] - points[0];
    const Vec3 v = points[2 * points.size() / 3] - points[0];
    const Vec3 across = glm::cross(u, v);
    if (across == Vec3(0)) {
        return std::nullopt;
    }
    const Vec3 toCenter =
        glm::cross((squaredLength(u) * v) - (squaredLength(v) * u), across) / (2 * squaredLength(across));
    const Circle circle{points[0] + toCenter, unit(across), glm::length(toCenter)};
    const bool fits = std::ranges::all_of(indicesOf(points), [&](Index i) {
        const Vec3 spoke = (points[i] - circle.center) / circle.radius;
        return std::abs(glm::length(spoke) - 1) <= slack && std::abs(glm::dot(spoke, circle.normal)) <= slack &&
               glm::distance(points[i], points[(i + 1) % points.size()]) <= longestSide * circle.radius;
    });
    return fits ? std::optional(circle) : std::nullopt;
}

Line shortestLine(const Figure& a, const Figure& b, const Context& context) {
    const double tolerance = 0x1p-44 * reachOf(boxAround(std::array{a.center, b.center, a.lines[0].from}));
    const Line out = shortestFromRim(a, b, tolerance, context);
    const Line back = shortestFromRim(b, a, tolerance, context);
    const bool isMoreCentral = out.from != a.center && back.from == b.center;
    const bool takesBack = back.length() < out.length() + (isMoreCentral ? tolerance : -tolerance);
    return takesBack ? Line{back.to, back.from} : out;
}

std::optional<double> angleBetween(const Figure& a, const Figure& b) {
    if (a.direction == Vec3(0) || b.direction == Vec3(0)) {
        return std::nullopt;
    }
    const double degrees = degreesBetween(a.direction, b.direction);
    const double acute = std::min(degrees, 180 - degrees);
    if (a.kind != b.kind) {
        return 90 - acute;
    }
    if (a.kind == ElementKind::Edge) {
        return angleAtCommonEnd(a.lines[0], b.lines[0]).value_or(acute);
    }
    return shareAnEdge(a, b) ? 180 - degrees : acute;
}

}  // namespace pinion
