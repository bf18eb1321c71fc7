#include <QClipboard>
#include <QLabel>

#include "app/ui/measure/measure_board.h"
#include "tests/support/test_registry.h"
#include "tests/window/driver.h"

using namespace pinion;

class MeasureTest : public QObject, test::Driver {
    Q_OBJECT

    QString reading(const QString& name) const {
        const QList<QLabel*> labels = window().findChildren<QLabel*>(name);
        const auto found = std::ranges::find_if(labels, &QWidget::isVisible);
        return found == labels.end() ? QString() : (*found)->text();
    }

private Q_SLOTS:
    void init() { open(); }
    void cleanup() { close(); }

    void selectingMeasuresAtOnce() {
        click("Box");
        QTRY_COMPARE(reading("Volume"), "8,000 mm³");
        press(Qt::Key_3);
        clickPoint({4, 4, 20});
        QTRY_COMPARE(reading("Area"), "400 mm²");
        clickPoint({4, 0, 4}, Qt::ShiftModifier);
        QTRY_COMPARE(reading("Angle"), "90°");
        press(Qt::Key_1);
        clickPoint({0, 0, 0});
        QTRY_COMPARE(reading("Position"), "0, 0, 0 mm");
        clickPoint({20, 20, 20}, Qt::ShiftModifier);
        QTRY_COMPARE(reading("Distance"), "34.641 mm");
        workspace().submit({"Unit", [](Draft& draft) { draft.document.setUnit(unitWithSymbol("cm")); }});
        QTRY_COMPARE(reading("ΔY"), "2 cm");
    }

    void anEdgeOfACircleGivesItsDiameter() {
        click("Cylinder");
        workspace().selectElements({ElementKind::Edge, {{firstPart(), 0}}});
        QTRY_COMPARE(reading("Diameter"), "Ø 10 mm");
    }

    void aPinOutlastsWhatItMeasured() {
        click("Box");
        press(Qt::Key_M);
        clickAt(pixelOf({0, 0, 20}) + QPoint(3, 2));
        clickAt(pixelOf({20, 0, 10}) + QPoint(-2, 3));
        QCOMPARE(reading("Distance"), "22.361 mm");
        click("Copy as text");
        QCOMPARE(QGuiApplication::clipboard()->text(), "Distance\t22.361 mm\nΔX\t20 mm\nΔY\t0 mm\nΔZ\t-10 mm\n");
        click("Pin to the model");
        press(Qt::Key_Escape);
        press(Qt::Key_Delete);
        QVERIFY(document().roots().empty());
        QCOMPARE(reading("Pin 1"), "22.361 mm");
        QTRY_COMPARE(reading("Volume"), "");
        settle();
        click("Unpin");
        QVERIFY(window().features().findChild<MeasureBoard*>()->pins().empty());
    }
};

PINION_TEST(MeasureTest)
#include "measure_test.moc"
