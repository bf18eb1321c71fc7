#include <QApplication>

#include "tests/support/test_registry.h"
#include "tests/window/editing_driver.h"

namespace pinion {

class SelectionTest : public QObject, test::EditingDriver {
    Q_OBJECT

private Q_SLOTS:
    void init() { openUnpainted(); }
    void cleanup() { close(); }

    void hoversClicksTogglesAndBoxesParts() {
        const NodeId left = addBox(Vec3(20));
        const NodeId right = addBox(Vec3(20), {40, 0, 0});
        hover(pixelOf({3, 3, 20}));
        QVERIFY((view().scene().marks == std::vector<Mark>{{.id = left, .role = MarkRole::Hovered}}));
        QVERIFY(workspace().selection().empty());

        clickPoint({43, 3, 20});
        clickPoint({3, 3, 20}, Qt::ShiftModifier);
        QCOMPARE(workspace().selection(), (Selection{right, left}));
        clickPoint({43, 3, 20}, Qt::ShiftModifier);
        QCOMPARE(workspace().selection(), Selection{left});
        press(Qt::Key_I, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(workspace().selection(), Selection{right});
        clickPoint({-15, -15, 0});
        QVERIFY(workspace().selection().empty());
        drag(pixelOf({-15, -15, 0}), pixelOf({55, 10, 20}));
        QCOMPARE(workspace().selection().size(), 2U);

        press(Qt::Key_Escape);
        clickAt(pixelOf({43, 3, 20}), {}, Qt::RightButton);
        QCOMPARE(workspace().selection(), Selection{right});
        QVERIFY(QApplication::activePopupWidget() != nullptr);
        QApplication::activePopupWidget()->close();
    }

    void modesConvertTheSelection() {
        const NodeId box = addBox(Vec3(20));
        click("Face");
        clickPoint({4, 4, 20});
        QCOMPARE(elementCount(), 1U);
        const ElementList top = workspace().elements().on(box);
        QVERIFY(view().scene().marks.front() == (Mark{box, top}));
        for (const Qt::Key key : {Qt::Key_2, Qt::Key_1}) {
            press(key);
            QCOMPARE(elementCount(), 4U);
        }
        press(Qt::Key_3);
        QVERIFY(workspace().elements().on(box) == top);
        press(Qt::Key_I, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(elementCount(), 5U);

        press(Qt::Key_1);
        clickPoint({20, 0, 20});
        press(Qt::Key_2);
        QCOMPARE(elementCount(), 3U);
        press(Qt::Key_A, Qt::ControlModifier);
        QCOMPARE(elementCount(), 12U);
        press(Qt::Key_4);
        QCOMPARE(workspace().selection(), Selection{box});
        QVERIFY(workspace().elements().kind == ElementKind::Body);
    }

    void aBoxTakesHiddenVerticesOnlyInXRay() {
        addBox(Vec3(20));
        press(Qt::Key_1);
        const QPoint middle = pixelOf(Vec3(10));
        drag(middle - QPoint(280, 250), middle + QPoint(280, 250));
        QCOMPARE(elementCount(), 7U);
        view().setDrawStyle(Style::XRay);
        drag(middle - QPoint(280, 250), middle + QPoint(280, 250));
        QCOMPARE(elementCount(), 8U);
    }

    void doubleClicksTakeWallsAndLoops() {
        addDrilledPlate();
        press(Qt::Key_3);
        doubleClickPoint(holeWall);
        QCOMPARE(elementCount(), 32U);
        doubleClickPoint({3, 0, 5});
        QCOMPARE(elementCount(), 4U);
        press(Qt::Key_2);
        doubleClickPoint({holeWall.x, holeWall.y, 10});
        QCOMPARE(elementCount(), 32U);
    }

    void clickingAgainGoesDeeper() {
        const NodeId drill = addDrilledPlate();
        const NodeId result = firstPart();
        const NodeId plate = document().node(result)->children.front()->id;
        for (const NodeId expected : {drill, result, plate, drill}) {
            clickPoint(holeWall);
            QCOMPARE(workspace().selection(), Selection{expected});
        }
        const NodeId inside = addBox(Vec3(6), {48, 2, 2});
        for (const NodeId expected : {result, plate, inside, result}) {
            clickPoint({51, 5, 5});
            QCOMPARE(workspace().selection(), Selection{expected});
        }
    }
};

PINION_TEST(SelectionTest)

}  // namespace pinion

#include "selection_test.moc"
