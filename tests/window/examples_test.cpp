#include "app/ui/examples.h"

#include <QSettings>
#include <numbers>

#include "app/document/storage/document_format.h"
#include "app/shell/actions.h"
#include "app/ui/parts_tree.h"
#include "render/viewport/viewport.h"
#include "tests/app/document_checks.h"
#include "tests/support/test_registry.h"
#include "tests/window/driver.h"

namespace pinion {

class ExamplesTest : public QObject, test::Driver {
    Q_OBJECT

private Q_SLOTS:
    void init() {
        QSettings().clear();
        open();
    }

    void cleanup() { close(); }

    void eachGivesItsFigures() {
        const std::map<std::string, std::pair<double, QString>> right{
            {"bracket", {19'000 - (3440 * std::sin(std::numbers::pi / 16)), "204/306/104"}},
            {"cubes", {15'000, "20/30/12"}},
            {"cage", {20'000, "40/72/30"}},
            {"tetrahedron", {4500, "4/6/4"}},
            {"tray", {13'582, "24/36/15"}}};
        // The figures of the others are checked where they run as scripts.
        const std::map<std::string, std::size_t> partCounts{{"star", 4},     {"silhouettes", 4}, {"milling", 4},
                                                            {"assembly", 9}, {"sponge", 1},      {"tag", 1},
                                                            {"cutter", 1},   {"mould", 3}};
        for (const Example& example : examples()) {
            click("All examples");
            chooseInPopup({QString::fromStdString(example.title)});
            QCOMPARE(messages(), "");
            QCOMPARE(workspace().history().depth(), 0);
            QCOMPARE(window().viewport().scene().sheet.has_value(), example.tool == "cut");
            if (const auto figures = right.find(example.name); figures != right.end()) {
                QCOMPARE(firstVolume(), figures->second.first);
                QCOMPARE(firstCounts(), figures->second.second);
            } else {
                QCOMPARE(document().parts().size(), partCounts.at(example.name));
            }
            QVERIFY(example.tool.empty() || window().actions().spec(example.tool).checked());
            QVERIFY(workspace().presentations().at(firstPart())->valid);
            QCOMPARE(workspace().history().depth(), 0);
            QVERIFY(!window().isWindowModified());
            QCOMPARE(test::differenceBetween(document(), decodeDocument(encodeDocument({document()})).document), "");
        }
    }

    void theListFoldsAway() {
        const int before = window().tree().height();
        click("foldExamples");
        QVERIFY(before > window().height() * 0.6 && window().tree().height() > before + 100);
        click("foldExamples");
        QCOMPARE(window().tree().height(), before);
    }

    void theBracketGreetsUntilItsHintsAreDismissed() {
        greet(window());
        settle();
        QCOMPARE(document().node(workspace().selection().at(0))->name, "Drill 3");
        click("dismiss.cut");
        click("Two cubes");
        QVERIFY(!window().findChild<QWidget*>("hints")->isVisible());

        open();
        greet(window());
        settle();
        QVERIFY(!window().findChild<QWidget*>("dismiss.cut")->isVisible());
        click("dismiss.translate");
        press(Qt::Key_B);

        open();
        greet(window());
        settle();
        QVERIFY(document().roots().empty());
    }
};

PINION_TEST(ExamplesTest)

}  // namespace pinion

#include "examples_test.moc"
