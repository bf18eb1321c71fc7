#include <QTest>

#include "modeler/analysis/flaws.h"
#include "modeler/editing/edges.h"
#include "modeler/editing/faces.h"
#include "modeler/editing/move.h"
#include "modeler/editing/vertices.h"
#include "modeler/shapes/construction.h"
#include "modeler/shapes/primitives.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"
#include "tests/support/editing_checks.h"
#include "tests/support/failure.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {
namespace {

Body anglePrism() {
    return makePrism({{0, 0}, {20, 0}, {20, 6}, {6, 6}, {6, 20}, {0, 20}}, {}, 10);
}

Body chamferedAt(const Body& body, const std::vector<Vec3>& points, double distance) {
    return chamfer(body, edgesAt(body, points), distance, strictly());
}

Body shiftedAt(const Body& body, const std::vector<Vec3>& points, const Vec3& offset) {
    ElementList vertices{ElementKind::Vertex};
    std::ranges::transform(verticesAt(body, points), std::back_inserter(vertices.indices), &VertexId::index);
    return transformElements(body, vertices, Transform::translation(offset), strictly());
}

QString flawOf(const Body& body) {
    return QString::fromStdString(findFlaw(body).value_or(Flaw{"solid"}).words);
}

}  // namespace

class EdgeEditingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void chamfersMeetInMitersAndTriangles() {
        const Body box = makeBox(Vec3(10));
        QCOMPARE(figuresOf(chamferedAt(box, {{5, 0, 10}}, 3)), "955; 10/15/7");
        QCOMPARE(figuresOf(chamferedAt(box, {{5, 0, 10}, {0, 5, 10}}, 3)), "919; 11/17/8");
        QCOMPARE(figuresOf(chamfer(box, edgesRound(box, {5, 5, 10}), 3)), "856; 12/20/10");
        QCOMPARE(figuresOf(chamfer(box, std::vector(box.edges().begin(), box.edges().end()), 3)), "604; 24/48/26");
    }

    void concaveEdgesGainMaterial() {
        QCOMPARE(figuresOf(chamferedAt(anglePrism(), {{6, 6, 5}}, 2)), "2060; 14/21/9");
        const Body boss = unionOf(makeBox({30, 30, 5}), boxBetween({10, 10, 5}, {20, 20, 15}));
        QCOMPARE(figuresOf(chamferedAt(boss, {{15, 10, 5}, {20, 15, 5}, {15, 20, 5}, {10, 15, 5}}, 3)),
                 "5716; 20/32/15");
    }

    void aChamferStopsAtAWall() {
        QCOMPARE(figuresOf(chamferedAt(anglePrism(), {{12, 6, 10}}, 2)), "2012; 14/21/9");
        const Body angle = anglePrism();
        volumeOfSolid(chamfer(angle, std::vector(angle.edges().begin(), angle.edges().end()), 1));
    }

    void aChamferRunsOnOverTheVerticesInAStraightRim() {
        Body box = transformed(makeBox(Vec3(10)), Transform::rotation({1, 2, 3}, 40));
        const FaceId top = *box.faces().begin();
        const Corner side = box.corner(top);
        const VertexId below = box.vertex(box.previous(side.mate()));
        const Body split = splitEdges(box, std::array{side.edge()}, 2);
        box = connectVertices(split, std::array{below, VertexId{8}});
        std::vector<EdgeId> rim;
        std::ranges::copy(box.edges(top), std::back_inserter(rim));
        QCOMPARE(figuresOf(chamfer(box, rim, 3)), "856; 14/24/12");
    }

    void aChamferMayUseUpAFace() {
        QCOMPARE(figuresOf(chamferedAt(makeBox(Vec3(10)), {{5, 0, 10}}, 10)), "500; 6/9/5");
        QCOMPARE(failureOf([] { chamferedAt(makeBox(Vec3(10)), {{5, 0, 10}, {5, 10, 10}}, 6); }),
                 "A chamfer of 6 does not fit here; the most is 5.");
    }

    void aMoveSplitsOnlyTheFacesThatItWarps() {
        const Body box = makeBox(Vec3(10));
        QCOMPARE(figuresOf(shiftedAt(box, {{0, 0, 10}, {10, 0, 10}}, {0, 0, 4})), "1200; 8/12/6");
        const Body peaked = shiftedAt(box, {Vec3(10)}, {0, 0, 6});
        QCOMPARE(peaked.faceCount(), 7U);
        QVERIFY(volumeOfSolid(peaked) >= 1100);
        QCOMPARE(shiftedAt(anglePrism(), {{20, 0, 10}}, {0, 0, 1}).faceCount(), 10U);
    }

    void aMoveMayTouchButNotCross() {
        const Body box = makeBox(Vec3(10));
        QCOMPARE(figuresOf(shiftedAt(box, {{0, 0, 10}, {10, 0, 10}}, {0, 0, -10})), "500; 6/9/5");
        QVERIFY(failureOf([&] { shiftedAt(box, {{0, 0, 10}, {10, 0, 10}}, {0, 0, -12}); }).contains("cross itself"));
        const Body spike = makeCone(5, 0, 10, 3);
        QVERIFY(failureOf([&] { shiftedAt(spike, {{0, 0, 10}}, {0, 0, -20}); }).contains("cross itself"));
    }

    void aRingMayOutgrowItsFace() {
        const Body stepped = unionOf(boxBetween({-2, -2, 0}, {2, 2, 1}), boxBetween({-1, -1, 1}, {1, 1, 2}));
        ElementList walls{ElementKind::Face};
        std::ranges::transform(facesAt(stepped, {{1, 0, 1.5}, {-1, 0, 1.5}}), std::back_inserter(walls.indices),
                               &FaceId::index);
        const Body mushroom = transformElements(stepped, walls, Transform::scaling({3, 3, 1}));
        QCOMPARE(figuresOf(mushroom), "52; 16/24/11");
        QCOMPARE(glm::abs(mushroom.position(mushroom.corner(facesAt(mushroom, {{2.5, 0, 1}})[0]))), Vec3(3, 3, 1));
    }

    void dissolvingUndoesSplittingAndConnecting() {
        const Body box = makeBox(Vec3(10));
        const Body split = splitEdges(box, edgesAt(box, {{5, 0, 10}, {5, 10, 10}}), 2);
        QCOMPARE(figuresOf(split), "1000; 10/14/6");
        const auto middles = verticesAt(split, {{5, 0, 10}, {5, 10, 10}});
        const Body divided = connectVertices(split, middles);
        QCOMPARE(figuresOf(divided), "1000; 10/15/7");
        QCOMPARE(figuresOf(dissolveEdges(divided, edgesAt(divided, {{5, 5, 10}}))), "1000; 8/12/6");
        QCOMPARE(figuresOf(removeVertices(divided, middles)), "1000; 8/12/6");
        QCOMPARE(failureOf([&] { dissolveEdges(box, edgesAt(box, {{5, 0, 10}})); }),
                 "The surface bends by 90° at this edge, so its faces cannot become one. Try Collapse.");
    }

    void ringsAreConnectedAndDissolved() {
        const Body box = makeBox(Vec3(10));
        const Body rimmed = inset(box, facesAt(box, {{5, 5, 10}}), 2);
        QCOMPARE(figuresOf(dissolveEdges(rimmed, edgesAt(rimmed, {{5, 2, 10}}))), "1000; 8/12/6");
        QCOMPARE(figuresOf(connectVertices(rimmed, verticesAt(rimmed, {{0, 0, 10}, Vec3(10)}))), "1000; 12/18/8");
        QVERIFY(failureOf([&] {
                    connectVertices(rimmed, verticesAt(rimmed, {{0, 0, 10}, {2, 2, 10}}));
                }).contains("a way in and a way out"));
    }

    void collapsingAFaceLeavesAPeak() {
        const Body box = makeBox(Vec3(6));
        QCOMPARE(figuresOf(collapseEdges(box, edgesRound(box, {3, 3, 6}))), "72; 5/8/5");
        QCOMPARE(figuresOf(collapseEdges(box, edgesAt(box, {{3, 0, 6}, {3, 6, 6}}))), "108; 6/9/5");
        const Body spike = makeCone(5, 0, 10, 3);
        QVERIFY(failureOf([&] { collapseEdges(spike, std::array{*spike.edges().begin()}); }).contains("fall flat"));
    }

    void aRimMayCollapseRoundItsRing() {
        const Body box = makeBox(Vec3(6));
        const Body rimmed = inset(box, facesAt(box, {{3, 3, 6}}), 1);
        QCOMPARE(figuresOf(collapseEdges(rimmed, edgesAt(rimmed, {{3, 0, 6}, {6, 3, 6}, {3, 6, 6}, {0, 3, 6}}))),
                 "72; 5/8/5");
    }

    void cornersAreCutOff() {
        const Body box = makeBox(Vec3(6));
        const std::vector all(box.vertices().begin(), box.vertices().end());
        QCOMPARE(figuresOf(truncateVertices(box, verticesAt(box, {Vec3(6)}), 3)), "211.5; 10/15/7");
        QCOMPARE(figuresOf(truncateVertices(box, all, 3)), "180; 12/24/14");
        QCOMPARE(failureOf([&] { truncateVertices(box, all, 4); }),
                 "A truncation of 4 does not fit here; the most is 3.");
        QCOMPARE(figuresOf(removeVertices(box, verticesAt(box, {Vec3(6)}))), "180; 7/12/7");
        QCOMPARE(figuresOf(removeVertices(box, verticesAt(box, {Vec3(0), {6, 6, 0}, {6, 0, 6}, {0, 6, 6}}))),
                 "72; 4/6/4");
    }

    void flawsAreNamed() {
        const std::array triangle{Vec3(0), Vec3(9, 0, 0), Vec3(0, 9, 0)};
        Body body;
        QCOMPARE(flawOf(body), "empty");
        mkbfv(body, Vec3(0));
        QCOMPARE(flawOf(body), "lone vertex");
        mkwire(body = {}, triangle);
        QCOMPARE(flawOf(body), "wire");
        const Corner side = mklamina(body = {}, triangle);
        QCOMPARE(flawOf(body), "lamina");
        const VertexId peak = body.vertex(pyramid(body, side, {0, 0, 9}));
        QCOMPARE(flawOf(body), "solid");
        moveVertex(body, peak, {0, 0, -9});
        QCOMPARE(flawOf(body), "inside out");
        mkev(body, side, Vec3(1));
        QCOMPARE(flawOf(body), "spur");

        Body box = makeBox(Vec3(10));
        QCOMPARE(flawOf(everted(box)), "inside out");
        QCOMPARE(flawOf(heapOf(std::array{box, moved(box, {3, 4, 5})})), "crosses itself");
        QCOMPARE(flawOf(heapOf(std::array{box, moved(box, {10, 10, 0})})), "solid");
        QCOMPARE(flawOf(heapOf(std::array{box, moved(box, {10, 0, 0})})), "touches itself");
        moveVertex(box, verticesAt(box, {Vec3(10)})[0], Vec3(11));
        QCOMPARE(flawOf(box), "warped face");
    }
};

PINION_TEST(EdgeEditingTest)

}  // namespace pinion::test

#include "edge_editing_test.moc"
