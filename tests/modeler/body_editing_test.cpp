#include <QTest>
#include <numbers>

#include "modeler/analysis/places.h"
#include "modeler/editing/bodies.h"
#include "modeler/editing/geomed.h"
#include "modeler/editing/rewiring.h"
#include "modeler/shapes/construction.h"
#include "modeler/shapes/polyhedra.h"
#include "modeler/shapes/primitives.h"
#include "modeler/surface/mkcnvx.h"
#include "modeler/topology/edits.h"
#include "tests/support/editing_checks.h"
#include "tests/support/failure.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"
#include "tests/support/topology_checks.h"

namespace pinion::test {

class BodyEditingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void platonicSolidsAreRegular() {
        const double root5 = std::sqrt(5.0);
        // Each with its faces, and its volume for an edge of 1.
        for (const auto& [body, faces, volume] : {std::tuple(makeTetrahedron(7), 4U, std::numbers::sqrt2 / 12),
                                                  std::tuple(makeOctahedron(7), 8U, std::numbers::sqrt2 / 3),
                                                  std::tuple(makeDodecahedron(7), 12U, (15 + (7 * root5)) / 4),
                                                  std::tuple(makeIcosahedron(7), 20U, 5 * (3 + root5) / 12)}) {
            QCOMPARE(body.faceCount(), faces);
            const double length = glm::length(vectorOf(body, {*body.edges().begin(), Side::P}));
            for (const EdgeId edge : body.edges()) {
                expectClose(glm::length(vectorOf(body, {edge, Side::P})), length, "an edge");
                expectClose(glm::length(body.position(body.pvt(edge))), 7, "the radius");
            }
            expectClose(volumeOfSolid(body), volume * std::pow(length, 3), "the volume");
        }
    }

    void aSquarePyramidIsExact() {
        QCOMPARE(figuresOf(makePyramid(20, 9, 4)), "1200; 5/8/5");
        QCOMPARE(measuresOf(makePyramid(20, 9, 4)).bounds, (Box{{-10, -10, 0}, {10, 10, 9}}));
    }

    void arraysUniteTheirCopies() {
        const Body box = makeBox(Vec3(10));
        QCOMPARE(figuresOf(linearArray(box, 3, {15, 0, 0})), "3000; 24/36/18");
        QCOMPARE(figuresOf(linearArray(box, 5, {10, 0, 0})), "5000; 8/12/6");
        QCOMPARE(figuresOf(circularArray(box, 4, 360, {0, 0, 1}, Vec3(10))), "4000; 8/12/6");
        QCOMPARE(figuresOf(circularArray(box, 3, 180, {0, 0, 1}, Vec3(0))), "3000; 12/18/8");
        QCOMPARE(failureOf([&] { linearArray(box, 3, Vec3(0)); }),
                 "An offset of 0 changes nothing. Give a larger one.");
    }

    void cavitiesStayWithTheirSolids() {
        const auto hollow = [](double outer, double inner) {
            return differenceOf(boxBetween(Vec3(-outer), Vec3(outer)), boxBetween(Vec3(-inner), Vec3(inner)));
        };
        QStringList pieces;
        for (const Body& piece : separate(bun(std::array{hollow(5, 4), hollow(2, 1), boxBetween(Vec3(6), Vec3(7))}))) {
            pieces.append(figuresOf(piece));
        }
        pieces.sort();
        QCOMPARE(pieces, QStringList({"1; 8/12/6", "488; 16/24/12", "56; 16/24/12"}));
    }

    void mergingUndoesMkcnvx() {
        const Body frame = differenceOf(makeBox(Vec3(10)), boxBetween({3, 3, 0}, {7, 7, 10}));
        QCOMPARE(figuresOf(mergeFaces(mkcnvx(frame))), "840; 16/24/10");
        QVERIFY(failureOf([&] { mergeFaces(frame); }).startsWith("There is nothing to merge"));
    }

    void sweepAndPyramidMergeNothing() {
        const Body box = makeBox(Vec3(10));
        QCOMPARE(figuresOf(sweepFaces(box, facesAt(box, {{5, 5, 10}}), 5)), "1500; 12/20/10");
        QCOMPARE(figuresOf(raisePyramids(box, facesAt(box, {{5, 5, 10}}), 6)), "1200; 9/16/9");
        QCOMPARE(figuresOf(raisePyramids(box, facesAt(box, {{5, 5, 10}}), -6)), "800; 9/16/9");
        QVERIFY(failureOf([&] { raisePyramids(box, facesAt(box, {{5, 5, 10}}), -12); }).contains("cross itself"));
    }

    void laminaeAndWiresBecomeSolids() {
        Body lamina;
        const Corner side = mklamina(lamina, std::array{Vec3(0), Vec3(6, 0, 0), Vec3(0, 6, 0)});
        QCOMPARE(figuresOf(sweepFaces(lamina, std::array{lamina.face(side)}, 2)), "36; 6/9/5");
        QCOMPARE(figuresOf(raisePyramids(lamina, std::array{lamina.face(side)}, 2)), "12; 4/6/4");
        Body wire;
        const Corner first = mkwire(wire, std::array{Vec3(1), Vec3(1, 4, 1), Vec3(6, 4, 1), Vec3(6, 1, 1)});
        QCOMPARE(figuresOf(revolveWire(wire, first.edge(), 4)), "90; 8/12/6");
        QVERIFY(failureOf([] { revolveWire(makeBox(Vec3(1)), EdgeId{0}, 4); }).startsWith("ROTCOM turns a wire"));
    }

    void theDualOfACubeIsAnOctahedron() {
        QCOMPARE(figuresOf(fvdual(makeBox(Vec3(6)))), "36; 6/12/8");
        QCOMPARE(figuresOf(fvdual(fvdual(makeBox(Vec3(6))))), "8; 8/12/6");
        QCOMPARE(countsText(fvdual(makeIcosahedron(5))), countsText(makeDodecahedron(5)));
    }

    void unglueUndoesGlue() {
        const Body tilted = transformed(boxBetween({30, 0, 0}, {35, 10, 10}), Transform::rotation({0, 0, 1}, 20));
        const Body both = unionOf(makeBox(Vec3(10)), tilted);
        const Body glued = glueFaces(both, faceAt(both, {10, 5, 5}), faceAt(both, {26, 15, 5}));
        QCOMPARE(figuresOf(glued), "1500; 12/20/10");
        const auto seam = edgesAt(glued, {{10, 0, 5}, {10, 5, 0}, {10, 10, 5}, {10, 5, 10}});
        QCOMPARE(figuresOf(unglueEdges(glued, seam, 2)), "1500; 16/24/12");
        QCOMPARE(failureOf([&] { unglueEdges(glued, std::span(seam).first(3), 2); }),
                 "UNGLUE needs edges that form one closed loop.");
    }

    void glueCountsTheEdges() {
        const Body both = unionOf(makeBox(Vec3(10)), moved(makeCylinder(3, 5, 6), {5, 5, 20}));
        QCOMPARE(failureOf([&] { glueFaces(both, faceAt(both, {5, 5, 10}), faceAt(both, {5, 5, 20})); }),
                 "Can't glue: these faces have 4 and 6 edges. Use Union or Bridge.");
    }
};

PINION_TEST(BodyEditingTest)

}  // namespace pinion::test

#include "body_editing_test.moc"
