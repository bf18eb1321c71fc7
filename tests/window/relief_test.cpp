#include <QLineEdit>

#include "modeler/formats/files.h"
#include "tests/support/test_registry.h"
#include "tests/window/driver.h"

namespace pinion {

/// Text and drawings, on a face and standing alone.
class ReliefTest : public QObject, test::Driver {
    Q_OBJECT

    void selectTopOfPlate() {
        open();
        click("Box");
        enter("size.x", "60,20,3");
        press(Qt::Key_3);
        clickPoint({15, 10, 3});
    }

    QString frameDrawing() const {
        writeFile(pathOf("frame.svg").toStdString(),
                  "<svg xmlns='http://www.w3.org/2000/svg' width='210mm' height='297mm' viewBox='0 0 210 297'>"
                  "<path style='fill-rule:evenodd' d='m 40,50 h 20 v 10 h -20 z m 5,3 h 10 v 4 h -10 z'/></svg>");
        return pathOf("frame.svg");
    }

private Q_SLOTS:
    void cleanup() { close(); }

    void aDrawingIsRaisedOrEngravedOnAFace() {
        selectTopOfPlate();
        choose({"Modify", "Face", "SVG on Face"});
        chooseFile(frameDrawing());
        QCOMPARE(firstVolume(), 3760.0);
        QCOMPARE(firstCounts(), "24/36/16");
        click("sunk");
        QCOMPARE(firstVolume(), 3440.0);
        enter("width", "10");
        QCOMPARE(firstVolume(), 3560.0);
        QCOMPARE(workspace().history().depth(), 3);
    }

    void aDrawingBecomesACutter() {
        open();
        choose({"Add", "SVG Outline"});
        chooseFile(frameDrawing());
        QCOMPARE(firstVolume(), 320.0);
        enter("wall", "1");
        QCOMPARE(firstVolume(), 2.0 * (64 + 24));
    }

    void engravedTextStaysEditable() {
        selectTopOfPlate();
        choose({"Modify", "Face", "Text on Face"});
        click("sunk");
        enter("string", "<b>");
        const double removed = 3600 - firstVolume();
        QVERIFY(removed > 5);
        clickRow(document().parts().front()->children.back()->id);
        QCOMPARE(shown<QLineEdit>("string").text(), "<b>");
        enter("string", "<b>\\n<b>");
        QVERIFY(std::abs(3600 - firstVolume() - (2 * removed)) < 1e-6);
        enter("height", "2");
        QVERIFY(std::abs(3600 - firstVolume() - (4 * removed)) < 1e-6);
    }
};

PINION_TEST(ReliefTest)

}  // namespace pinion

#include "relief_test.moc"
