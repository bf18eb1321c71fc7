#include <QTest>
#include <numbers>

#include "modeler/geometry/angle.h"
#include "modeler/shapes/primitives.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"
#include "modeler/topology/wiring.h"
#include "tests/support/test_registry.h"
#include "tests/support/topology_checks.h"

using namespace pinion;
using namespace pinion::test;

class TransformTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void directionsAreAccurateAndSymmetric() {
        for (int degrees = -800; degrees <= 800; ++degrees) {
            const Vec2 d = directionAt(degrees);
            const double radians = degrees * std::numbers::pi / 180;
            QVERIFY(glm::distance(d, Vec2(std::cos(radians), std::sin(radians))) < 1e-14);
            QCOMPARE(directionAt(-degrees), Vec2(d.x, -d.y));
            QCOMPARE(directionAt(90 - degrees), Vec2(d.y, d.x));
        }
        QVERIFY(directionAt(30).y == 0.5);
        QVERIFY(!std::signbit(directionAt(90).x));
    }

    void quarterTurnsAndMirrorsAreExact() {
        const Vec3 p(0.1, 0.2, 0.7);
        QCOMPARE(Transform::rotation({0, 0, 5}, 90)(p), Vec3(-p.y, p.x, p.z));
        QCOMPARE(Transform::rotation({1, 0, 0}, -270)(p), Vec3(p.x, -p.z, p.y));
        QCOMPARE(Transform::rotation({0, 1, 0}, 360e9 + 90)(p), Vec3(p.z, p.y, -p.x));
        QCOMPARE(Transform::rotation({1, 1, 0}, 180)(p), Vec3(p.y, p.x, -p.z));
        QCOMPARE(Transform::rotation({1, 2, 3}, 720)(p), p);
        QCOMPARE(Transform::mirroring({3, -3, 0})(p), Vec3(p.y, p.x, p.z));
        QVERIFY(glm::distance(Transform::rotation({1, 1, 1}, 120)(p), Vec3(p.z, p.x, p.y)) < 1e-15);
    }

    void rowsAndProductsApplyInOrder() {
        QCOMPARE(Transform::fromRows({1, 2, 0, 10, 0, 1, 0, 20, 0, 0, 3, 30})({1, 1, 1}), Vec3(13, 21, 33));
        QCOMPARE((Transform::translation({1, 0, 0}) * Transform::scaling({2, 2, 2}))({1, 1, 1}), Vec3(3, 2, 2));
    }

    void stretchIsTheLargestSingularValue() {
        const Transform tilt = Transform::rotation({1, 2, 3}, 37);
        QCOMPARE(tilt.stretch(), 1.0);
        QCOMPARE((tilt * Transform::scaling({2, -7, 3}) * tilt).stretch(), 7.0);
        QCOMPARE(Transform::fromRows({1, 1, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0}).stretch(), std::numbers::phi);
    }

    void impossibleMapsAreRefused() {
        QCOMPARE(unlessRefused([] { Transform::translation({qQNaN(), 0, 0}); }, "finite"), "");
        QCOMPARE(unlessRefused([] { Transform::rotation({0, 0, 0}, 10); }, "axis"), "");
        QCOMPARE(unlessRefused([] { Transform::rotation({0, 0, 1}, qInf()); }, "angle"), "");
        QCOMPARE(unlessRefused([] { Transform::scaling({1, 0, 1}); }, "scale factor"), "");
        QCOMPARE(unlessRefused([] { Transform::mirroring({0, 0, 0}); }, "normal"), "");
        QCOMPARE(unlessRefused([] { Transform::fromRows({.1, .2, .3, 0, .4, .5, .6, 0, .7, .8, .9, 0}); }, "singular"),
                 "");
        const Body box = makeBox({10, 1, 1});
        QCOMPARE(unlessRefused([&] { transformed(box, {.linear = glm::dmat3(0.0)}); }, "singular"), "");
        QCOMPARE(unlessRefused([&] { transformed(box, Transform::scaling({1e30, 1, 1})); }, "from the origin"), "");
    }

    void planesAndVolumeFollowAnyMap() {
        const Body cone = makeCone(2, 1, 3, 7);
        const double volume = measuresOf(cone).volume;
        const std::initializer_list<std::pair<Transform, double>> maps{
            {Transform::translation({1, 2, 3}), 1},
            {Transform::rotation({1, 2, 3}, 37), 1},
            {Transform::mirroring({1, 2, 3}), 1},
            {Transform::scaling({-2, -3, 0.5}), 3},
            {Transform::fromRows({1, 2, 0, 5, 0, -1, 3, 6, 0, 0, 4, 7}), 4}};
        for (const auto& [map, factor] : maps) {
            const Body moved = transformed(cone, map);
            QCOMPARE(defectIn(moved) + wrongPlaneIn(moved), "");
            QVERIFY(moved.checked() && !moved.everted());
            QCOMPARE(measuresOf(moved).volume, factor * volume);
            QCOMPARE(moved.position(VertexId{3}), map(cone.position(VertexId{3})));
        }
    }

    void planesAreCarriedAndNotRefitted() {
        Body box = makeBox({1, 1, 1});
        Wiring(box).touch({0}).plane = {{{0, 0, 1}, {7, 7, 1}}, 100};
        const FittedPlane plane = transformed(box, Transform::scaling({2, 3, -1})).plane({0});
        QCOMPARE(plane, Plane({0, 0, -1}, {14, 21, -1}));
        QCOMPARE(plane.area, 600.0);
    }

    void aMirroredCavityStaysACavity() {
        Body cavity = makeBox({1, 2, 3});
        evert(cavity);
        const Body mirrored = transformed(cavity, Transform::mirroring({1, 0, 0}));
        QVERIFY(mirrored.everted());
        QCOMPARE(measuresOf(mirrored).volume, -6.0);
    }

    void linksAreSharedUnlessItMirrors() {
        const Body box = makeBox({1, 1, 1});
        const Body turned = transformed(box, Transform::rotation({1, 2, 3}, 37));
        QCOMPARE(turned.records().edges.blockAddress(0), box.records().edges.blockAddress(0));
        QCOMPARE(turned.records().loops.blockAddress(0), box.records().loops.blockAddress(0));
    }

    void precisionFollowsStretchAndRemembersFarPlaces() {
        Body box = makeBox({1, 1, 1});
        const Body far = transformed(box, Transform::translation({0x1p20, 0, 0}));
        QVERIFY(far.precision() == 0);
        QVERIFY(transformed(far, Transform::scaling(Vec3(1e-6))).precision() == 0);
        QVERIFY(transformed(far, Transform::translation({-0x1p20, 0, 0})).precision() == 0x1p-24);
        Wiring(box).records().precision = 0.25;
        QCOMPARE(transformed(box, Transform::scaling({1, 8, 2})).precision(), 2.0);
        QVERIFY(transformed({}, Transform::scaling(Vec3(1e6))).precision() == 0);
    }

    void movingAVertexUnchecksAndPaintingDoesNot() {
        const Color blue{0, 0, 255, 255};
        Body box = painted(makeBox({1, 1, 1}), blue);
        QVERIFY(box.checked());
        QVERIFY(std::ranges::all_of(box.faces(), [&](FaceId f) { return box.color(f) == blue; }));
        moveVertex(box, {0}, {-1, 0, 0});
        QVERIFY(!box.checked());
        QCOMPARE(box.position(VertexId{0}), Vec3(-1, 0, 0));
    }
};

PINION_TEST(TransformTest)
#include "transform_test.moc"
