#include "render/viewport/viewport.h"
#include "tests/support/test_registry.h"
#include "tests/window/driver.h"

using namespace pinion;

class SketchTest : public QObject, test::Driver {
    Q_OBJECT

    Box boundsOfLast() const { return window().viewport().scene().items.back().bounds(); }

    void typeEach(const QStringList& entries) {
        for (const QString& entry : entries) {
            type(entry);
        }
    }

private Q_SLOTS:
    void init() { open(); }
    void cleanup() { close(); }

    void anOutlineIsClickedAndTypedOnTheGround() {
        choose({"Add", "Extrude Outline"});
        clickPoint({0, 0, 0});
        hover(pixelOf({18, 0.1, 0}));
        typeEach({"25.5", "9,9"});
        press(Qt::Key_Backspace);
        typeEach({"@0,10", "0,10"});
        QTRY_COMPARE(window().viewport().scene().items.size(), 1U);
        QVERIFY(document().roots().empty());
        clickPoint({0, 0, 0});
        QCOMPARE(firstVolume(), 2550.0);
        QCOMPARE(window().viewport().scene().items.size(), 1U);
        enter("height", "2");
        QCOMPARE(firstVolume(), 510.0);
    }

    void anOutlineMayCrossItself() {
        choose({"Add", "Extrude Outline"});
        typeEach({"0,0", "20,0", "0,10", "20,10", ""});
        QCOMPARE(firstVolume(), 1000.0);
    }

    void anOutlineWithoutAreaIsKeptToBePutRight() {
        choose({"Add", "Extrude Outline"});
        typeEach({"0,0", "10,0", "20,0", ""});
        QVERIFY2(messages().contains("no area"), qPrintable(messages()));
        press(Qt::Key_Backspace);
        typeEach({"0,10", ""});
        QCOMPARE(firstVolume(), 500.0);
    }

    void aPrismStandsOnTheFaceWhereItStarts() {
        click("Box");
        choose({"Add", "Extrude Outline"});
        clickPoint({20, 0, 0});
        press(Qt::Key_Backspace);
        clickPoint({20, 10, 10});
        typeEach({"15,10", "15,18", ""});
        QCOMPARE(boundsOfLast(), (Box{{20, 10, 10}, {30, 15, 18}}));
    }

    void aProfileTurnsAboutTheUprightAxisFromEitherSide() {
        choose({"Add", "Revolve Outline"});
        typeEach({"0,0", "-10,0", "5,5"});
        QVERIFY2(messages().contains("one side"), qPrintable(messages()));
        typeEach({"0,30", ""});
        QCOMPARE(firstCounts(), "33/64/33");
        QCOMPARE(boundsOfLast(), (Box{{-10, -10, 0}, {10, 10, 30}}));
    }

    void drawingOnAFaceDividesIt() {
        click("Box");
        choose({"Modify", "Face", "Draw on Face"});
        clickPoint({10, 10, 20});
        typeEach({"15,10", "15,15", "10,10"});
        QCOMPARE(firstCounts(), "11/15/7");
        QCOMPARE(firstVolume(), 8000.0);
    }
};

PINION_TEST(SketchTest)
#include "sketch_test.moc"
