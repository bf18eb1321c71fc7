#include <QTemporaryDir>
#include <fstream>

#include "app/commands/file_commands.h"
#include "app/document/document_scene.h"
#include "modeler/formats/formats.h"
#include "modeler/shapes/primitives.h"
#include "modeler/topology/edits.h"
#include "tests/support/test_registry.h"
#include "tests/window/bench.h"

namespace pinion {

class CommandsTest : public QObject {
    Q_OBJECT

    std::filesystem::path file(const char* name) const { return folder_.filePath(name).toStdString(); }

    QTemporaryDir folder_;

private Q_SLOTS:
    void theFirstSelectedIsTheTargetAndBooleansStayLive() {
        test::Bench bench;
        const NodeId small = bench.addCube(2, Vec3(3));
        const NodeId large = bench.addCube(4);
        const NodeId result = bench.apply("difference", {large, small});
        QCOMPARE(idsOf(bench.document().node(result)->children), Selection({large, small}));
        QCOMPARE(bench.volume(result), 63.0);
        bench.run(setPosition(small, Vec3(1)));
        QCOMPARE(bench.volume(result), 56.0);
        bench.run(setOperation(result, operationNamed("intersection")));
        QCOMPARE(bench.volume(result), 8.0);
        bench.command("bake", {result});
        QVERIFY(!bench.document().contains(small));
        QCOMPARE(bench.volume(result), 8.0);
    }

    void aBooleanTakesFurtherToolsIn() {
        test::Bench bench;
        const NodeId result = bench.apply("difference", {bench.addCube(4), bench.addCube(1)});
        QCOMPARE(bench.apply("difference", {result, bench.addCube(1, Vec3(3))}), result);
        QCOMPARE(bench.document().node(result)->children.size(), 3U);
        QCOMPARE(bench.volume(result), 62.0);
        bench.apply("difference", {result, bench.addCube(1, Vec3(9))});
        QCOMPARE(bench.said, "Nothing removed: Box 4 is 9.274 mm from Difference.");
    }

    void aSelectedOperandIsAGhost() {
        test::Bench bench;
        bench.addCube(4);
        const NodeId tool = bench.addCube(2, Vec3(3));
        bench.run(setPosition(bench.apply("difference", {}), {10, 0, 0}));
        bench.workspace.select({tool});
        test::settle(bench.workspace);
        const auto items = sceneItemsOf(bench.document(), {tool}, bench.workspace.presentations());
        QCOMPARE(items.size(), 2U);
        QVERIFY(items[0].look == Look::Solid && items[1].look == Look::Ghost);
        QVERIFY(items[1].bounds().min == Vec3(13, 3, 3));
    }

    void doingNothingIsReported() {
        test::Bench bench;
        const NodeId target = bench.addCube(1);
        bench.apply("union", {target});
        QVERIFY(bench.said.contains("two or more selected parts"));
        const NodeId tool = bench.addCube(3, {1, -1, -1});
        const NodeId result = bench.apply("difference", {target, tool});
        QCOMPARE(bench.said, "Nothing removed: Box 2 only touches Box.");
        bench.run(setOperation(result, operationNamed("intersection")));
        QCOMPARE(bench.said, "The intersection is empty: Box and Box 2 only touch.");
        bench.run(setPosition(tool, {3.5, -1, -1}));
        QCOMPARE(bench.said, "The intersection is empty: Box and Box 2 are 2.5 mm apart.");
        bench.run(setPosition(tool, Vec3(-1)));
        QCOMPARE(bench.said, "");
        bench.run(setOperation(result, operationNamed("difference")));
        QCOMPARE(bench.said, "Nothing is left: Box lies wholly inside Box 2.");
        bench.run(swapOperands(result));
        QCOMPARE(bench.volume(result), 26.0);
    }

    void cutsKeepEitherSideOrBoth() {
        const Arguments plane{{"normal", Vec3(0, 0, 2)}, {"offset", 2}};
        for (const auto& [only, volume] : {std::pair{"above", 48.0}, {"below", 16.0}}) {
            test::Bench bench;
            QCOMPARE(bench.volume(bench.apply("cut", {bench.addCube(4)}, plane, only)), volume);
            QCOMPARE(bench.document().parts().size(), 1U);
        }
        test::Bench bench;
        const NodeId front = bench.apply("cut", {bench.addCube(4)}, plane);
        const std::vector<NodePtr> pieces = bench.document().parts();
        QCOMPARE(pieces.size(), 2U);
        QVERIFY(pieces[0]->children[0]->id != pieces[1]->children[0]->id);
        QCOMPARE(bench.volume(pieces[1]->id), 16.0);
        bench.apply("cut", {front}, plane);
        QCOMPARE(bench.said, "Nothing cut: all of Box front lies on one side.");
        QVERIFY(bench.document().parts() == pieces);
    }

    void deletingAnOperandUndoesItsBoolean() {
        test::Bench bench;
        const NodeId target = bench.addCube(4);
        const NodeId tool = bench.addCube(2);
        bench.apply("difference", {target, tool});
        bench.command("delete", {tool});
        QCOMPARE(idsOf(bench.document().parts()), Selection{target});
        bench.apply("mirror", {target});
        bench.command("delete", {target});
        QVERIFY(bench.document().parts().empty());
    }

    void deletingABooleanWithOneOperandLeavesNeither() {
        test::Bench bench;
        const NodeId target = bench.addCube(4);
        const NodeId tool = bench.addCube(2);
        bench.apply("difference", {target, tool});
        bench.command("delete", {tool, bench.document().parts().front()->id});
        QVERIFY(bench.document().parts().empty());
    }

    void everyOperationInAMenuWorksFromItsDefaults() {
        for (const Operation& operation : operations()) {
            // A cube has no faces to merge.
            if (!operation.menu.empty() && operation.id != "mergeFaces" &&
                std::ranges::none_of(operation.parameters,
                                     [](const Parameter& parameter) { return parameter.elementKind().has_value(); })) {
                test::Bench bench;
                const Selection both{bench.addCube(20), bench.addCube(20, Vec3(5))};
                const Document before = bench.document();
                bench.apply(operation.id, both);
                QVERIFY2(bench.document() != before && bench.said.isEmpty(), operation.id.c_str());
            }
        }
    }

    void aNewCylinderDrillsAPartOfAnySize() {
        for (const double side : {0.003, 5.0, 700.0}) {
            test::Bench bench;
            bench.addCube(side, Vec3(-40 * side));
            bench.apply("cylinder", {});
            const NodeId result = bench.apply("difference", {});
            QCOMPARE(bench.workspace.presentations().at(result)->counts.handles, 1);
            const double left = bench.volume(result) / std::pow(side, 3);
            QVERIFY(left > 0.75 && left < 0.98);
        }
    }

    void openingReportsRepairsAndSkipsBadFiles() {
        std::ofstream(file("open.off")) << "OFF\n4 3 0\n0 0 0\n6 0 0\n0 6 0\n0 0 6\n3 0 2 1\n3 0 1 3\n3 0 3 2\n";
        std::ofstream(file("bad.off")) << "OFF\n4 3 0\n0 0 zero\n";
        test::Bench bench;
        bench.run(importFiles({file("bad.off"), file("open.off")}));
        QVERIFY(bench.said.contains("bad.off") && bench.said.contains("open.off was mended"));
        QCOMPARE(bench.document().parts().size(), 1U);
        QCOMPARE(bench.volume(bench.workspace.selection().at(0)), 36.0);
    }

    void exportingEverythingUnitesWhatIsVisible() {
        test::Bench bench;
        bench.run(exportFile({}, file("all.off")));
        QVERIFY(bench.said.startsWith("Nothing exported") && !std::filesystem::exists(file("all.off")));
        bench.addCube(2);
        bench.addCube(2, Vec3(1));
        bench.run(setHidden(bench.addCube(9), true));
        bench.run(exportFile({}, file("all.off")));
        QCOMPARE(measuresOf(loadBody(file("all.off")).body).volume, 15.0);
    }

    void exportingTakesWholeParts() {
        test::Bench bench;
        const NodeId target = bench.addCube(4);
        const NodeId tool = bench.addCube(1);
        bench.apply("difference", {target, tool});
        bench.run(exportFile({tool}, file("whole.off")));
        QCOMPARE(bench.said, "Exported Difference to whole.off.");
        QCOMPARE(measuresOf(loadBody(file("whole.off")).body).volume, 63.0);
    }

    void exportingSaysWhenPartsWereJoined() {
        test::Bench bench;
        const NodeId front = bench.apply("cut", {bench.addCube(4)}, {{"offset", 1}});
        bench.run(exportFile({}, file("halves.off")));
        QVERIFY(bench.said.contains("were joined") && bench.said.contains("a file for each part"));
        bench.run(setPosition(front, {0, 0, 0.1}));
        bench.run(exportFile({}, file("halves.off")));
        QCOMPARE(bench.said, "Exported the union of 2 parts to halves.off.");
    }

    void partsComeBackWithTheirNamesAndColors() {
        for (const char* name : {"halves.3mf", "halves.obj"}) {
            test::Bench bench;
            bench.run(setColor(bench.apply("cut", {bench.addCube(4)}, {{"offset", 1}}), {1, 2, 3, 255}));
            bench.run(exportFile({}, file(name)));
            QCOMPARE(bench.said, QString("Exported 2 parts to %1.").arg(name));
            test::Bench other;
            other.run(importFiles({file(name)}));
            const std::vector<NodePtr> parts = other.document().parts();
            QCOMPARE(parts.size(), 2U);
            for (const Index k : indicesOf(parts)) {
                const NodePtr original = bench.document().parts().at(k);
                QCOMPARE(parts[k]->name, original->name);
                QVERIFY(parts[k]->color == original->color);
                QCOMPARE(other.volume(parts[k]->id), bench.volume(original->id));
            }
        }
    }

    void aColorReplacesThoseOfTheFaces() {
        Body spotted = makeBox(Vec3(4));
        paint(spotted, *spotted.faces().begin(), {255, 0, 0, 255});
        saveBody(spotted, file("red.off"));
        test::Bench bench;
        bench.run(importFiles({file("red.off")}));
        const NodeId red = bench.workspace.selection().at(0);
        const NodeId part = bench.apply("difference", {red, bench.addCube(1)});
        const auto showsOwnColors = [&] {
            return std::ranges::any_of(bench.workspace.presentations().at(part)->mesh.chunks.front()->vertices,
                                       [](const DrawVertex& vertex) { return vertex.color.isSet(); });
        };
        QVERIFY(showsOwnColors());
        const Color color = bench.document().node(part)->color;
        bench.run(setColor(part, color));
        QVERIFY(!showsOwnColors());
        QVERIFY(bench.workspace.presentations().at(part)->valid);
        const Document before = bench.document();
        bench.run(setColor(part, color));
        QVERIFY(bench.document() == before);
    }
};

PINION_TEST(CommandsTest)

}  // namespace pinion

#include "commands_test.moc"
