#include <QLabel>
#include <QLineEdit>

#include "app/document/storage/document_format.h"
#include "tests/app/document_checks.h"
#include "tests/support/test_registry.h"
#include "tests/window/editing_driver.h"

namespace pinion {

/// Rounding, shelling, stretching, changing a hole and splitting, each as a user does it.
class PrintedPartsTest : public QObject, test::EditingDriver {
    Q_OBJECT

    QString firstFigures() const { return QString::number(firstVolume(), 'f', 3) + "; " + firstCounts(); }

    void addPlainBox() {
        openUnpainted();
        addBox({60, 40, 25});
    }

    void shellTheBox() {
        addPlainBox();
        press(Qt::Key_3);
        clickPoint({15, 10, 25});
        click("Shell");
        type("2");
    }

    void expectItIsSaved() const {
        QCOMPARE(test::differenceBetween(document(), decodeDocument(encodeDocument({document()})).document), "");
    }

    void resizeOperand(const Vec3& size) const {
        workspace().submit(setArgument(document().parts().at(0)->children.at(0)->id, {"size"}, size));
        settle();
    }

private Q_SLOTS:
    void cleanup() { close(); }

    void aBoxHasACornerRadius() {
        addPlainBox();
        clickPoint({15, 10, 25});
        enter("cornerRadius", "5");
        QCOMPARE(firstFigures(), "59450.903; 72/108/38");
    }

    void roundedEdgesStayLiveAndFollowTheirBody() {
        addPlainBox();
        press(Qt::Key_2);
        clickPoint({60, 0, 8});
        press(Qt::Key_G, Qt::ShiftModifier);
        click("Round");
        type("5");
        QCOMPARE(firstFigures(), "59450.903; 72/108/38");
        resizeOperand({200, 40, 25});
        QCOMPARE(firstFigures(), "199450.903; 72/108/38");
        expectItIsSaved();

        enter("radius", "30");
        QCOMPARE(messages(), "Round: A rounding of 30 does not fit here; the most is 20.");
        shown<QWidget>("troubleSpots");
        enter("segments", "2");
        QCOMPARE(firstCounts(), "24/36/14");
        QVERIFY(!window().findChild<QWidget*>("troubleSpots")->isVisible());
    }

    void aChamferHasSegments() {
        addPlainBox();
        press(Qt::Key_2);
        clickPoint({60, 0, 8});
        press(Qt::Key_G, Qt::ShiftModifier);
        press(Qt::Key_B, Qt::ControlModifier);
        type("5");
        enter("segments", "8");
        QCOMPARE(firstFigures(), "59450.903; 72/108/38");
    }

    void aShellStaysOpenWhenItsBodyGrows() {
        shellTheBox();
        QCOMPARE(firstFigures(), "13632.000; 16/24/11");
        enter("thickness", "1");
        resizeOperand({60, 40, 100});
        QCOMPARE(firstFigures(), "21804.000; 16/24/11");
        expectItIsSaved();
    }

    void aTrayIsStretchedAtThePlane() {
        shellTheBox();
        press(Qt::Key_C);
        click("Plane X");
        enter("offset", "30");
        click("Stretch");
        QCOMPARE(firstFigures(), "15352.000; 16/24/11");
        enter("length", "-10");
        QCOMPARE(firstFigures(), "11912.000; 16/24/11");
    }

    void anImportedHoleIsResizedMovedAndFilled() {
        openUnpainted();
        workspace().select({addBox({60, 40, 5}), addBox({5, 40, 40})});
        press(Qt::Key_U);
        press(Qt::Key_3);
        for (const auto& [center, diameter] :
             {std::pair{Vec3(45, 10, 5), 6}, {Vec3(45, 30, 5), 6}, {Vec3(5, 20, 25), 10}}) {
            clickPoint(center);
            window().dispatcher().run(commandNamed("hole"), {{"center", center}, {"diameter", diameter}});
            settle();
        }
        press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        chooseFile(pathOf("bracket.stl"));
        workspace().select({firstPart()});
        press(Qt::Key_Delete);
        press(Qt::Key_I, Qt::ControlModifier);
        chooseFile(pathOf("bracket.stl"));

        const auto clickWallOf = [this](const Vec2& center, double radius) {
            view().finishGlide();
            press(Qt::Key_3);
            clickPoint({center + radius * Vec2(-0.57, 0.82), 4});
        };
        clickWallOf({45, 10}, 3);
        QCOMPARE(shown<QLineEdit>("diameter").text().section(' ', 0, 0), "6");
        enter("diameter", "8");
        QCOMPARE(QString::number(firstVolume(), 'f', 2), "18219.64");
        QCOMPARE(firstCounts(), "204/306/104");

        clickWallOf({45, 10}, 4);
        click("Move Hole");
        clickPoint({25, 10, 5});
        QCOMPARE(firstCounts(), "204/306/104");
        clickWallOf({25, 10}, 4);
        click("Fill Hole");
        QCOMPARE(QString::number(firstVolume(), 'f', 2), "18469.35");
        QCOMPARE(firstCounts(), "140/210/72");
        expectItIsSaved();
    }

    void oneArmIsCutAndPegged() {
        openUnpainted();
        workspace().select({addBox({30, 10, 30}), addBox({10, 10, 20}, {10, 0, 10})});
        press(Qt::Key_D);
        press(Qt::Key_C);
        click("Plane Z");
        enter("offset", "20");
        view().finishGlide();
        clickPoint({27, 3, 20});
        click("Add pegs");
        clickPoint({22, 2, 20});
        clickPoint({22, 2, 24});  // On the peg, which goes again.
        clickPoint({25.2, 5.1, 20});
        QCOMPARE(shown<QLabel>("cutTarget").text(), "Cut 1 island of Difference, with 1 peg");
        click("Split");
        const auto volumes = [this] {
            const std::vector<NodePtr> pieces = document().parts();
            return QString("%1 and %2").arg(test::volumeOf(workspace(), pieces.at(1)->id)).arg(firstVolume());
        };
        QCOMPARE(volumes(), "6080 and 899.328");

        // The socket follows the peg.
        enter("pegWidth", "2");
        QCOMPARE(volumes(), "6020 and 970.048");
        expectItIsSaved();
    }

    void aLivePartIsLaidFlat() {
        shellTheBox();
        press(Qt::Key_3);
        clickPoint({60, 20, 10});
        press(Qt::Key_L);
        QVERIFY(document().parts().at(0)->isLive());
        QVERIFY(view().scene().solidBounds() == (Box{{17.5, 0, 0}, {42.5, 40, 60}}));
    }

    void aSubtractionHasAClearance() {
        openUnpainted();
        workspace().select({addBox(Vec3(10)), addBox({4, 4, 5}, {3, 3, 5})});
        press(Qt::Key_D);
        enter("clearance", "0.2");
        QCOMPARE(firstFigures(), "899.328; 16/24/11");

        // A hole that is drilled afterwards has none.
        press(Qt::Key_3);
        clickPoint({10, 5, 2});
        window().dispatcher().run(commandNamed("hole"), {{"diameter", 2}, {"sides", 4}});
        settle();
        QCOMPARE(firstFigures().section(';', 0, 0), "879.328");
    }
};

PINION_TEST(PrintedPartsTest)

}  // namespace pinion

#include "printed_parts_test.moc"
