#include "modeler/editing/round.h"

#include <QTest>
#include <numbers>

#include "modeler/editing/edges.h"
#include "modeler/editing/placed_error.h"
#include "modeler/shapes/primitives.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/topology/edits.h"
#include "tests/support/editing_checks.h"
#include "tests/support/failure.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {
namespace {

Body roundedAt(const Body& body, const std::vector<Vec3>& points, double radius, int segments = 8) {
    return roundEdges(body, edgesAt(body, points), {radius, segments}, strictly());
}

Body roundedAllOver(const Body& body, double radius, int segments) {
    return roundEdges(body, std::vector(body.edges().begin(), body.edges().end()), {radius, segments}, strictly());
}

/// What lies between a right angle and a quarter of a regular polygon.
double spandrelArea(double radius, int segments) {
    return radius * radius * (1 - (segments * std::sin(std::numbers::pi / 2 / segments) / 2));
}

Body ellPrism() {
    return makePrism({{0, 0}, {20, 0}, {20, 6}, {6, 6}, {6, 20}, {0, 20}}, {}, 10);
}

}  // namespace

class RoundTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aBoxGetsRoundCorners() {
        const Body box = makeBox({60, 40, 25});
        QCOMPARE(figuresOf(roundedAt(box, {{0, 0, 9}, {60, 0, 9}, {60, 40, 9}, {0, 40, 9}}, 5)),
                 "59450.9032; 72/108/38");
        QCOMPARE(figuresOf(withRoundCorners(box, 5, 8)), "59450.9032; 72/108/38");
        const Body stadium = withRoundCorners(box, 20, 8, strictly());
        expectClose(volumeOfSolid(stadium), 25 * (2400 - (4 * spandrelArea(20, 8))), "the volume");
        QCOMPARE(stadium.faceCount(), 36U);
    }

    void concaveEdgesGainMaterial() {
        expectClose(volumeOfSolid(roundedAt(ellPrism(), {{6, 6, 5}}, 3)), 2040 + (10 * spandrelArea(3, 8)),
                    "the volume");
        expectClose(volumeOfSolid(withRoundCorners(ellPrism(), 2, 5)), 2040 - (40 * spandrelArea(2, 5)), "the volume");
    }

    void theRadiusHoldsAtAnyAngle() {
        const Body rounded = withRoundCorners(makePrism({{0, 0}, {40, 0}, {0, 30}}, {}, 1), 10, 6, strictly());
        for (const VertexId vertex : rounded.vertices()) {
            expectClose(glm::distance(Vec2(rounded.position(vertex)), Vec2(10)), 10, "the distance from the incentre");
        }
    }

    void oneSegmentByItsReachIsAChamfer() {
        const Body prism = makeCylinder(10, 10, 5);
        const std::vector<EdgeId> edges = edgesAt(prism, {{10, 0, 5}});
        expectSameSolid(roundEdges(prism, edges, {2, 1, Rounding::By::Reach}), chamfer(prism, edges, 2));
    }

    void chainsAreMitered() {
        const Body rod = makeCylinder(10, 10, 32);
        const Body domed = roundEdges(rod, edgesRound(rod, {0, 0, 10}), {2, 4}, strictly());
        QCOMPARE(domed.faceCount(), 34U + (32 * 4));
        const Body boss = unionOf(makeBox({40, 40, 5}), moved(rod, {20, 20, 5}));
        std::vector<EdgeId> foot;
        std::ranges::copy_if(boss.edges(), std::back_inserter(foot), [&](EdgeId edge) {
            const Vec3 middle = (boss.position(boss.pvt(edge)) + boss.position(boss.nvt(edge))) / 2.0;
            return middle.z == 5 && glm::distance(middle, Vec3(20, 20, 5)) < 11;
        });
        const Body filleted = roundEdges(boss, foot, {2, 4}, strictly());
        QCOMPARE(filleted.faceCount(), boss.faceCount() + (32 * 4));
        QVERIFY(volumeOfSolid(filleted) > volumeOfSolid(boss));

        // Along a slanted rim the angle changes from edge to edge.
        const Body slanted = intersectionOf(makeCylinder(10, 30, 32), transformed(boxBetween(Vec3(-50), {50, 50, 15}),
                                                                                  Transform::rotation({1, 0, 0}, 30)));
        QVERIFY(volumeOfSolid(roundEdges(slanted, edgesRound(slanted, {0, 0, 17}), {1, 4})) < volumeOfSolid(slanted));
    }

    void threeEdgesMeetInABall() {
        const Body die = roundedAllOver(makeBox(Vec3(20)), 4, 6);
        const double section = 16 - spandrelArea(4, 6);
        expectClose(volumeOfSolid(die), 1728 + (6 * 144 * 4) + (12 * 12 * section) + volumeOfSolid(makeSphere(4, 24)),
                    "the volume");
        QCOMPARE(die.faceCount(), 6U + (12 * 6) + (8 * 36));
        for (const Body& body : {ellPrism(), makeCone(10, 0, 15, 3), makeCone(10, 0, 15, 5), makeCone(10, 6, 8, 6)}) {
            QVERIFY(volumeOfSolid(roundedAllOver(body, 1, 4)) < volumeOfSolid(body));
        }
    }

    void whatDoesNotFitIsPointedOut() {
        try {
            roundedAt(ellPrism(), {{20, 0, 5}, {20, 6, 5}, {0, 0, 5}}, 4);
            QFAIL("It was rounded.");
        } catch (const PlacedError& error) {
            QCOMPARE(error.what(), "A rounding of 4 does not fit here; the most is 3.");
            QVERIFY(!error.places().empty());
            QVERIFY(std::ranges::all_of(error.places(), [](const Vec3& place) { return place.x == 20; }));
        }
    }

    void anyEdgesGiveASolidOrAreRefused() {
        int rounded = 0;
        forSeeds(200, [&](Random& random) {
            const Body body = anySolid(random);
            std::vector<EdgeId> edges;
            const double share = random.oneOf({0.05, 0.3, 1.0});
            std::ranges::copy_if(body.edges(), std::back_inserter(edges), [&](EdgeId) { return random.chance(share); });
            edges.push_back(*body.edges().begin());
            try {
                volumeOfSolid(roundEdges(body, edges, {0.02, random.whole(1, 4)}));
                ++rounded;
            } catch (const PlacedError& error) {
                expect(QString(error.what()).startsWith("A rounding"), error.what());
            }
        });
        qInfo("%d of 200 rounded", rounded);
        QVERIFY(rounded > 140);
    }
};

PINION_TEST(RoundTest)

}  // namespace pinion::test

#include "round_test.moc"
