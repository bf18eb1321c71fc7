#include "modeler/boolean/settle/settle.h"

#include <QTest>

#include "modeler/geometry/mesh.h"
#include "tests/support/solid_checks.h"
#include "tests/support/test_registry.h"

namespace pinion::test {
namespace {

/// Settles a closed surface on a unit square and a point `rise` over its middle, with a tolerance of 0.001. The square
/// and the four triangles over it have inherited planes that lie `stray` outside them.
Body settledPillow(double rise, double stray) {
    Patchwork work({});
    for (const Vec3& point : {Vec3(0, 0, 0), Vec3(1, 0, 0), Vec3(1, 1, 0), Vec3(0, 1, 0), Vec3(0.5, 0.5, rise)}) {
        work.addPoint(point);
    }
    std::vector<LooseFace> outlines;
    for (const std::vector<Index>& loop :
         {std::vector<Index>{3, 2, 1, 0}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}}) {
        LooseFace& outline = outlines.emplace_back();
        const Vec3 area = areaVectorOf(loop, work.points());
        outline.surface = {fitPlane(area, work.points()[loop.front()] + stray * unit(area)), {}, true};
        outline.chain.addLoop(loop);
        outline.chain.normalize();
    }
    return settle(work, std::move(outlines), {.reach = 2, .tolerance = 1e-3}, strictly());
}

}  // namespace

class SettleTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aSheetCancels() { QVERIFY(settledPillow(2e-4, 0).empty()); }

    void aSheetCancelsThoughItsSidesInheritedPlanesTooFarApart() { QVERIFY(settledPillow(2e-4, 1.5e-3).empty()); }

    void aThinWedgeSurvivesSuchPlanes() {
        const Body wedge = settledPillow(0.02, 1.5e-3);
        QCOMPARE(wedge.faceCount(), 5U);
        expectClose(measuresOf(wedge).volume, 0.02 / 3, "the volume");
    }
};

PINION_TEST(SettleTest)

}  // namespace pinion::test

#include "settle_test.moc"
