#include "modeler/editing/parting.h"

#include <QTest>

#include "modeler/analysis/places.h"
#include "modeler/editing/offset.h"
#include "modeler/shapes/primitives.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/edits.h"
#include "tests/support/editing_checks.h"
#include "tests/support/failure.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {
namespace {

Body letterU() {
    return differenceOf(makeBox({30, 10, 30}), boxBetween({10, 0, 10}, {20, 10, 30}));
}

QString figuresOfParting(const Body& body, const Parting& parting) {
    const Halves halves = parted(body, parting, strictly());
    return figuresOf(halves.below) + " and " + figuresOf(halves.above);
}

}  // namespace

class PartingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void onlyTheChosenIslandsAreCut() {
        const Plane plane = Plane::fromEquation({0, 0, 1}, 20);
        QCOMPARE(figuresOfParting(letterU(), {plane}), "5000; 16/24/10 and 2000; 16/24/12");
        QCOMPARE(figuresOfParting(letterU(), {plane, {{25, 5, 0}}}), "6000; 16/24/10 and 1000; 8/12/6");
        QCOMPARE(failureOf([&] { parted(letterU(), {plane, {{15, 5, 0}}}); }),
                 "The section has no island at (15, 5, 20).");
        const Plane downward{-plane.normal, plane.anchor};
        QCOMPARE(figuresOfParting(letterU(), {downward, {{25, 5, 0}}}), "1000; 8/12/6 and 6000; 16/24/10");
        const Body ring = unionOf(letterU(), boxBetween({0, 0, 30}, {30, 10, 40}));
        QCOMPARE(failureOf([&] { parted(ring, {plane, {{25, 5, 0}}}); }),
                 "The pieces would still hang together by another island. Choose that one too.");
    }

    void whatHangsOnAPieceComesAwayWithIt() {
        const Body hook = unionOf(letterU(), boxBetween({0, 0, 30}, {10, 10, 40}));
        const Body arch = transformed(hook, Transform::mirroring({0, 0, 1}));
        const Halves halves = parted(arch, {Plane::fromEquation({0, 0, 1}, -20), {{5, 5, 0}}}, strictly());
        QCOMPARE(volumeOfSolid(halves.below), 2000.0);
        QCOMPARE(figuresOf(halves.above), "6000; 16/24/10");
    }

    void aPegHasASocketWithClearance() {
        const Plane plane = Plane::fromEquation({0, 0, 1}, 20);
        QCOMPARE(figuresOfParting(letterU(), {plane, {{25, 5, 20}}, {{25, 5, 20}}}),
                 "6080; 24/36/15 and 899.328; 16/24/11");
        QCOMPARE(failureOf([&] { parted(letterU(), {plane, {{25, 5, 20}}, {{5, 5, 20}}}); }),
                 "The peg at (5, 5, 20) is not on a face that is cut.");
        QCOMPARE(failureOf([&] { parted(letterU(), {plane, {}, {{28, 5, 20}}}); }),
                 "The socket at (28, 5, 20) would break out of the piece. Move the peg, or make it smaller.");
    }

    void aStretchInsertsOrRemovesALength() {
        const Body box = makeBox({60, 40, 25});
        const Body tray = hollowed(box, 2, facesAt(box, {{30, 20, 25}}));
        const Plane plane = Plane::fromEquation({2, 0, 0}, 60);
        QCOMPARE(figuresOf(stretchedAt(tray, plane, 10, strictly())), "15352; 16/24/11");
        QCOMPARE(figuresOf(stretchedAt(tray, plane, -10, strictly())), "11912; 16/24/11");
        QCOMPARE(figuresOf(stretchedAt(tray, plane, -40, strictly())), "6816; 16/24/10");
        // On the floor, which must not grow thicker.
        QCOMPARE(figuresOf(stretchedAt(tray, Plane::fromEquation({0, 0, 1}, 2), 10, strictly())), "17472; 16/24/11");
        QString warning;
        stretchedAt(tray, Plane::fromEquation({1, 0, 0}, 70), 10,
                    {.onWarning = [&](const std::string& said) { warning = said.c_str(); }});
        QCOMPARE(warning, "Nothing stretched: the plane misses the body.");
    }

    void aStretchAddsTheSectionTimesItsLength() {
        forSeeds(60, [](Random& random) {
            const Body body = anySolid(random);
            const Plane plane{unit(random.point(1)), random.point(0.3)};
            const Halves halves = cut(body, plane);
            if (halves.above.empty() || halves.below.empty()) {
                return;
            }
            const double section =
                (measuresOf(halves.above).area + measuresOf(halves.below).area - measuresOf(body).area) / 2;
            const Body longer = stretchedAt(body, plane, 0.5, strictly());
            expectClose(volumeOfSolid(longer), volumeOfSolid(body) + (0.5 * section), "the volume");
            expectSameSolid(stretchedAt(longer, plane, -0.5, strictly()), body);
        });
    }

    void aFaceIsLaidOnTheGround() {
        forSeeds(20, [](Random& random) {
            const Body body = transformed(makeCone(3, 1, 4, 5), anyPlacement(random, 20));
            for (const FaceId face : body.faces()) {
                const Body laid = transformed(body, motionToLayFlat(body, face));
                expectClose(laid.plane(face).normal.z, -1, "the face's direction");
                expectClose(boundsOf(laid, face).max.z, 0, "its height");
            }
        });
        const Body box = makeBox({60, 40, 24});
        QVERIFY(boundsOf(transformed(box, motionToLayFlat(box, faceAt(box, {60, 9, 9})))) ==
                (Box{{18, 0, 0}, {42, 40, 60}}));
    }
};

PINION_TEST(PartingTest)

}  // namespace pinion::test

#include "parting_test.moc"
