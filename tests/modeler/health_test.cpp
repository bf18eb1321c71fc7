#include "modeler/analysis/health.h"

#include <QTest>

#include "modeler/analysis/contacts.h"
#include "modeler/analysis/flaws.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"
#include "modeler/topology/wiring.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {
namespace {

/// Closed, oriented, planar, uncrossed and Euler's formula: + passed, x failed and - skipped.
QString verdictsOn(const Body& body) {
    const Health health = healthOf(body);
    QString letters;
    for (const HealthCheck& check : {health.closed, health.oriented, health.planar, health.uncrossed, health.euler}) {
        letters += QString("-+x").at(static_cast<int>(check.verdict));
    }
    return letters;
}

Body cubeOfTwenty(const Vec3& corner = Vec3(0)) {
    return boxBetween(corner, corner + 20.0);
}

Body vouchedFor(Body body) {
    markChecked(body);
    return body;
}

}  // namespace

class HealthTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void failsWheneverTheBodyHasAFlaw() {
        int flawed = 0;
        for (int step = 0; step < 24; ++step) {
            Body cube = cubeOfTwenty();
            const VertexId corner = *cube.vertices().begin();
            moveVertex(cube, corner, cube.position(corner) + Vec3(0, 0, step * toleranceOf(cube) / 2));
            QCOMPARE(verdictsOn(cube), findFlaw(cube) ? "++x++" : "+++++");
            flawed += findFlaw(cube) ? 1 : 0;
        }
        QVERIFY(flawed > 0 && flawed < 24);
    }

    void resultsOfBooleansPassEveryCheck() {
        forSeeds(80, [](Random& random) {
            const std::vector<Body> solids = overlappingSolids(random, 2);
            const Combinations all = inspect(solids[0], solids[1], strictly()).results;
            for (const Body& body : {all.either, all.both, all.aMinusB, all.exclusive}) {
                expect(verdictsOn(body) == "+++++", "a result is healthy, not " + verdictsOn(body).toStdString());
            }
            expect(checkVolumes(solids[0], solids[1], all).verdict == CheckState::Passed, "the volumes add up");
        });
    }

    void wiresSheetsAndBrokenLinksAreNotClosed() {
        Body body;
        const Corner start = mkbfv(body, Vec3(0));
        QCOMPARE(verdictsOn(body), "x-+-+");
        const Corner tip = mkev(body, mkev(body, start, {1, 0, 0}), {0, 1, 0});
        QCOMPARE(healthOf(body).closed.fault, "An edge ends in mid-air.");
        mkfe(body, {tip, body.corner(VertexId{0})});
        QCOMPARE(healthOf(body).closed.fault, "A sheet encloses nothing.");

        Body holed = cubeOfTwenty();
        Wiring(holed).records().faces.remove(FaceId{0});
        QCOMPARE(verdictsOn(holed), "x----");
    }

    void shellsThatFaceTheWrongWayAreNotOriented() {
        QCOMPARE(verdictsOn(everted(cubeOfTwenty())), "+x+++");
        const Body nested = heapOf(std::array{cubeOfTwenty(), boxBetween(Vec3(5), Vec3(10))});
        QCOMPARE(verdictsOn(vouchedFor(nested)), "+x+++");
        QVERIFY((Box{Vec3(5), Vec3(10)}.contains(healthOf(nested).oriented.where)));
    }

    void aMovedCornerWarpsItsFaces() {
        Body body = cubeOfTwenty();
        moveVertex(body, VertexId{0}, body.position(VertexId{0}) + 0.001);
        QCOMPARE(verdictsOn(body), "++x++");
        QCOMPARE(verdictsOn(vouchedFor(body)), "++x++");
    }

    void shellsThatOverlapCross() {
        const Body crossing = heapOf(std::array{cubeOfTwenty(), cubeOfTwenty({9, 11, 13})});
        QCOMPARE(verdictsOn(vouchedFor(crossing)), "+-+x+");
        QVERIFY((Box{{9, 11, 13}, Vec3(20)}.contains(healthOf(crossing).uncrossed.where)));
        QCOMPARE(verdictsOn(heapOf(std::array{cubeOfTwenty(), cubeOfTwenty({10, 0, 0})})), "+-+x+");
    }

    void aPinchedVertexBreaksEulersFormula() {
        Body body = cubeOfTwenty();
        VertexId opposite;
        for (const VertexId vertex : body.vertices()) {
            opposite = body.position(vertex) + body.position(VertexId{0}) == Vec3(20) ? vertex : opposite;
        }
        const Body before = body;
        for (const Corner corner : before.corners(opposite)) {
            Wiring(body).side(corner).vertex = VertexId{0};
        }
        Wiring(body).records().vertices.remove(opposite);
        QCOMPARE(healthOf(body).closed.verdict, CheckState::Passed);
        QCOMPARE(healthOf(body).euler.verdict, CheckState::Failed);
    }

    void anyWrongResultBreaksTheVolumes() {
        const Body a = cubeOfTwenty();
        const Body b = cubeOfTwenty(Vec3(10));
        for (const auto result : {&Combinations::either, &Combinations::both, &Combinations::aMinusB,
                                  &Combinations::bMinusA, &Combinations::exclusive}) {
            Combinations all = combine(a, b);
            all.*result = transformed(all.*result, Transform::scaling({1, 1, 1.000001}));
            QCOMPARE(checkVolumes(a, b, all).verdict, CheckState::Failed);
        }
    }

    void contactsAreFoundWhereTheyLie() {
        const auto blemishesWith = [](const Vec3& corner) {
            return healthOf(unionOf(cubeOfTwenty(), cubeOfTwenty(corner))).blemishes;
        };
        QVERIFY(blemishesWith(Vec3(10)).empty());
        QVERIFY(blemishesWith({20, 0, 0}).empty());
        for (const double z : {0.0, 7.0, 20.0}) {
            const std::vector<Blemish> found = blemishesWith({20, 20, z});
            QCOMPARE(found.size(), 1U);
            QCOMPARE(found[0].kind, BlemishKind::Contact);
            QVERIFY((found[0].bounds() == Box{{20, 20, z}, Vec3(20)}));
        }
        QCOMPARE(healthOf(combine(cubeOfTwenty(), cubeOfTwenty(Vec3(10))).exclusive).blemishes.size(), 1U);
    }

    void coincidencesAreVerticesAndEdgesOnTheOtherSurface() {
        QVERIFY(findCoincidences(cubeOfTwenty(), cubeOfTwenty({9, 11, 13})).empty());
        const Blemish rim{.lines = findCoincidences(cubeOfTwenty(), boxBetween({2, 3, 20}, {15, 9, 30}))};
        QVERIFY((rim.bounds() == Box{{2, 3, 20}, {15, 9, 20}}));
    }

    void sliversAndTinyEdgesAreListed() {
        const Body step = unionOf(cubeOfTwenty(), boxBetween({20, 0, 0}, {30, 20, 20.001}));
        const std::vector<Blemish> found = healthOf(step).blemishes;
        QCOMPARE(found.size(), 3U);
        QCOMPARE(found[0].kind, BlemishKind::Sliver);
        QVERIFY((found[0].bounds() == Box{{20, 0, 20}, {20, 20, 20.001}}));
        QCOMPARE(found[2].kind, BlemishKind::TinyEdge);
        expectClose(found[2].size, 0.001, "its length");
    }

    void comparingGivesWhatIsExtraAndWhatIsMissing() {
        const Body a = cubeOfTwenty();
        const Body notched = differenceOf(a, cubeOfTwenty(Vec3(10)));
        expectSolid(compare(a, notched).extra, 1000, 600);
        QVERIFY(compare(a, notched).missing.empty());
        expectSolid(compare(notched, a).missing, 1000, 600);
    }
};

PINION_TEST(HealthTest)

}  // namespace pinion::test

#include "health_test.moc"
