#include "modeler/analysis/measures.h"

#include <QTest>

#include "modeler/shapes/construction.h"
#include "modeler/shapes/primitives.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"
#include "tests/support/test_registry.h"
#include "tests/support/topology_checks.h"

using namespace pinion;
using namespace pinion::test;

class MeasuresTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anEmptyBodyMeasuresNothing() {
        const Measures measures = measuresOf({});
        QVERIFY(measures.volume == 0 && measures.area == 0 && measures.bounds.empty());
        QCOMPARE(measures.centroid, Vec3(0));
        QCOMPARE(countsOf({}), Counts());
    }

    void aCavityTakesAwayVolumeAndAddsArea() {
        Body cavity = transformed(makeBox({1, 1, 1}), Transform::translation({1, 1, 1}));
        evert(cavity);
        Body body = makeBox({4, 4, 4});
        mkcopy(body, cavity);
        QCOMPARE(countsText(body), "V16 E24 F12 R0 S2 H0");
        QCOMPARE(measuresOf(body).volume, 63.0);
        QCOMPARE(measuresOf(body).area, 102.0);
        QCOMPARE(measuresOf(body).centroid.y, ((64 * 2) - 1.5) / 63);
        QCOMPARE(measuresOf(cavity).centroid, Vec3(1.5));
    }

    void distanceFromTheOriginCostsNoAccuracy() {
        const Vec3 far(1e12, -3e12, 7e11);
        const Measures measures = measuresOf(transformed(makeCone(3, 0, 4, 4), Transform::translation(far)));
        QCOMPARE(measures.volume, 24.0);
        QCOMPARE(measures.area, measuresOf(makeCone(3, 0, 4, 4)).area);
        QCOMPARE(measures.centroid, far + Vec3(0, 0, 1));
    }

    void aLaminaHasAreaButNoVolume() {
        Body flat;
        mklamina(flat, std::array{Vec3(0, 0, 0), Vec3(3, 0, 0), Vec3(2, 1, 0), Vec3(0, 1, 0)});
        mkev(flat, mkbfv(flat, {1, 0.5, 0}), {2, 0.5, 0});
        const Measures measures = measuresOf(transformed(flat, Transform::rotation({1, 2, 3}, 37)));
        QCOMPARE(measures.area, 5.0);
        QCOMPARE(measures.centroid, measures.bounds.center());
    }

    void aWarpedFaceIsMeasuredByItsTriangles() {
        Body body = makeBox({1, 1, 1});
        moveVertex(body, body.vertex(sideBetween(body, {1, 1, 1}, {0, 1, 1})), {1, 1, 2});
        const Measures measures = measuresOf(body);
        // The top folds along one diagonal or the other.
        const bool isValley = measures.volume < 1.25;
        QCOMPARE(measures.volume, isValley ? 7.0 / 6 : 4.0 / 3);
        QCOMPARE(measures.area, 6 + (isValley ? (1 + std::sqrt(3.0)) / 2 : std::sqrt(2.0)));
    }
};

PINION_TEST(MeasuresTest)
#include "measures_test.moc"
