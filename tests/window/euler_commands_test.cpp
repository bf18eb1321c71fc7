#include "app/commands/euler_commands.h"

#include "modeler/analysis/figure.h"
#include "modeler/analysis/flaws.h"
#include "tests/support/test_registry.h"
#include "tests/support/topology_checks.h"
#include "tests/window/bench.h"

using namespace pinion;
using namespace pinion::test;

namespace {

/// Works on the first part, whose elements it finds by their centres.
struct EulerBench : Bench {
    NodeId part() const { return document().parts().at(0)->id; }
    const Body& body() const { return workspace.presentations().at(part())->mesh.body; }

    Index indexAt(ElementKind kind, const Vec3& center) const {
        const Records& records = body().records();
        const Transform world = document().worldTransform(part());
        for (Index i = 0; i < records.edges.slots() + records.vertices.slots(); ++i) {
            const std::array exists{body().contains(VertexId{i}), body().contains(EdgeId{i}),
                                    body().contains(FaceId{i})};
            if (exists.at(static_cast<std::size_t>(kind)) &&
                glm::distance(Figure::of(body(), kind, i, world).center, center) < 1e-9) {
                return i;
            }
        }
        throw Error("Nothing lies at {}.", pointText(center, {}));
    }

    QString on(ElementKind kind, const std::vector<Vec3>& centers, std::string_view id, Arguments arguments = {}) {
        ElementList list{kind};
        std::ranges::transform(centers, std::back_inserter(list.indices),
                               [&](const Vec3& p) { return indexAt(kind, p); });
        workspace.selectElements(ElementSelection::of(part(), list));
        return then(id, std::move(arguments));
    }

    /// On whatever the last one selected. Gives the counts, or else what went wrong.
    QString then(std::string_view id, Arguments arguments = {}) {
        const Document before = document();
        command(id, std::move(arguments));
        return document() == before ? said : defectIn(body()) + countsText(body());
    }

    Replay replay() const { return Provenance::of(part(), body(), workspace.history()).replay(); }
};

}  // namespace

class EulerCommandsTest : public QObject {
    Q_OBJECT

    static constexpr const char* cube = "V8 E12 F6 R0 S1 H0";

private Q_SLOTS:
    void eachOperatorSaysWhatToSelect() {
        EulerBench bench;
        bench.addCube(2);
        bench.workspace.select({});
        for (const EulerOperator& euler : eulerOperators().subspan(1)) {
            QVERIFY2(bench.then(euler.id()).contains(QString::fromUtf8(euler.needs.words)), euler.id().c_str());
        }
    }

    void operatorsOnVerticesUndoOneAnother() {
        EulerBench bench;
        bench.addCube(2, {10, 0, 0});
        QCOMPARE(bench.on(ElementKind::Vertex, {{12, 2, 2}}, "mkev", {{"position", Vec3(13, 3, 3)}}),
                 "V9 E13 F6 R0 S1 H0");
        QCOMPARE(bench.on(ElementKind::Vertex, {{13, 3, 3}}, "klev"), cube);
        QCOMPARE(bench.on(ElementKind::Edge, {{11, 0, 0}}, "esplit"), "V9 E13 F6 R0 S1 H0");
        QCOMPARE(bench.on(ElementKind::Vertex, {{11, 0, 0}}, "klev"), cube);
        QCOMPARE(bench.on(ElementKind::Face, {{11, 1, 2}}, "spur"), "V9 E13 F6 R0 S1 H0");
        QCOMPARE(bench.then("klev"), cube);
        QCOMPARE(bench.on(ElementKind::Edge, {{11, 0, 0}, {10, 1, 0}}, "vsplit"), "V9 E13 F6 R0 S1 H0");
        QCOMPARE(bench.on(ElementKind::Edge, {{10.25, 0.25, 0}}, "klve"), cube);
        QCOMPARE(bench.volume(bench.part()), 8.0);
    }

    void aRingBecomesAHandle() {
        EulerBench bench;
        bench.addCube(8);
        bench.on(ElementKind::Vertex, {{0, 0, 8}}, "mkev", {{"position", Vec3(2, 2, 8)}});
        bench.then("mkev", {{"position", Vec3(5, 2, 8)}});
        bench.then("mkev", {{"position", Vec3(2, 5, 8)}});
        QCOMPARE(bench.on(ElementKind::Vertex, {{2, 5, 8}, {2, 2, 8}}, "mkfe"), "V11 E16 F7 R0 S1 H0");
        QCOMPARE(bench.on(ElementKind::Edge, {{1, 1, 8}}, "kemr"), "V11 E15 F7 R1 S1 H0");
        QVERIFY(!findFlaw(bench.body()));
        QCOMPARE(bench.on(ElementKind::Face, {{4, 4, 0}, {3, 3, 8}}, "kfmrh"), "V11 E15 F6 R2 S1 H1");
        QCOMPARE(bench.on(ElementKind::Vertex, {{2, 2, 8}}, "mfkrh"), "V11 E15 F7 R1 S1 H0");
    }

    void twoPartsAreGluedAndPartedAgain() {
        EulerBench bench;
        const NodeId lower = bench.addCube(2);
        bench.workspace.select({lower, bench.addCube(2, {0, 0, 3})});
        QCOMPARE(bench.then("mkcopy"), "V16 E24 F12 R0 S2 H0");
        QCOMPARE(bench.on(ElementKind::Vertex, {{0, 0, 2}, {0, 0, 3}}, "gluee"), "V16 E25 F11 R0 S1 H0");
        QCOMPARE(bench.then("ungluee"), "V16 E24 F12 R0 S2 H0");
        QCOMPARE(bench.on(ElementKind::Face, {{1, 1, 2}, {1, 1, 3}}, "glue"), "V12 E20 F10 R0 S1 H0");
        QCOMPARE(bench.volume(lower), 20.0);
        QCOMPARE(bench.then("unglue"), "V16 E24 F12 R0 S2 H0");
        QCOMPARE(bench.on(ElementKind::Vertex, {{0, 0, 5}}, "klbfev"), cube);
        bench.command("evert", {lower});
        QCOMPARE(bench.volume(lower), -8.0);
    }

    void aHandBuiltSolidCanBeSubtracted() {
        EulerBench bench;
        const Vec3 x(3, 0, 0);
        const Vec3 y(0, 3, 0);
        const Vec3 z(0, 0, 3);
        bench.then("mkbfv");
        for (const Vec3& tip : {y, x, z}) {
            bench.on(ElementKind::Vertex, {Vec3(0)}, "mkev", {{"position", tip}});
        }
        bench.on(ElementKind::Vertex, {z, x}, "mkfe");
        QCOMPARE(bench.on(ElementKind::Vertex, {x, z}, "mkfe"), "An edge already joins these vertices.");
        bench.on(ElementKind::Vertex, {x, y}, "mkfe");
        bench.on(ElementKind::Vertex, {z, y}, "mkfe");
        const Replay replay = bench.replay();
        QCOMPARE(replay.steps.size(), 7U);
        QCOMPARE(replay.derived, 0U);
        QCOMPARE(countsText(replay.after(4)), "V4 E3 F1 R0 S1 H0");

        const NodeId tool = bench.part();
        QCOMPARE(bench.volume(bench.apply("difference", {bench.addCube(3), tool})), 22.5);
    }

    void aReplayTellsRecordedStepsFromDerivedOnes() {
        EulerBench bench;
        const NodeId box = bench.addCube(2);
        bench.on(ElementKind::Vertex, {{0, 0, 0}, {2, 2, 0}}, "mkfe");
        bench.run(setPosition(box, {1, 0, 0}));
        bench.on(ElementKind::Edge, {{2, 1, 0}}, "klfe");
        QCOMPARE(bench.replay().steps.size(), 15U);
        QCOMPARE(bench.replay().derived, 0U);
        QCOMPARE(bench.replay().steps.back().name, "KLFE");

        bench.apply("difference", {box, bench.addCube(2, {2, 0, 0})});
        QVERIFY(bench.on(ElementKind::Edge, {{1, 1, 0}}, "esplit").contains("bake"));
        bench.command("bake");
        bench.on(ElementKind::Edge, {{1, 1, 0}}, "esplit");
        QCOMPARE(bench.replay().steps.size(), 14U);
        QCOMPARE(bench.replay().derived, 13U);
    }
};

PINION_TEST(EulerCommandsTest)
#include "euler_commands_test.moc"
