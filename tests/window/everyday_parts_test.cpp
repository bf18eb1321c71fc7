#include <QLineEdit>
#include <numbers>

#include "app/commands/file_commands.h"
#include "app/shell/actions.h"
#include "modeler/boolean/bin.h"
#include "modeler/formats/files.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/edits.h"
#include "tests/support/test_registry.h"
#include "tests/window/editing_driver.h"

namespace pinion {

/// Gears, a lid with screw holes and an imported mesh, as a newcomer would go about them.
class EverydayPartsTest : public QObject, test::EditingDriver {
    Q_OBJECT

    Body placedBody(NodeId id) const {
        return transformed(workspace().presentations().at(id)->mesh.body, document().worldTransform(id));
    }

    double overlapOf(NodeId a, NodeId b) const {
        return measuresOf(bin(std::array{placedBody(a), placedBody(b)})).volume;
    }

    NodeId addGearOf(const QString& teeth) {
        choose({"Add", "Gear"});
        enter("teeth", teeth);
        return workspace().selection().at(0);
    }

    void drillAt(const Vec3& point, const QString& diameter) {
        press(Qt::Key_3);
        clickPoint(point);
        click("Hole");
        type(diameter);
    }

private Q_SLOTS:
    void init() { openUnpainted(); }

    void cleanup() { close(); }

    void gearsArriveInMeshAndStaySo() {
        const NodeId wheel = addGearOf("30");
        const NodeId idler = addGearOf("12");
        QVERIFY(positionOf(idler) == Vec3(42, 0, 0));
        QVERIFY(steps() <= 4);
        const NodeId last = addGearOf("17");
        QVERIFY(glm::distance(positionOf(last), Vec3(71, 0, 0)) < 1e-9);

        clickRow(idler);
        enter("module", "1");
        clickRow(wheel);
        enter("teeth", "25");
        QVERIFY(positionOf(wheel) == Vec3(0));
        QVERIFY(glm::distance(positionOf(last), Vec3(33, 0, 0)) < 1e-9);
        QCOMPARE(overlapOf(wheel, idler) + overlapOf(idler, last), 0.0);

        clickRow(idler);
        enter("rotation.z", "0");
        QVERIFY(overlapOf(wheel, idler) > 1);
    }

    void aHoleIsRepeatedWithinItsPartWhichKeepsItsName() {
        const NodeId plate = addBox({80, 50, 4});
        workspace().submit(setName(plate, "Lid"));
        drillAt({10, 10, 4}, "4");
        const double bore = 64 * std::sin(std::numbers::pi / 16);
        clickRow(document().parts().at(0)->children.at(1)->id);
        choose({"Modify", "Mirror"});
        choose({"Modify", "Mirror"});
        QCOMPARE(document().parts().at(0)->name, "Lid");
        QCOMPARE(firstVolume(), (4000 - (4 * bore)) * 4);

        clickRow(plate);
        enter("size.z", "6");
        QCOMPARE(firstVolume(), (4000 - (4 * bore)) * 6);
    }

    void aHoleGoesRoundADisc() {
        addPart("cylinder", {{"radius", 30}, {"height", 5}}, {100, 0, 0});
        drillAt({120, 0, 5}, "4");
        clickRow(document().parts().at(0)->children.at(1)->id);
        choose({"Modify", "Array in a Circle"});
        QCOMPARE(workspace().presentations().at(firstPart())->counts.handles, 6);
    }

    void aClickOnTheTopOfABossMeansItsCentre() {
        addBox({200, 200, 2});
        addPart("cylinder", {{"radius", 3}, {"height", 20}}, {33.3, 41.7, 2});
        press(Qt::Key_3);
        clickPoint({34, 41, 22});
        QVERIFY(glm::distance(workspace().elements().point.value_or(Vec3(0)), Vec3(33.3, 41.7, 22)) < 1e-9);
    }

    void aMeshIsSizedByOneLengthAndExportedUnselected() {
        writeFile(pathOf("scan.off").toStdString(),
                  "OFF\n4 4 0\n0 0 0\n1 0 0\n0 2 0\n0 0 3\n3 0 2 1\n3 0 1 3\n3 0 3 2\n3 1 2 3\n");
        workspace().submit(importFiles({pathOf("scan.off").toStdString()}));
        settle();
        enter("extent.z", "60");
        QCOMPARE(firstVolume(), 8000.0);
        QCOMPARE(shown<QLineEdit>("extent.x").text(), "20");
        QCOMPARE(boundsOf(placedBody(firstPart())).min.z, 0.0);
        enter("extent.z", "0");
        QVERIFY(messages().startsWith("Size: "));

        press(Qt::Key_Escape);
        QVERIFY(workspace().selection().empty());
        press(Qt::Key_E, Qt::ControlModifier);
        chooseFile(pathOf("scan.stl"));
        QCOMPARE(messages(), "Exported scan to scan.stl.");
    }

    void everyActionHasATitle() {
        for (const ActionSpec& spec : window().actions().all()) {
            QVERIFY2(!titleOf(spec).isEmpty(), spec.listing.id.c_str());
        }
    }
};

PINION_TEST(EverydayPartsTest)

}  // namespace pinion

#include "everyday_parts_test.moc"
