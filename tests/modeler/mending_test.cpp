#include "modeler/boolean/import/mending.h"

#include <QTest>

#include "modeler/analysis/mesh_shells.h"
#include "modeler/analysis/section.h"
#include "modeler/boolean/from_mesh.h"
#include "modeler/shapes/primitives.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {

class MendingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void insideOutPartThatOnlyOverlapsAnotherIsNoCavity() {
        const Body frame = differenceOf(makeBox({9, 9, 3}), boxBetween({3, 3, -1}, {6, 6, 4}));
        // It sticks out at one end, in its middle, and at one corner.
        for (const Body& part : {boxBetween({1, 4, 1}, {4, 5, 2}), boxBetween({1, 4, 1}, {8, 5, 2}),
                                 boxBetween({1, 1, 1}, {3.3, 3.3, 2})}) {
            const Mesh mesh = soupOf(std::array{frame, everted(part)});
            expectSameSolid(fromMesh(mesh, strictly()).body, unionOf(frame, part));
            QCOMPARE(separateMesh(mesh).size(), 2U);
        }
    }

    void aStopIsHeardWithinAStep() {
        Mesh mesh = soupOf(std::array{makeBox(Vec3(1))});
        const std::stop_source stop;
        const Context context{stop.get_token()};
        Mending work(mesh, context);
        stop.request_stop();
        for (const auto step : {dropRepeatedFaces, turnStrayFaces}) {
            QVERIFY_THROWS_EXCEPTION(Cancelled, step(work));
        }
        QVERIFY_THROWS_EXCEPTION(Cancelled, turnRightSideOut(work, 0));
        QVERIFY_THROWS_EXCEPTION(Cancelled, makeSphere(1, 8, context));
        QVERIFY_THROWS_EXCEPTION(Cancelled, Sectioner(makeBox(Vec3(1))).at({{0, 0, 1}, Vec3(0.5)}, context));
    }
};

PINION_TEST(MendingTest)

}  // namespace pinion::test

#include "mending_test.moc"
