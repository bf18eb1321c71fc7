#include "modeler/topology/validate.h"

#include <QTest>
#include <random>

#include "modeler/shapes/primitives.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/topology/euler.h"
#include "modeler/topology/wiring.h"
#include "tests/support/test_registry.h"
#include "tests/support/topology_checks.h"

using namespace pinion;
using namespace pinion::test;

namespace {

/// Overwrites one link with a small number or with none.
void corruptOneLink(Body& body, std::mt19937& random) {
    Records& records = Wiring(body).records();
    const auto any = [&](auto& pool) -> auto& { return pool.edit({static_cast<Index>(random() % pool.slots())}); };
    const Index value = random() % 8 == 0 ? noIndex : random() % 48;
    const Corner corner = random() % 4 == 0 ? Corner::lone({value % 16}) : Corner::fromCode(value);
    auto& sides = any(records.edges);
    EdgeSide& side = sides[random() % 2];
    Loop& loop = any(records.loops);
    const std::array corners{&side.cw, &side.ccw, &loop.corner, &any(records.vertices).corner};
    const std::array indices{&side.vertex.index, &side.loop.index, &loop.face.index,
                             &loop.next.index,   &loop.lone.index, &any(records.faces).loop.index};
    if (const std::size_t choice = random() % 10; choice < corners.size()) {
        *corners[choice] = corner;
    } else {
        *indices[choice - corners.size()] = value;
    }
}

}  // namespace

/// Each case plants faults in a cube.
class ValidateTest : public QObject {
    Q_OBJECT

    Body body_;
    const Corner side_{EdgeId{5}, Side::N};

    /// What the validator says of a copy with `fault`.
    QString verdict(const std::function<void(Records&, EdgeSide&)>& fault) const {
        Body copy = body_;
        fault(Wiring(copy).records(), Wiring(copy).side(side_));
        return defectIn(copy);
    }

private Q_SLOTS:
    void init() { body_ = makeBox({1, 1, 1}); }

    void soundBodiesPass() {
        QVERIFY(!findDefect(body_));
        QVERIFY(!findDefect({}));
    }

    void namesAFaultyEdge() {
        QCOMPARE(verdict([](auto&, EdgeSide& s) { s.vertex = {8}; }),
                 "The N side of edge 5 starts at a vertex that does not exist.");
        QCOMPARE(verdict([](auto&, EdgeSide& s) { s.loop = {}; }),
                 "The N side of edge 5 lies in a loop that does not exist.");
        QCOMPARE(verdict([](auto&, EdgeSide& s) { s.cw = Corner::lone({0}); }),
                 "The N side of edge 5 has a wing that does not exist.");
        QVERIFY(verdict([&](auto&, EdgeSide& s) { s.vertex = body_.head(side_); }).startsWith("Edge 5 joins vertex"));
        QCOMPARE(verdict([&](auto&, EdgeSide& s) { s.ccw = side_; }),
                 "The N side of edge 5 is followed by edge 5, which has no wing back to it.");
        const QString elsewhere = verdict([&](auto&, EdgeSide& s) { s.vertex = body_.head(body_.next(side_)); });
        QVERIFY(elsewhere.contains("edge 5") && elsewhere.endsWith("does not start where it ends."));
        const QString astray = verdict([&](auto&, EdgeSide& s) { s.loop = body_.loop(side_.mate()); });
        QVERIFY(astray.contains("edge 5") && astray.endsWith("lies in another loop."));
    }

    void namesAFaultyVertex() {
        QCOMPARE(verdict([](Records& r, auto&) { r.vertices.edit({3}).position.y = qQNaN(); }),
                 "Vertex 3 has a position that is not finite, or too far out.");
        QCOMPARE(verdict([](Records& r, auto&) { r.vertices.edit({3}).corner = r.vertices[{4}].corner; }),
                 "Vertex 3 names a corner that is not its own.");
        QCOMPARE(verdict([](Records& r, auto&) { r.vertices.add({}); }),
                 "Vertex 8 names a corner that is not its own.");
    }

    void namesAFaultyLoop() {
        QCOMPARE(verdict([](Records& r, auto&) { r.faces.remove({2}); }),
                 "Loop 2 belongs to a face that does not exist.");
        QCOMPARE(verdict([](Records& r, auto&) { r.loops.edit({2}).corner = r.loops[{3}].corner; }),
                 "Loop 2 names a corner that is not its own.");
        QCOMPARE(verdict([](Records& r, auto&) { r.loops.edit({2}).lone = {0}; }),
                 "Loop 2 has both edges and a lone vertex.");
        mkbfv(body_, {});
        QCOMPARE(verdict([](Records& r, auto&) { r.loops.edit({6}).lone = {}; }),
                 "Loop 6 has neither edges nor a lone vertex.");
        QCOMPARE(verdict([](Records& r, auto&) { r.loops.edit({6}).lone = {0}; }),
                 "Loop 6 has vertex 0 alone, which lies elsewhere.");
    }

    void namesAFaultyFace() {
        QCOMPARE(verdict([](Records& r, auto&) { r.faces.add({}); }), "Face 6 has no loop.");
        QCOMPARE(verdict([](Records& r, auto&) { r.loops.edit({2}).next = {3}; }),
                 "Face 2 lists loop 3, which is not its own.");
        QCOMPARE(verdict([](Records& r, auto&) { r.loops.edit({2}).next = {2}; }), "Face 2 lists loop 2 twice.");
        kfmrh(body_, {3}, {2});
        QCOMPARE(verdict([](Records& r, auto&) { r.loops.edit({2}).next = {}; }),
                 "Loop 3 is missing from the list of face 2.");
    }

    void namesALoopOfTwoCycles() {
        const Wiring wiring(body_);
        for (const Corner c : body_.corners(LoopId{1})) {
            wiring.side(c).loop = {0};
        }
        wiring.records().loops.remove({1});
        wiring.records().faces.remove({1});
        QCOMPARE(defectIn(body_), "Loop 0 falls into separate cycles.");
    }

    void namesAPinchedVertexAndTheFormulaThatItBreaks() {
        const Corner origin = sideBetween(body_, {0, 0, 0}, {1, 0, 0});
        const VertexId far = body_.vertex(sideBetween(body_, {1, 1, 1}, {0, 1, 1}));
        const Wiring wiring(body_);
        for (const Corner c : body_.corners(far)) {
            wiring.side(c).vertex = body_.vertex(origin);
        }
        wiring.records().vertices.remove(far);
        QCOMPARE(defectIn(body_),
                 "Vertex 0 joins separate fans of faces. "
                 "The shell of face 0 has V - E + F - R = 1, which no number of handles gives.");
    }

    void survivesAnyCorruptionAndMissesNoChangedLink() {
        body_ = makePrism({{0, 0}, {4, 0}, {0, 4}}, {{{1, 1}, {2, 1}, {1, 2}}}, 1);
        mkbfv(body_, {});
        for (unsigned seed = 0; seed < 5000; ++seed) {
            std::mt19937 random(seed);
            Body corrupt = body_;
            for (unsigned fault = 0; fault <= seed % 4; ++fault) {
                corruptOneLink(corrupt, random);
            }
            QVERIFY2(findDefect(corrupt) || differenceBetween(corrupt, body_).isEmpty(),
                     qPrintable(QString::number(seed)));
        }
    }
};

PINION_TEST(ValidateTest)
#include "validate_test.moc"
