#include <random>

#include "app/commands/selected_bodies.h"
#include "modeler/analysis/places.h"
#include "tests/support/test_registry.h"
#include "tests/window/bench.h"

namespace pinion {

class TransformCommandsTest : public QObject {
    Q_OBJECT

    static Box extentOfNode(const test::Bench& bench, NodeId id) {
        return extentOf(selectedBodies({bench.document(), {id}}, bench.workspace.presentations()));
    }

    static NodeId addDrilledCube(test::Bench& bench) {
        const NodeId cube = bench.addCube(20);
        const NodeId drill = bench.apply("cylinder", {}, {{"radius", 3}, {"height", 20}});
        bench.run(setPosition(drill, {10, 10, 0}));
        bench.apply("difference", {cube, drill});
        return drill;
    }

private Q_SLOTS:
    void anOperandOfATurnedPartMovesInTheWorld() {
        test::Bench bench;
        const NodeId drill = addDrilledCube(bench);
        const Recipe recipe = bench.document().node(drill)->recipe;
        bench.command("rotate", Arguments{{"axis", Vec3(1, 0, 0)}, {"degrees", 90}});
        bench.command("translate", {drill}, {{"offset", Vec3(0, 0, 4)}});
        QVERIFY((extentOfNode(bench, drill) == Box{{7, 0, 11}, {13, 20, 17}}));
        QVERIFY(bench.document().node(drill)->recipe == recipe);
    }

    void scalingKeepsParametersWhereItCan() {
        test::Bench bench;
        const NodeId drill = addDrilledCube(bench);
        const NodeId part = bench.workspace.selection().front();
        const double volume = bench.volume(part);
        bench.command("scale", Arguments{{"factors", Vec3(2, 2, 0.5)}});
        QCOMPARE(bench.document().node(drill)->recipe.arguments["radius"].number(), 6.0);
        QCOMPARE(bench.document().node(drill)->recipe.arguments["height"].number(), 10.0);
        QVERIFY((extentOfNode(bench, part) == Box{{-10, -10, 5}, {30, 30, 15}}));

        bench.command("scale", Arguments{{"factors", Vec3(-1.5, 1, 1)}});
        QVERIFY(bench.document().node(part)->isLive());
        QVERIFY(bench.document().node(drill)->recipe.stored.isBody());
        QVERIFY2(bench.said.contains("Cylinder is now a plain solid"), qPrintable(bench.said));
        QCOMPARE(bench.volume(part), 3 * volume);

        const Document before = bench.document();
        bench.command("scale", Arguments{{"factors", Vec3(0, 1, 1)}});
        QVERIFY(bench.document() == before && bench.said.contains("not zero"));
    }

    void anyScalingOfAnyTreeIsThatOfItsBody() {
        std::mt19937 random(5);  // NOLINT(bugprone-random-generator-seed)
        const auto vector = [&](double low, double high) {
            std::uniform_real_distribution<double> number(low, high);
            return Vec3{number(random), number(random), number(random)};
        };
        for (const char* shape : {"box", "cylinder", "cone", "sphere", "torus", "prism", "revolve"}) {
            for (const Vec3& factors : {Vec3(1.7), Vec3(2, 2, 0.5), vector(0.5, 2)}) {
                test::Bench bench;
                const NodeId first = bench.apply(shape, {});
                bench.command("group", {first, bench.addCube(5, vector(30, 50))});
                bench.command("rotate",
                              Arguments{{"axis", factors.z == 0.5 ? Vec3(0, 0, 1) : vector(-1, 1)}, {"degrees", 25}});
                const Box before = extentOfNode(bench, first);
                const double volume = bench.volume(first);
                const Vec3 center = vector(-9, 9);
                bench.command("scale", Arguments{{"factors", factors}, {"center", center}});
                QCOMPARE(bench.volume(first), volume * factors.x * factors.y * factors.z);
                QVERIFY(glm::distance(extentOfNode(bench, first).max, center + (before.max - center) * factors) < 1e-9);
                QVERIFY(factors.x != factors.z || bench.document().node(first)->recipe.operation != nullptr);
            }
        }
    }

    void aFaceOfAPlacedPartScalesAboutItsMiddle() {
        test::Bench bench;
        const NodeId cube = bench.addCube(30, {100, 0, 0});
        const FaceId top = faceAt(bench.workspace.presentations().at(cube)->mesh.body, {15, 15, 30});
        bench.workspace.selectElements({ElementKind::Face, {{cube, top.index}}});
        bench.command("scale", Arguments{{"factors", 2}});
        QCOMPARE(bench.volume(cube), 10.0 * (900 + 1800 + 3600));
        QVERIFY((extentOfNode(bench, cube) == Box{{85, -15, 0}, {145, 45, 30}}));
    }

    void alignsWithTheFirstOrWithTheOrigin() {
        test::Bench bench;
        const NodeId large = bench.addCube(20, {5, 5, 5});
        const NodeId small = bench.addCube(4, {50, 60, 70});
        bench.command("align", {large, small});
        bench.command("alignHigh");
        QVERIFY((extentOfNode(bench, small) == Box{{13, 13, 21}, {17, 17, 25}}));
        bench.command("alignLow", {large});
        QVERIFY(extentOfNode(bench, large).min == Vec3(5, 5, 0));
        bench.command("alignLow", {large});
        QVERIFY(bench.said.startsWith("Nothing moved"));
    }

    void aPartLaidOnASlopeUnitesWithoutAGap() {
        test::Bench bench;
        const NodeId base = bench.addCube(20);
        bench.command("rotate", Arguments{{"axis", Vec3(1, 2, 3)}, {"degrees", 37}});
        const Transform slope = bench.document().worldTransform(base);
        const NodeId block = bench.addCube(4);
        bench.command("placeOnFace", Arguments{{"from", Value::List{Vec3(2, 2, 4), Vec3(0, 0, 1)}},
                                               {"onto", Value::List{slope({10, 10, 20}), slope.linear[2]}}});
        const NodeId both = bench.apply("union", {base, block});
        const Presentation& united = *bench.workspace.presentations().at(both);
        QCOMPARE(united.measures.volume, 8064.0);
        QVERIFY((united.counts == Counts{16, 24, 11, 1, 1, 0}));
    }
};

PINION_TEST(TransformCommandsTest)

}  // namespace pinion

#include "transform_commands_test.moc"
