#include <QAbstractButton>

#include "app/commands/file_commands.h"
#include "app/ui/inspector/file_view.h"
#include "modeler/formats/files.h"
#include "tests/support/test_registry.h"
#include "tests/window/inspector_driver.h"

namespace pinion {

/// What the window shows of a faulty mesh, mended or as it is.
class RepairsTest : public QObject, test::InspectorDriver {
    Q_OBJECT

    /// A tetrahedron with legs of 6, whose last face is the slanting one.
    std::filesystem::path writeCorner(std::string_view faces) const {
        std::filesystem::path path = pathOf("corner.off").toStdString();
        writeFile(path,
                  fmt::format("OFF\n4 {} 0\n0 0 0\n6 0 0\n0 6 0\n0 0 6\n{}", std::ranges::count(faces, '\n'), faces));
        return path;
    }

    static constexpr std::string_view openCorner = "3 0 2 1\n3 0 1 3\n3 0 3 2\n";

    inspector::FileView& fileView() const { return *window().features().findChild<inspector::FileView*>(); }

    void inspectFile(const std::filesystem::path& path) {
        choose({"File", "Inspect File…"});
        chooseFile(QString::fromStdString(path.string()));
        QTRY_VERIFY_WITH_TIMEOUT(!fileView().busy(), 30'000);
        settle();
    }

    Box markedBounds() const {
        const std::vector<Tracing>& tracings = view().scene().tracings;
        const auto marks = std::ranges::find(tracings, inspector::RepairTour::color, &Tracing::color);
        return marks == tracings.end() ? Box() : marks->shape->bounds;
    }

private Q_SLOTS:
    void init() { openUnpainted(); }

    void cleanup() { close(); }

    void theMessageShowsTheRepairWhereThePartIs() {
        workspace().submit(importFiles({writeCorner(openCorner)}));
        settle();
        QVERIFY(messages().contains("Closed 1 opening."));
        click("Show");
        QTRY_VERIFY(inspector().callout().has_value());
        awaitInspector();
        QCOMPARE(rowText("mended0"), "1 opening");
        QVERIFY(markedBounds() == (Box{Vec3(0), Vec3(6)}));
        window().dispatcher().run(commandNamed("translate"), {{"offset", Vec3(10, 0, 0)}});
        settle();
        awaitInspector();
        QVERIFY(markedBounds() == (Box{{10, 0, 0}, {16, 6, 6}}));
        click("mended0");
        QVERIFY(inspector().callout().value_or(inspector::Callout{}).point.x >= 10);
    }

    void aFileShowsItsOwnFacesAndFollowsChanges() {
        inspectFile(writeCorner(openCorner));
        QCOMPARE(labelText("fileCounts"), "3 triangles on 4 points");
        QCOMPARE(rowText("defect0"), "1 opening");
        QVERIFY(document().roots().empty());
        clickPoint({2, 0, 2});
        QCOMPARE(fileView().chosenFace(), 1U);
        QCOMPARE(fileView().callout().value_or(inspector::Callout{}).detail, "Points 0, 1, 3");
        enter("fileFace", "2");
        QVERIFY(labelText("filePoints").simplified().endsWith("Point 2 x 0 y 6 z 0"));

        writeCorner(std::string(openCorner) + "3 1 3 2\n");
        QTRY_COMPARE(labelText("fileCounts"), "4 triangles on 4 points");
        QCOMPARE(rowText("defect0"), "1 flipped face");
        settle();
        click("defect0");
        QCOMPARE(fileView().chosenFace(), 3U);
        view().turnTo(-Vec3(1));
        enter("fileFace", "3");
        QVERIFY(glm::dot(view().camera().axes()[2], Vec3(1)) > 0);

        writeCorner("3 0 1 9\n");
        QTRY_VERIFY(fileView().failure().startsWith("corner.off"));
        QVERIFY(view().scene().items.at(0).stale);
        writeCorner(std::string(openCorner) + "3 1 2 3\n");
        QTRY_VERIFY(fileView().failure().isEmpty());
        QCOMPARE(rowText("noDefects"), "None: it bounds a solid");

        click("Mend and import");
        QVERIFY(!fileView().isOpen());
        QCOMPARE(firstVolume(), 36.0);
    }

    void closingAFileBringsTheDocumentBack() {
        const NodeId box = addBox(Vec3(100));
        const double distance = view().camera().distance();
        inspectFile(writeCorner(openCorner));
        QVERIFY(view().scene().items.at(0).id != box && view().camera().distance() < distance / 4);
        press(Qt::Key_Escape);
        QCOMPARE(view().scene().items.at(0).id, box);
        QCOMPARE(view().camera().distance(), distance);
    }
};

PINION_TEST(RepairsTest)

}  // namespace pinion

#include "repairs_test.moc"
