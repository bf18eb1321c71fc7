#include <QMenu>
#include <QSlider>
#include <QTabWidget>
#include <QToolButton>

#include "app/document/storage/solid_files.h"
#include "app/ui/measure/measure_board.h"
#include "modeler/shapes/primitives.h"
#include "tests/support/test_registry.h"
#include "tests/window/inspector_driver.h"

namespace pinion {

class InspectorTest : public QObject, test::InspectorDriver {
    Q_OBJECT

    /// Both selected, with the Inspector open.
    Selection inspectCubes(const Vec3& offset = Vec3(10)) {
        const Selection cubes{addBox(Vec3(20)), addBox(Vec3(20), offset)};
        workspace().select(cubes);
        openInspector();
        return cubes;
    }

    void makeLive(std::string_view operation) const {
        window().dispatcher().run(commandNamed(operation));
        settle();
        awaitInspector();
    }

    void compareBy(int entry) {
        auto& button = shown<QToolButton>("Compare");
        Q_EMIT button.menu()->aboutToShow();
        button.menu()->actions().value(entry, button.menu()->actions().back())->trigger();
        awaitInspector();
    }

    QString calloutText() const {
        const inspector::Callout callout = inspector().callout().value_or(inspector::Callout{});
        return callout.title + ". " + callout.detail;
    }

private Q_SLOTS:
    void init() { openUnpainted(); }

    void cleanup() { close(); }

    void stepsShowWhatThePassRecorded() {
        inspectCubes();
        clickAndWait("A ∩ B");
        QCOMPARE(legend(),
                 QStringList({"A outside B 6", "A inside B 3", "B outside A 6", "B inside A 3", "On both, same 0",
                              "On both, opposite 0", "Piercing vertices 6", "Surface loop 1", "Interior edges 6"}));
        QCOMPARE(volumeShown(Look::Veil), 14'000.0);
        clickAndWait("Ghost removed material");
        QCOMPARE(volumeShown(Look::Veil), 0.0);
        clickAndWait("Source");
        QCOMPARE(legend().mid(0, 3), QStringList({"From A 9", "From B 9", "From both 0"}));

        clickAndWait("Operands");
        QCOMPARE(volumeShown(), 16'000.0);
        clickAndWait("Next step");
        QCOMPARE(view().scene().tracings.at(0).shape->lists.points.size(), 6U);
        clickAndWait("Next step");
        QCOMPARE(view().scene().tracings.at(0).shape->lists.creases.size(), 12U);
        clickAndWait("A − B");
        clickAndWait("Result");
        QCOMPARE(legend().at(0), "Faces of A − B 9");
        clickAndWait("Convex faces");
        QCOMPARE(legend().mid(0, 2), QStringList({"Faces of A − B 12", "New edges 3"}));

        clickTab("Properties");
        QCOMPARE(volumeShown(Look::Selected), 16'000.0);
        QVERIFY(view().scene().tracings.empty());
    }

    void flushFacesShowTheirPlacesAndTaggedFacets() {
        inspectCubes({10, 0, 0});
        QCOMPARE(rowText("A ∪ B"), "A ∪ B 12,000 8/12/6");
        QVERIFY(legend().contains("On both, same 4"));
        QVERIFY(legend().contains("Piercing vertices 0"));
        QVERIFY(legend().contains("Coincident places 8"));
        QCOMPARE(view().scene().items.at(0).mesh->body.faceCount(), 14U);
    }

    void aClickNamesTheSourceFace() {
        const Selection cubes = inspectCubes();
        clickAndWait("A − B");
        clickPoint({5, 0, 5});
        QVERIFY2(calloutText().endsWith("A outside B: kept by A − B"), qPrintable(calloutText()));
        clickPoint({10, 18, 18});
        QVERIFY2(calloutText().endsWith("B inside A: reversed by A − B"), qPrintable(calloutText()));
        QVERIFY((view().scene().tracings.back().shape->bounds == Box{Vec3(10), {10, 30, 30}}));
        press(Qt::Key_Escape);
        QVERIFY(!inspector().callout());
        QCOMPARE(workspace().selection(), cubes);
    }

    void explodingPartsTheThreePieces() {
        inspectCubes();
        shown<QSlider>("explodePieces").setValue(100);
        awaitInspector();
        const std::vector<SceneItem>& items = view().scene().items;
        QCOMPARE(items.size(), 3U);
        QCOMPARE(volumeShown(), 15'000.0);
        QVERIFY(!items[0].bounds().overlaps(items[1].bounds()) && !items[1].bounds().overlaps(items[2].bounds()));
    }

    void severalToolsAreOneOperand() {
        workspace().select({addBox({30, 10, 10}), addBox({5, 20, 20}, {5, -5, -5}), addBox({5, 20, 20}, {8, -5, -5})});
        makeLive("difference");
        workspace().select({document().parts().at(0)->children.at(1)->id});
        openInspector();
        QCOMPARE(rowText("B"), "B 3,200 8/12/6");
        QCOMPARE(volumeShown(), 2200.0);
    }

    void emptyResultsSayWhy() {
        inspectCubes(Vec3(0));
        clickAndWait("A − B");
        QVERIFY(labelText("whyEmpty").endsWith("are the same solid."));
        for (const auto& [position, words] :
             {std::pair{"21,0,0", "are apart."}, {"20,20,20", "only touch, at a point."}}) {
            enter("positionOfB.x", position);
            awaitInspector();
            QVERIFY2(labelText("whyEmpty").endsWith(words), position);
        }
    }

    void comparesWithAPartAndWithAFile() {
        inspectCubes();
        compareBy(0);
        QCOMPARE(legend().mid(0, 2), QStringList({"Extra 7,000 mm³", "Missing 7,000 mm³"}));
        makeLive("difference");
        QVERIFY(!inspector().isComparing());
        compareBy(0);
        QCOMPARE(legend().mid(0, 3), QStringList({"Extra 1,000 mm³", "Missing 0 mm³", "In common 7,000 mm³"}));
        QCOMPARE(volumeShown(), 1000.0);

        run(saveOperation(), {{"body", makeBox({20, 20, 10})}, {"path", pathOf("theirs.stl").toStdString()}});
        compareBy(-1);
        chooseFile(pathOf("theirs.stl"));
        awaitInspector();
        QCOMPARE(legend().mid(0, 2), QStringList({"Extra 0 mm³", "Missing 3,000 mm³"}));

        inspector().compareWith(std::filesystem::path(pathOf("absent.stl").toStdString()));
        awaitInspector();
        QVERIFY(messages().contains("absent.stl"));
        QCOMPARE(volumeShown(), 7000.0);
    }

    void aComparisonOutlastsACutPlaneThatCutsTheRealParts() {
        inspectCubes();
        compareBy(0);
        press(Qt::Key_C);
        awaitInspector();
        QVERIFY(inspector().isComparing());
        QCOMPARE(labelText("cutTarget"), "Cut 2 parts, or click one");
        click("Split");
        QCOMPARE(document().parts().size(), 4U);
    }

    void healthAndTheStatusBarFollowTheOperation() {
        inspectCubes({20, 20, 0});
        makeLive("union");
        QVERIFY(labelText("blemishes").startsWith("1 contact"));
        workspace().submit(setOperation(firstPart(), operationNamed("difference")));
        settle();
        awaitInspector();
        QVERIFY(labelText("blemishes").startsWith("No "));
        clickAndWait("A ∪ B");
        QVERIFY(figures().contains("A ∪ B") && figures().contains("16,000"));
    }

    void theBadgeLeadsToOneBodysHealth() {
        openInspector();
        QVERIFY(labelText("inspectorAdvice").startsWith("Select a live boolean"));
        clickTab("Properties");
        addBox({20, 20, 0.001});
        clickAndWait("validity");
        QCOMPARE(labelText("healthScore"), "5 of 5 pass");
        QCOMPARE(rowText("Euler’s formula"), "Euler’s formula 8 − 12 + 6 = 2");
        QVERIFY(labelText("blemishes").startsWith("4 slivers, 4 tiny edges"));
        click("blemish4");
        QVERIFY(calloutText().startsWith("Tiny edge. 0.001 mm long"));
        QVERIFY(view().camera().distance() < 1);
        QCOMPARE(view().camera().target().z, 0.0005);
    }

    void measuringAndSectionsWorkOnWhatIsShown() {
        inspectCubes();
        clickAndWait("A ∩ B");
        for (const Qt::Key tool : {Qt::Key_M, Qt::Key_C}) {
            press(tool);
            QCOMPARE(shown<QTabWidget>("tabs").currentIndex(), 0);
            QVERIFY(inspector().exhibit() != nullptr);
            if (tool == Qt::Key_M) {
                clickPoint({20, 10, 10});
                clickPoint({20, 10, 20});
                QVERIFY(window().features().findChild<MeasureBoard*>()->current().text({}).contains("10 mm"));
            } else {
                const std::vector<SceneItem>& items = view().scene().items;
                const auto cap = std::ranges::find(items, Look::Cap, &SceneItem::look);
                QVERIFY((cap != items.end() && Box{Vec3(10), Vec3(20)}.grown(1e-6).contains(cap->bounds())));
            }
            press(Qt::Key_Escape);
            QCOMPARE(shown<QTabWidget>("tabs").currentIndex(), 1);
        }
    }
};

PINION_TEST(InspectorTest)

}  // namespace pinion

#include "inspector_test.moc"
