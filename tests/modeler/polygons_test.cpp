#include <QTest>

#include "modeler/geometry/orient2d.h"
#include "modeler/polygons/overlay.h"
#include "modeler/polygons/region.h"
#include "modeler/polygons/triangulate.h"
#include "tests/support/seeded.h"
#include "tests/support/solid_checks.h"
#include "tests/support/test_registry.h"

namespace pinion::test {
namespace {

constexpr Index boardSize = 7;

std::vector<Vec3> boardPoints() {
    std::vector<Vec3> points;
    points.reserve(std::size_t{boardSize} * boardSize);
    for (Index k = 0; k < boardSize * boardSize; ++k) {
        points.emplace_back(k % boardSize, k / boardSize, 0);
    }
    return points;
}

/// Adds random half-squares of the board to a layer, and returns how many. They leave holes, islands, straight runs
/// and loops that touch.
int addHalfSquares(Random& random, Index layer, Chain& chain) {
    const double density = random.real(0.2, 0.9);
    int count = 0;
    for (Index k = 0; k + boardSize < boardSize * boardSize; ++k) {
        for (const auto& half :
             {std::array{k, k + 1, k + boardSize}, std::array{k + 1, k + 1 + boardSize, k + boardSize}}) {
            if (k % boardSize + 1 < boardSize && random.chance(density)) {
                chain.addLoop(half, 1, layer);
                ++count;
            }
        }
    }
    chain.normalize();
    return count;
}

double twiceAreaWithin(std::span<const Segment> boundary, std::span<const Vec3> points) {
    double sum = 0;
    for (const Segment& side : boundary) {
        sum += glm::cross(points[side.from], points[side.to]).z;
    }
    return sum;
}

/// The doubled area of the triangles of loops `first` up to `end`, each of which must be anticlockwise.
double triangulatedArea(const Rows<Index>& loops, Index first, Index end, std::span<const Vec2> points) {
    std::vector<Vec2> corners;
    std::vector<Index> next;
    for (Index loop = first; loop < end; ++loop) {
        for (const Index point : loops[loop]) {
            corners.push_back(points[point]);
            next.push_back(sizeOf(corners));
        }
        next.back() = loops.start(loop) - loops.start(first);
    }
    const Triangulation triangles = triangulate(corners, next).value_or(Triangulation{});
    double sum = 0;
    for (std::size_t k = 0; k < triangles.corners.size(); k += 3) {
        const Vec2 u = corners[triangles.corners[k + 1]] - corners[triangles.corners[k]];
        const Vec2 v = corners[triangles.corners[k + 2]] - corners[triangles.corners[k]];
        expect(orient2d({0, 0}, u, v) > 0, "each triangle is anticlockwise");
        sum += (u.x * v.y) - (u.y * v.x);
    }
    return sum;
}

Rows<Vec2> loopsOf(std::initializer_list<std::vector<Vec2>> loops) {
    Rows<Vec2> rows;
    for (const std::vector<Vec2>& loop : loops) {
        rows.addRow(loop);
    }
    return rows;
}

}  // namespace

class PolygonsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void tracedRegionsTriangulateExactly() {
        forSeeds(200, [](Random& random) {
            Chain chain;
            const int halves = addHalfSquares(random, 0, chain);
            Projection view;
            view.project(chain.segments(), boardPoints(), {0, 0, 1});
            const RegionLoops regions = traceRegions(view.points(), view.segments()).value_or(RegionLoops{});
            double area = 0;
            for (Index end = regions.loops.size(), first = end; first-- > 0;) {
                if (!regions.isRing[first]) {
                    area += triangulatedArea(regions.loops, first, std::exchange(end, first), view.points());
                }
            }
            expectClose(area, halves, "the area of the triangles", 0);
        });
    }

    void overlayPartsTwoLayers() {
        forSeeds(100, [](Random& random) {
            Chain chain;
            const int first = addHalfSquares(random, 0, chain);
            const int second = addHalfSquares(random, 1, chain);
            Projection view;
            const auto labelOf = [](Winding winding) { return valueAt(winding, 0) + (2 * valueAt(winding, 1)); };
            auto parts = overlay(chain, boardPoints(), {0, 0, 1}, labelOf, view).value_or(std::map<int, Chain>());
            const auto area = [&](int label) { return twiceAreaWithin(parts[label].segments(), boardPoints()); };
            expectClose(area(1) + area(3), first, "the area of the first layer", 0);
            expectClose(area(2) + area(3), second, "the area of the second layer", 0);
        });
    }

    void tangledLoopsBoundNoRegion() {
        const std::vector<Vec2> square{{0, 0}, {4, 0}, {4, 4}, {0, 4}};
        QVERIFY(boundsRegion(loopsOf({square, {{1, 1}, {1, 2}, {2, 1}}})));
        QVERIFY(!boundsRegion(loopsOf({square, {{1, 1}, {2, 1}, {1, 2}}})));
        QVERIFY(!boundsRegion(loopsOf({square, {{5, 1}, {5, 2}, {6, 1}}})));
        QVERIFY(!boundsRegion(loopsOf({square, {{3, 1}, {3, 2}, {5, 1}}})));
        QVERIFY(!boundsRegion(loopsOf({square, {{3, 1}, {3, 2}, {4, 1}}})));
        QVERIFY(!boundsRegion(loopsOf({{{0, 0}, {2, 2}, {2, 0}, {0, 2}}})));
        QVERIFY(!boundsRegion(loopsOf({{{0, 0}, {5, 3}, {-1, 3}, {4, 0}, {2, 5}}})));
    }

    void clippedCornersAddUpToAnyLoop() {
        const std::vector<Vec3> bowTie{{0, 0, 0}, {2, 2, 0}, {2, 0, 0}, {0, 2, 0}, {-1, 1, 5}};
        const Triangulation triangles = clipCorners(bowTie, std::array<Index, 5>{1, 2, 3, 4, 0});
        Chain sum;
        sum.addLoop(std::array<Index, 5>{0, 1, 2, 3, 4}, -1);
        for (const Index side : indicesOf(triangles.corners)) {
            sum.add(triangles.ends(side), 1);
        }
        sum.normalize();
        QVERIFY(sum.empty());
        QCOMPARE(triangles.triangleCount(), 3U);
    }
};

PINION_TEST(PolygonsTest)

}  // namespace pinion::test

#include "polygons_test.moc"
