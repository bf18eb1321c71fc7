#include "modeler/boolean/import/mend_mesh.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "modeler/core/hash.h"
#include "modeler/geometry/equal_points.h"
#include "modeler/geometry/plane.h"
#include "modeler/geometry/view.h"
#include "modeler/geometry/weld.h"
#include "modeler/polygons/chain.h"
#include "modeler/polygons/triangulate.h"

namespace pinion {
namespace {

/// Takes out each corner that repeats the one before, and notes the faces that leaves with fewer than three.
void dropCollapsedSides(Mending& work, Defects& emptied) {
    const std::vector<Index> faces = work.facesWhere([](std::span<const Index> loop) {
        return loop.size() < 3 || loop.front() == loop.back() || std::ranges::adjacent_find(loop) != loop.end();
    });
    work.replace(faces, [&](Index face, Rows<Index>& loops) {
        std::vector<Index> loop;
        std::ranges::unique_copy(work.mesh().faces[face], std::back_inserter(loop));
        if (loop.size() > 1 && loop.front() == loop.back()) {
            loop.pop_back();
        }
        if (loop.size() >= 3) {
            loops.addRow(loop);
        } else {
            emptied.add([&] { return work.placeOf(face); });
        }
    });
}

/// The sides that no other cancels.
std::vector<MeshEdges::Use> openSidesOf(Mending& work) {
    const Rows<MeshEdges::Use>& irregular = work.edges().irregular;
    std::vector<MeshEdges::Use> open;
    for (const Index edge : indicesOf(irregular)) {
        const std::span<const MeshEdges::Use> uses = irregular[edge];
        const int surplus = MeshEdges::surplusOf(uses);
        const auto leads = [&](const MeshEdges::Use& use) { return (use.ends == uses.front().ends) == (surplus > 0); };
        std::ranges::copy(uses | std::views::filter(leads) | std::views::take(std::abs(surplus)),
                          std::back_inserter(open));
    }
    return open;
}

std::vector<Index> startsOfSides(std::span<const MeshEdges::Use> sides) {
    std::vector<Index> points(sides.size());
    std::ranges::transform(sides, points.begin(), [](const MeshEdges::Use& use) { return use.ends.from; });
    std::ranges::sort(points);
    points.erase(std::ranges::unique(points).begin(), points.end());
    return points;
}

/// Shells that are closed by their indices stay apart where they touch, so only the points of open edges weld.
void weldEqualPoints(Mending& work, Defects& emptied) {
    const std::vector<Vec3>& points = work.mesh().points;
    if (const bool isSoup = points.size() == work.mesh().faces.items().size(); isSoup) {
        work.mergePoints(firstEqualPoints(points));
    } else {
        dropCollapsedSides(work, emptied);
        const std::vector<Index> open = startsOfSides(openSidesOf(work));
        std::vector<Vec3> positions(open.size());
        std::ranges::transform(open, positions.begin(), [&](Index point) { return points[point]; });
        const std::vector<Index> firsts = firstEqualPoints(positions);
        if (std::ranges::equal(firsts, indicesOf(firsts))) {
            return;
        }
        std::vector<Index> names(points.size());
        std::iota(names.begin(), names.end(), 0);
        for (const Index k : indicesOf(open)) {
            names[open[k]] = open[firsts[k]];
        }
        work.mergePoints(std::move(names));
    }
    dropCollapsedSides(work, emptied);
}

void weldSeams(Mending& work, double tolerance, Defects& emptied) {
    const std::vector<MeshEdges::Use> open = openSidesOf(work);
    const std::vector<Index> names = weld(work.mesh().points, startsOfSides(open), tolerance);
    Defects defects;
    KeySet welded;
    for (const MeshEdges::Use& use : open) {
        if (const Index point = use.ends.from; names[point] != point && welded.insert(point).second) {
            defects.add([&] { return work.placeOf({point, point}, work.edges().faceOf(use.side)); });
        }
    }
    if (!welded.empty()) {
        work.rename(names);
        dropCollapsedSides(work, emptied);
    }
    defects.report("Welded {0} point{1} across seams that differed only by rounding.", "{0} point{1} off a seam",
                   work.repairs());
}

void closeHoles(Mending& work) {
    const std::vector<MeshEdges::Use> open = openSidesOf(work);
    if (open.empty()) {
        return;
    }
    std::vector<Segment> rim(open.size());
    std::ranges::transform(open, rim.begin(), [](const MeshEdges::Use& use) { return use.ends.reversed(); });
    std::vector<Index> next = successorsOf(rim);
    std::vector<Index> placeOf(work.mesh().points.size(), noIndex);
    std::vector<Index> path;
    Rows<Index> caps;
    Defects defects;
    Index latest = 0;
    const auto capFrom = [&](Index place) {
        caps.addRow(std::span(path).subspan(place));
        defects.add([&] {
            return Repair::Place{linesRound(caps[caps.size() - 1], work.mesh().points),
                                 work.sourceOf(work.edges().faceOf(open[latest].side))};
        });
        for (; path.size() > place; path.pop_back()) {
            placeOf[path.back()] = noIndex;
        }
    };
    for (const Index first : indicesOf(rim)) {
        // A rim that passes a point twice is two holes.
        for (Index side = first; next[side] != noIndex; side = std::exchange(next[side], noIndex)) {
            if (placeOf[rim[side].from] != noIndex) {
                capFrom(placeOf[rim[side].from]);
            }
            placeOf[rim[side].from] = sizeOf(path);
            path.push_back(rim[side].from);
            latest = side;
        }
        if (!path.empty()) {
            capFrom(0);
        }
    }
    work.add(caps);
    defects.report("Closed {0} opening{1}.", "{0} opening{1}", work.repairs());
}

/// They stay for now, since the surface would be open without them. The repair dissolves them.
void noteCollinearTriangles(const Mending& work, Defects& emptied) {
    const std::vector<Vec3>& points = work.mesh().points;
    const auto isCollinear = [&](std::span<const Index> loop) {
        constexpr double flattest = 0x1p-100;  // The square of a sine that is all rounding.
        const Vec3 first = points[loop[1]] - points[loop[0]];
        const Vec3 second = points[loop[2]] - points[loop[0]];
        return loop.size() == 3 &&
               squaredLength(glm::cross(first, second)) <= flattest * squaredLength(first) * squaredLength(second);
    };
    for (const Index face : work.facesWhere(isCollinear)) {
        emptied.add([&] { return work.placeOf(face); });
    }
}

/// The builder gives each solid an edge of its own there.
void noteSharedEdges(Mending& work) {
    const MeshEdges& edges = work.edges();
    Defects defects;
    for (const Index edge : indicesOf(edges.irregular)) {
        const MeshEdges::Use& use = edges.irregular[edge].front();
        defects.add([&] { return work.placeOf(use.ends, edges.faceOf(use.side)); });
    }
    defects.report("Separated the solids that met along {0} edge{1}.", "{0} non-manifold edge{1}", work.repairs());
}

bool passesAPointTwice(std::span<const Index> loop) {
    if (loop.size() <= 4) {
        return loop.size() == 4 && (loop[0] == loop[2] || loop[1] == loop[3]);
    }
    std::vector<Index> sorted(loop.begin(), loop.end());
    std::ranges::sort(sorted);
    return std::ranges::adjacent_find(sorted) != sorted.end();
}

/// Sides that lead out to a point and straight back bound nothing.
std::vector<Index> withoutSpurs(std::span<const Index> loop) {
    std::vector<Index> kept;
    for (const Index point : loop) {
        if (kept.size() >= 2 && kept[kept.size() - 2] == point) {
            kept.pop_back();
        } else {
            kept.push_back(point);
        }
    }
    std::span<const Index> ring = kept;
    while (ring.size() >= 3 && (ring[1] == ring.back() || ring.front() == ring[ring.size() - 2])) {
        ring = ring[1] == ring.back() ? ring.subspan(1, ring.size() - 2) : ring.first(ring.size() - 2);
    }
    return {ring.begin(), ring.end()};
}

/// The corners of triangles that fill a loop. They overlap only if the loop is tangled.
std::vector<Index> trianglesFilling(std::span<const Vec3> loop, const Plane& plane) {
    const View view(plane.normal);
    std::vector<Index> next(loop.size());
    std::iota(next.begin(), next.end() - 1, 1);
    std::vector<Vec2> seen(loop.size());
    // A warped loop may cross itself along the axis, and yet not along its normal.
    for (const double flattening : {0, 1}) {
        std::ranges::transform(loop, seen.begin(), [&](const Vec3& point) {
            return view(point - flattening * plane.height(point) * plane.normal);
        });
        if (std::optional<Triangulation> tidy = triangulate(seen, next)) {
            return std::move(tidy->corners);
        }
    }
    return clipCorners(loop, next).corners;
}

/// Divided later, as faces of a body, polygons that are warped or pass a point twice might need an edge from a vertex
/// to itself, or make a twin of another face. False if there are none.
bool divideUnrulyPolygons(Mending& work, double tolerance) {
    const std::vector<Vec3>& points = work.mesh().points;
    const auto planeOf = [&](std::span<const Index> loop) {
        return fitPlane(areaVectorOf(loop, points), points[loop[0]]);
    };
    const std::vector<Index> unruly = work.facesWhere([&](std::span<const Index> loop) {
        if (loop.size() == 3) {
            return false;
        }
        const Plane plane = planeOf(loop);
        return passesAPointTwice(loop) || std::ranges::any_of(loop, [&](Index point) {
                   return std::abs(plane.height(points[point])) > tolerance;
               });
    });
    std::vector<Vec3> positions;
    work.replace(unruly, [&](Index face, Rows<Index>& loops) {
        const std::vector<Index> loop = withoutSpurs(work.mesh().faces[face]);
        if (loop.size() < 3) {
            return;
        }
        positions.resize(loop.size());
        std::ranges::transform(loop, positions.begin(), [&](Index point) { return points[point]; });
        const std::vector<Index> corners = trianglesFilling(positions, planeOf(loop));
        for (std::size_t k = 0; k < corners.size(); k += 3) {
            const auto [a, b, c] = std::array{loop[corners[k]], loop[corners[k + 1]], loop[corners[k + 2]]};
            if (a != b && b != c && c != a) {
                loops.addRow({a, b, c});
            }
        }
    });
    return !unruly.empty();
}

}  // namespace

bool weldMesh(Mesh& mesh, const Context& context) {
    Mending work(mesh, context);
    Defects emptied;
    weldEqualPoints(work, emptied);
    return work.isClosed();
}

Mending mendMesh(Mesh& mesh, double tolerance, const Context& context) {
    Mending work(mesh, context);
    Defects emptied;
    context.progress("Welding", 0.0);
    weldEqualPoints(work, emptied);
    if (!work.isClosed()) {
        weldSeams(work, tolerance, emptied);
    }
    noteCollinearTriangles(work, emptied);
    emptied.report("Dropped {0} face{1} without area.", "{0} face{1} without area", work.repairs());
    context.progress("Mending", 0.0);
    dropRepeatedFaces(work);
    if (!work.isClosed()) {
        turnStrayFaces(work);
        closeHoles(work);
    }
    Defects walls;
    dropWalls(work, walls);
    if (divideUnrulyPolygons(work, tolerance)) {
        dropWalls(work, walls);
    }
    walls.report("Dropped {0} faces that lay back to back.", "{0} faces back to back", work.repairs());
    noteSharedEdges(work);
    turnRightSideOut(work, tolerance);
    return work;
}

}  // namespace pinion
