#include "modeler/boolean/search/predicates.h"

#include <QTest>

#include "modeler/boolean/search/exact.h"
#include "modeler/geometry/orient2d.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {

class PredicatesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void orient2dSeesOneUnitInTheLastPlace() {
        for (int x = 0; x < 32; ++x) {
            for (int y = 0; y < 32; ++y) {
                const Vec2 point = 0.5 + (0x1p-53 * Vec2(x, y));
                QCOMPARE(orient2d(point, {12, 12}, {24, 24}), std::clamp(y - x, -1, 1));
            }
        }
    }

    void filterAgreesWithIntegersOnNearlyFlushPoints() {
        int decided = 0;
        int undecided = 0;
        forSeeds(2000, [&](Random& random) {
            const Nudges nudges({.reach = 8}, random.whole(0, 1000), false);
            const Transform tilt = random.oneOf({Transform{}, anyPlacement(random, 1)});
            const double width = random.oneOf({1.0, 1e-3, 1e-9});
            const auto inPlane = [&](Index operand) {
                return nudges.nudged(operand, {}, tilt(random.point(2) * Vec3(1, width, 0)));
            };
            const NudgedTriangle triangle{inPlane(0), inPlane(0), inPlane(0)};
            const Nudged point = inPlane(random.whole(0, 1));
            const int filtered = nudges.heightsOver(triangle).of(point).sign();
            ++(filtered == 0 ? undecided : decided);
            expect(filtered == 0 || filtered == exact::side(triangle, {&point}, nudges.step()),
                   "a filtered sign is right");
            expect(nudges.orient(triangle[0], triangle[1], triangle[2], point) ==
                       -nudges.orient(point, triangle[1], triangle[2], triangle[0]),
                   "swapping two points turns the sign");
        });
        QVERIFY(decided > 400 && undecided > 400);
    }

    void nudgesAreSmallRepeatableAndDifferent() {
        const Scale scale{.reach = 4};
        const Vec3 nudge = Nudges(scale, 0, false).nudged(1, {5}, {}).nudge;
        QVERIFY(largestMagnitude(nudge) <= scale.nudge());
        QCOMPARE(Nudges(scale, 0, false).nudged(1, {6}, {}).nudge, nudge);
        QVERIFY(Nudges(scale, 0, false).nudged(2, {5}, {}).nudge != nudge);
        QVERIFY(Nudges(scale, 1, false).nudged(1, {5}, {}).nudge != nudge);
        QVERIFY(Nudges(scale, 0, true).nudged(0, {5}, {}).nudge != Nudges(scale, 0, true).nudged(0, {6}, {}).nudge);
    }
};

PINION_TEST(PredicatesTest)

}  // namespace pinion::test

#include "predicates_test.moc"
