#include "modeler/editing/by_hand.h"

#include <QTest>
#include <map>

#include "modeler/shapes/construction.h"
#include "modeler/shapes/primitives.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/topology/edits.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"
#include "tests/support/topology_checks.h"

using namespace pinion;
using namespace pinion::test;

class ByHandTest : public QObject {
    Q_OBJECT

    /// Makes the model's edges with MKEV and MKFE, in the order in which `choose` takes them from those within reach.
    static Body copyByHand(const Body& model, const std::function<std::size_t(const std::vector<Corner>&)>& choose) {
        Body body;
        const VertexId first = *model.vertices().begin();
        std::map<VertexId, VertexId> made{{first, body.vertex(mkbfv(body, model.position(first)))}};
        std::vector<Corner> reached(model.corners(first).begin(), model.corners(first).end());
        while (!reached.empty()) {
            const Corner side = reached[choose(reached)];
            const VertexId from = made.at(model.vertex(side));
            const VertexId to = model.head(side);
            if (made.contains(to)) {
                mkfe(body, chordsBetween(body, from, made[to]).front());
            } else {
                const Vec3 place = model.position(to);
                made[to] = body.vertex(mkev(body, cornersToward(body, from, place).front(), place));
                std::ranges::copy(model.corners(to), std::back_inserter(reached));
            }
            std::erase_if(reached, [&](Corner c) { return c.edge() == side.edge(); });
        }
        return body;
    }

    static void expectCopy(Body copy, const Body& model) {
        markChecked(copy);
        expect(countsOf(copy) == countsOf(model), "the same counts");
        expectSameSolid(copy, model);
    }

    static VertexId vertexAt(const Body& body, const Vec3& place) {
        return *std::ranges::find_if(body.vertices(), [&](VertexId v) { return body.position(v) == place; });
    }

    static Body washer() { return makePrism({{0, 0}, {9, 0}, {9, 9}, {0, 9}}, {{{5, 1}, {8, 1}, {8, 3}}}, 1); }

private Q_SLOTS:
    void aConvexSolidClosesInAnyOrder() {
        forSeeds(300, [](Random& random) {
            const Body shape = random.oneOf({makeCone(3, 0, 4, 3), makeBox({1, 2, 3}), makeCone(3, 0, 4, 6),
                                             makeSphere(2, 5), makeCylinder(2, 1, 5)});
            const Body model = random.chance(0.5) ? shape : transformed(shape, anyPlacement(random, 5));
            const auto any = [&](const std::vector<Corner>& sides) {
                return random.whole(0, static_cast<int>(sides.size()) - 1);
            };
            expectCopy(copyByHand(model, any), model);
        });
    }

    void aConcavePrismClosesFromItsBaseUp() {
        const Body model = makePrism({{0, 0}, {4, 0}, {4, 1}, {1, 1}, {1, 4}, {0, 4}}, {}, 2);
        forSeeds(100, [&](Random& random) {
            const auto baseFirst = [&](const std::vector<Corner>& sides) -> std::size_t {
                const auto low = std::ranges::find_if(
                    sides, [&](Corner c) { return model.position(c).z == 0 && model.position(c.mate()).z == 0; });
                const auto upright = std::ranges::find_if(sides, [&](Corner c) { return model.position(c).z == 0; });
                const auto found = low != sides.end() ? low : upright;
                return found != sides.end() ? found - sides.begin()
                                            : random.whole(0, static_cast<int>(sides.size()) - 1);
            };
            expectCopy(copyByHand(model, baseFirst), model);
        });
    }

    void aSolidThatClosesInsideOutIsTurned() {
        Body body;
        const Corner base = mklamina(body, std::array{Vec3(0), Vec3(3, 0, 0), Vec3(0, 3, 0)});
        QVERIFY(!turnRightSideOut(body));
        pyramid(body, base, {0, 0, -2});
        QVERIFY(turnRightSideOut(body));
        QVERIFY(!body.everted() && !turnRightSideOut(body));
        QCOMPARE(measuresOf(unionOf(body, makeBox({1, 1, 1}))).volume, 4.0);
    }

    void aRingGoesWithTheFaceThatHoldsIt() {
        for (const bool swapped : {false, true}) {
            Body body = washer();
            const std::array ends{vertexAt(body, {0, 0, 1}), vertexAt(body, {9, 9, 1})};
            mkfe(body, chordsBetween(body, ends[swapped ? 1 : 0], ends[swapped ? 0 : 1]).front());
            QVERIFY(body.hasRings(body.face(sideBetween(body, {0, 0, 1}, {9, 0, 1}))));
        }
    }

    void aBridgeToARingComesAndGoes() {
        Body body = washer();
        const VertexId inner = vertexAt(body, {5, 1, 1});
        const VertexId outer = vertexAt(body, {0, 0, 1});
        QCOMPARE(unlessRefused([&] { chordsBetween(body, inner, outer); }, "MEKR"), "");
        const EdgeId bridge = mekr(body, bridgeToRing(body, inner, outer)).edge();
        invert(body, bridge);
        kemr(body, sideTowardRing(body, bridge));
        QCOMPARE(differenceBetween(body, washer()), "");
    }

    void facesAreGluedWithoutATwistAndPartedAgain() {
        Body body = makeBox({1, 1, 1});
        mkcopy(body, moved(body, {0, 0, 2}));
        const FaceId top = body.face(sideBetween(body, {0, 0, 1}, {1, 0, 1}));
        const Seam seam = glue(body, nearestPairing(body, top, body.face(sideBetween(body, {1, 0, 2}, {0, 0, 2}))));
        QCOMPARE(measuresOf(body).volume, 3.0);
        const std::array edges{seam.path[2].edge(), seam.path[0].edge(), seam.path[3].edge(), seam.path[1].edge()};
        QCOMPARE(unlessRefused([&] { seamAlong(body, std::span(edges).first(3)); }, "closed loop"), "");
        unglue(body, seamAlong(body, edges));
        QCOMPARE(countsText(body), "V16 E24 F12 R0 S2 H0");
    }

    void theChosenEdgesMoveToTheNewVertex() {
        Body body = makeBox({1, 1, 1});
        const std::array edges{sideBetween(body, {0, 0, 0}, {1, 0, 0}).edge(),
                               sideBetween(body, {0, 0, 0}, {0, 1, 0}).edge()};
        vsplit(body, splitMoving(body, edges, {0, 0, -1}));
        QVERIFY(sideBetween(body, {0, 0, -1}, {1, 0, 0}).valid() && sideBetween(body, {0, 0, -1}, {0, 1, 0}).valid());
        QVERIFY(sideBetween(body, {0, 0, 0}, {0, 0, 1}).valid());
    }
};

PINION_TEST(ByHandTest)
#include "by_hand_test.moc"
