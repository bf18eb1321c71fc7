#include "modeler/analysis/replay.h"

#include <QTest>

#include "modeler/shapes/construction.h"
#include "modeler/shapes/primitives.h"
#include "modeler/topology/euler.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"
#include "tests/support/topology_checks.h"

using namespace pinion;
using namespace pinion::test;

class ReplayTest : public QObject {
    Q_OBJECT

    static QString namesIn(const Replay& replay) {
        QStringList names;
        for (const EulerStep& step : replay.steps) {
            names << QString::fromUtf8(step.name);
        }
        return names.join(' ');
    }

    static void expectBuilds(const Replay& replay, const Body& right) {
        Body body = replay.start;
        expect(body.empty(), "starts from nothing");
        for (const EulerStep& step : replay.steps) {
            step.redo(body);
            expect(step.edges == body.edgeCount() && step.rings == body.ringCount(), "counts as logged");
        }
        expect(defectIn(replay.after(replay.steps.size() / 2)).isEmpty(), "sound halfway");
        expect(differenceBetween(body, right).isEmpty(), "the same body");
    }

private Q_SLOTS:
    void aBoxIsALaminaAndASweep() {
        const Replay replay = recordedReplay([] { return makeBox({1, 2, 3}); }).value_or(Replay());
        QCOMPARE(namesIn(replay), "MKBFV MKEV MKEV MKEV MKFE MKEV MKEV MKFE MKEV MKFE MKEV MKFE MKFE");
        QCOMPARE(replay.derived, 0U);
        QCOMPARE(countsText(replay.after(5)), "V4 E4 F2 R0 S1 H0");
    }

    void roundPrimitivesAreRecorded() {
        for (const auto& build :
             std::vector<std::function<Body()>>{[] { return makeTorus(5, 1, 8, 5); }, [] { return makeSphere(5, 8); },
                                                [] { return makeCone(5, 0, 3, 7); }}) {
            expectBuilds(recordedReplay(build).value_or(Replay()), build());
        }
    }

    void whatWasBuiltInBulkHasNoRecord() {
        QVERIFY(!recordedReplay([] { return differenceOf(makeBox({4, 4, 4}), makeBox({1, 1, 5})); }));
        QVERIFY(!recordedReplay([] { return moved(makeBox({4, 4, 4}), {1, 0, 0}); }));
    }

    void nothingIsLoggedAfterAFailure() {
        QCOMPARE(unlessRefused([] { recordedReplay([] { return makeBox({0, 1, 1}); }); }, "size"), "");
        QVERIFY(openEulerLog() == nullptr);
    }

    void aDerivedBoxNeedsNoMoreOperatorsThanARealOne() {
        const Replay replay = derivedReplay(makeBox({1, 2, 3}));
        QCOMPARE(replay.derived, 13U);
        QCOMPARE(namesIn(replay).count("MKEV"), 7);
        QCOMPARE(namesIn(replay).count("MKFE"), 5);
    }

    void anyBodyCanBeDerived() {
        forSeeds(60, [](Random& random) {
            const std::vector<Body> solids = overlappingSolids(random, 2);
            const Body body = random.chance(0.3) ? solids[0] : differenceOf(solids[0], solids[1]);
            expectBuilds(derivedReplay(body), body);
        });
    }

    void handlesWiresAndLoneVerticesCanBeDerived() {
        Body body = makeTorus(5, 1, 6, 4);
        mkev(body, body.corner(FaceId{3}), {9, 9, 9});
        mkwire(body, std::array{Vec3(0), Vec3(1, 0, 0), Vec3(1, 1, 0)});
        kfmrh(body, body.face(mkbfv(body, {7, 7, 7})), FaceId{5});
        expectBuilds(derivedReplay(body), body);
    }

    void aHugeBodyIsRefused() {
        QCOMPARE(unlessRefused([] { derivedReplay(makeCylinder(1, 1, 10'001)); }, "at most 30000"), "");
    }
};

PINION_TEST(ReplayTest)
#include "replay_test.moc"
