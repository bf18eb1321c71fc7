#include <numbers>

#include "modeler/analysis/places.h"
#include "tests/support/test_registry.h"
#include "tests/window/bench.h"

namespace pinion {

class PartCommandsTest : public QObject {
    Q_OBJECT

    static Element faceUnder(const test::Bench& bench, NodeId part, const Vec3& point) {
        const Vec3 own = reversed(bench.document().worldTransform(part))(point);
        return {part, faceAt(bench.workspace.presentations().at(part)->mesh.body, own).index};
    }

private Q_SLOTS:
    void aHoleIsALiveCylinderWhereTheFaceWasClicked() {
        const double section = 16 * std::sin(std::numbers::pi / 16);
        test::Bench bench;
        const NodeId cube = bench.addCube(10, {100, 0, 0});
        bench.run(setRotation(cube, {0, 0, 90}));
        const Vec3 point(100, 3, 4);
        bench.workspace.selectElements({ElementKind::Face, {faceUnder(bench, cube, point)}, point});
        bench.command("hole", {{"diameter", 2}});
        const NodePtr result = bench.document().parts().at(0);
        QCOMPARE(bench.volume(result->id), 1000 - (10 * section));
        const NodeId drill = result->children.at(1)->id;
        QVERIFY(bench.document().worldTransform(drill)(Vec3(0)) == point);
        bench.run(setArgument(drill, {"height"}, 4));
        QCOMPARE(bench.volume(result->id), 1000 - (4 * section));
    }

    void aHoleStaysOnItsFaceAndGoesOnThrough() {
        test::Bench bench;
        const NodeId cube = bench.addCube(10);
        const Vec3 point(10, 7, 5);
        bench.workspace.selectElements({ElementKind::Face, {faceUnder(bench, cube, point)}, point});
        bench.command("hole", {{"diameter", 2}, {"sides", 4}});
        const NodeId result = bench.document().parts().at(0)->id;
        bench.run(setArgument(cube, {"size"}, Vec3(30, 10, 10)));
        QCOMPARE(bench.volume(result), 3000.0 - 60);
        bench.run(setArgument(cube, {"size"}, Vec3(30, 4, 10)));
        QVERIFY(bench.said.startsWith("Hole is no longer on a face."));
    }

    void theSelectedBoreOfASteppedHoleIsResized() {
        const double section = 4 * std::sin(std::numbers::pi / 16);
        test::Bench bench;
        const NodeId cube = bench.addCube(20);
        const Vec3 point(10, 10, 20);
        bench.workspace.selectElements({ElementKind::Face, {faceUnder(bench, cube, point)}, point});
        bench.command("hole", {{"diameter", 4}, {"counterbore", 10}});
        bench.workspace.selectElements(
            {ElementKind::Face, {faceUnder(bench, bench.document().parts().at(0)->id, {15, 10.3, 18.5})}});
        bench.command("resizeHole", {{"diameter", 12}});
        QCOMPARE(bench.volume(bench.document().parts().at(0)->id), 8000 - (section * ((17 * 16) + (3 * 144))));
    }

    void facesOfTwoPartsAreBridgedOrGlued() {
        for (const auto& [id, volume] : {std::pair{"bridge", 28.0}, {"glueFaces", 16.0}}) {
            test::Bench bench;
            const NodeId left = bench.addCube(2, {1, 1, 1});
            const NodeId right = bench.addCube(2, {6, 1, 1});
            bench.workspace.selectElements(
                {ElementKind::Face, {faceUnder(bench, left, {3, 2, 2}), faceUnder(bench, right, {6, 2, 2})}});
            bench.command(id);
            QCOMPARE(bench.said, "");
            QCOMPARE(idsOf(bench.document().parts()), Selection{left});
            QCOMPARE(bench.volume(left), volume);
            QCOMPARE(bench.workspace.presentations().at(left)->counts.shells, 1);
        }
    }

    void separatingLeavesEachPieceWhereItIs() {
        test::Bench bench;
        const NodeId both = bench.apply("union", {bench.addCube(1), bench.addCube(2, {5, 0, 0})});
        bench.run(setRotation(both, {0, 0, 90}));
        const Transform placed = bench.document().worldTransform(both);
        bench.command("separate", {both});
        const Selection pieces = bench.workspace.selection();
        QCOMPARE(pieces.size(), 2U);
        QCOMPARE(bench.volume(pieces[0]) + bench.volume(pieces[1]), 9.0);
        QVERIFY(bench.document().worldTransform(pieces[1]) == placed);
        bench.command("separate", {pieces[0]});
        QCOMPARE(bench.said, "Nothing separated: Union piece 1 is in one piece.");
    }
};

PINION_TEST(PartCommandsTest)

}  // namespace pinion

#include "part_commands_test.moc"
