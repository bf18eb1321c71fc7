#include "modeler/analysis/clearance.h"

#include "modeler/analysis/measures.h"
#include "modeler/boolean/bin.h"
#include "modeler/boolean/operands.h"
#include "modeler/geometry/tolerance.h"
#include "modeler/surface/face_parts.h"
#include "modeler/surface/face_tree.h"

namespace pinion {
namespace {

/// Visits the triangles whose boxes are `wanted`, through the trees that the body keeps.
template <class Wanted, class Visit>
void forEachWantedTriangle(const Body& body, const Wanted& wanted, const Visit& visit) {
    const auto visitFace = [&](Index face) {
        const Parts parts(body, FaceId{face}, PartShape::Triangles);
        const auto visitPart = [&](Index part) {
            const std::span<const Corner> corners = parts[part];
            const Triangle triangle{body.position(corners[0]), body.position(corners[1]), body.position(corners[2])};
            if (wanted(boxAround(triangle))) {
                visit(triangle);
            }
        };
        if (const BoxTree* tree = parts.tree()) {
            tree->forEach(wanted, visitPart);
        } else {
            std::ranges::for_each(indicesOf(parts), visitPart);
        }
    };
    blockTreeOf(body).forEach(wanted, [&](Index block) { faceTreeOf(body, block).forEach(wanted, visitFace); });
}

Vec3 vertexNearest(const Body& body, const Vec3& point) {
    Vec3 nearest(anyDistance);
    for (const VertexId vertex : body.vertices()) {
        if (squaredLength(body.position(vertex) - point) < squaredLength(nearest - point)) {
            nearest = body.position(vertex);
        }
    }
    return nearest;
}

/// Finds the shortest line between two surfaces. Each line that it finds rules out all boxes that are further apart.
class GapSearch {
public:
    GapSearch(const Body& from, const Body& to, double within)
        : from_(&from), to_(&to), rounding_(0x1p-44 * reachOf(boundsOf(from))), limit_(within) {}

    /// Two vertices that face each other rule out most of both bodies at once.
    void guess() {
        const Vec3 there = vertexNearest(*to_, vertexNearest(*from_, boundsOf(*to_).center()));
        const Vec3 here = vertexNearest(*from_, there);
        offer({here, vertexNearest(*to_, here)});
    }

    std::optional<Line> run(const Context& context) {
        const auto isPromising = [this](const Box& box) { return comesNear(box); };
        forEachWantedTriangle(*from_, isPromising, [&](const Triangle& own) {
            context.throwIfCancelled();
            const Box around = boxAround(own);
            const auto isNear = [&](const Box& box) { return gapBetween(around, box) < limit_; };
            forEachWantedTriangle(*to_, isNear, [&](const Triangle& other) {
                if (!apart(own, other, limit_)) {
                    offer(shortestBetweenTriangles(own, other));
                }
            });
        });
        return best_;
    }

private:
    bool comesNear(const Box& around) const {
        bool found = false;
        const auto isNear = [&](const Box& box) { return !found && gapBetween(around, box) < limit_; };
        forEachWantedTriangle(*to_, isNear, [&](const Triangle&) { found = true; });
        return found;
    }

    void offer(const Line& line) {
        if (line.length() < limit_) {
            best_ = line;
            limit_ = line.length() - rounding_;  // Parallel faces tie all over, and need not be searched.
        }
    }

    const Body* from_;
    const Body* to_;
    double rounding_;
    double limit_;
    std::optional<Line> best_;
};

}  // namespace

std::optional<Clearance> clearanceOf(const Body& a, const Body& b, const Context& context, double within) {
    const std::vector<Body> solids = solidsOf(std::array{a, b}, context);
    if (solids[0].empty() || solids[1].empty()) {
        return std::nullopt;
    }
    if (const Body overlap = bin(solids, context); !overlap.empty() || overlap.everted()) {
        const Measures measures = measuresOf(overlap);
        return Clearance{Clearance::Kind::Overlapping,
                         {measures.centroid, measures.centroid},
                         overlap,
                         overlap.everted() ? std::numeric_limits<double>::infinity() : measures.volume};
    }
    const double tolerance = std::max(toleranceOf(solids[0]), toleranceOf(solids[1]));
    GapSearch search(solids[0], solids[1], within + tolerance);
    if (within > 0) {
        search.guess();
    }
    const std::optional<Line> line = search.run(context);
    if (!line) {
        return std::nullopt;
    }
    return line->length() <= tolerance ? Clearance{Clearance::Kind::Touching, {line->from, line->from}}
                                       : Clearance{Clearance::Kind::Apart, *line};
}

}  // namespace pinion
