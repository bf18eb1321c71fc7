#include <QTest>

#include "modeler/shapes/primitives.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/topology/euler.h"
#include "tests/support/test_registry.h"
#include "tests/support/topology_checks.h"

using namespace pinion;
using namespace pinion::test;

class BodyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void accessorsFollowBaumgartsTable() {
        const Body b = makeCone(1, 0, 1, 5);
        for (const EdgeId e : b.edges()) {
            const auto row = [&](auto at) { return std::tuple(b.ecw(e, at), b.eccw(e, at), b.other(e, at)); };
            const auto ends = [&](FaceId f) { return std::pair(b.vcw(e, f), b.vccw(e, f)); };
            const auto sides = [&](VertexId v) { return std::pair(b.fcw(e, v), b.fccw(e, v)); };
            QVERIFY(row(b.pface(e)) == std::tuple(b.pcw(e), b.pccw(e), b.nface(e)));
            QVERIFY(row(b.nface(e)) == std::tuple(b.ncw(e), b.nccw(e), b.pface(e)));
            QVERIFY(row(b.pvt(e)) == std::tuple(b.nccw(e), b.pcw(e), b.nvt(e)));
            QVERIFY(row(b.nvt(e)) == std::tuple(b.pccw(e), b.ncw(e), b.pvt(e)));
            QVERIFY(ends(b.pface(e)) == std::pair(b.pvt(e), b.nvt(e)));
            QVERIFY(ends(b.nface(e)) == std::pair(b.nvt(e), b.pvt(e)));
            QVERIFY(sides(b.pvt(e)) == std::pair(b.nface(e), b.pface(e)));
            QVERIFY(sides(b.nvt(e)) == std::pair(b.pface(e), b.nface(e)));
        }
    }

    void rotationIsJudgedFromOutside() {
        const Body body = makeCone(1, 0, 1, 4);
        const Vec3 peak(0, 0, 1);
        const Corner east = sideBetween(body, peak, {1, 0, 0});
        const Corner north = sideBetween(body, peak, {0, 1, 0});
        QCOMPARE(body.eccw(east.edge(), body.vertex(east)), north.edge());
        QCOMPARE(body.ecw(north.edge(), body.vertex(east)), east.edge());
        const FaceId northEast = body.fccw(east.edge(), body.vertex(east));
        QVERIFY(glm::distance(body.plane(northEast).normal, unit({1, 1, 1})) < 1e-15);
        QCOMPARE(body.eccw(east.edge(), northEast), sideBetween(body, {1, 0, 0}, {0, 1, 0}).edge());
    }

    void circulatorsAgreeWithTheAccessors() {
        const Body body = makeCone(1, 0, 1, 5);
        const auto circulates = [&](auto element) {
            std::vector<EdgeId> edges;
            std::ranges::copy(body.edges(element), std::back_inserter(edges));
            return std::ranges::all_of(indicesOf(edges), [&](Index i) {
                return body.eccw(edges[i], element) == edges[(i + 1) % edges.size()];
            });
        };
        QVERIFY(std::ranges::all_of(body.faces(), circulates));
        QVERIFY(std::ranges::all_of(body.vertices(), circulates));
        const VertexId peak = body.vertex(sideBetween(body, {0, 0, 1}, {1, 0, 0}));
        QCOMPARE(std::ranges::distance(body.faces(peak)), 5);
    }

    void aFaceCirculatesItsRingsToo() {
        const Body body = makePrism({{0, 0}, {4, 0}, {4, 4}, {0, 4}}, {{{1, 1}, {2, 1}, {1, 2}}}, 1);
        const FaceId top = body.face(sideBetween(body, {0, 0, 1}, {4, 0, 1}));
        QCOMPARE(std::ranges::distance(body.loops(top)), 2);
        QCOMPARE(std::ranges::distance(body.corners(body.outerLoop(top))), 4);
        QCOMPARE(std::ranges::distance(body.vertices(top)), 7);
        QCOMPARE(body.plane(top).area, 15.5);
    }

    void aLoneVertexHasOneCornerAndNoEdge() {
        Body body;
        const Corner lone = mkbfv(body, {1, 2, 3});
        QVERIFY(std::ranges::equal(body.corners(body.face(lone)), std::array{lone}));
        QVERIFY(std::ranges::equal(body.corners(body.vertex(lone)), std::array{lone}));
        QCOMPARE(std::ranges::distance(body.edges(body.face(lone))), 0);
    }

    void aLocalEditSharesTheRestWithItsCopy() {
        const Body original = makeTorus(3, 1, 64, 64);
        Body edited = original;
        esplit(edited, {EdgeId{4000}, Side::P}, {0, 0, 0});
        const auto& before = original.records().edges;
        const auto isCopied = [&](Index b) { return edited.records().edges.blockAddress(b) != before.blockAddress(b); };
        QVERIFY(before.blockCount() >= 32);
        QVERIFY(std::ranges::count_if(std::views::iota(0U, before.blockCount()), isCopied) <= 3);
        QCOMPARE(differenceBetween(original, makeTorus(3, 1, 64, 64)), "");
        QVERIFY(original.checked() && !edited.checked());
    }
};

PINION_TEST(BodyTest)
#include "body_test.moc"
