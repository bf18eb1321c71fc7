#include "app/ui/main_window.h"

#include <QApplication>
#include <QDropEvent>
#include <QLineEdit>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QToolButton>
#include <numbers>

#include "app/shell/actions.h"
#include "app/widgets/theme.h"
#include "modeler/formats/formats.h"
#include "modeler/shapes/primitives.h"
#include "render/viewport/viewport.h"
#include "tests/support/test_registry.h"
#include "tests/window/driver.h"

namespace pinion {

/// Drives the real window with mouse and key events.
class MainWindowTest : public QObject, test::Driver {
    Q_OBJECT

    QString writePlate() const {
        const QString path = pathOf("plate.off");
        saveBody(makeBox({60, 40, 10}), path.toStdString());
        return path;
    }

private Q_SLOTS:
    void init() { open(); }

    void cleanup() { close(); }

    void opensSubtractsCutsExportsAndUndoes() {
        press(Qt::Key_I, Qt::ControlModifier);
        chooseFile(writePlate());
        QVERIFY(figures().contains("24,000"));

        click("Cylinder");
        const NodeId drill = workspace().selection().at(0);
        clickPoint({5, 5, 10});
        clickRow(drill, Qt::ControlModifier);
        click("Subtract");
        clickRow(drill);
        enter("radius", "8");
        enter("position.x", "45");
        const double hole = 16 * 4 * 4 * std::sin(std::numbers::pi / 16) * 10;
        QCOMPARE(firstVolume(), 24'000 - hole);

        press(Qt::Key_C);
        click("Plane X");
        QCOMPARE(shown<QLineEdit>("offset").text(), "30");
        enter("offset", "45");
        QVERIFY(window().viewport().scene().sheet.value_or(Sheet{}).plane.anchor == Vec3(45, 20, 5));
        click("Split");
        click("Done");
        QVERIFY(!window().viewport().scene().sheet);

        press(Qt::Key_E, Qt::ControlModifier);
        chooseFile(pathOf("half"));
        QCOMPARE(messages(), "Exported plate front to half.stl.");
        const double exported = measuresOf(loadBody(pathOf("half.stl").toStdString()).body).volume;
        QVERIFY(std::abs(exported - (6000 - (hole / 2))) < 0.01);

        press(Qt::Key_Z, Qt::ControlModifier);
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(firstVolume(), 24'000 - hole);
        for (int step = 0; step < 8; ++step) {
            QVERIFY(!workspace().document().parts().empty());
            press(Qt::Key_Z, Qt::ControlModifier);
        }
        QVERIFY(window().findChild<QWidget*>("welcome")->isVisible());
    }

    void aNarrowWindowShowsItsToolsAsIcons() {
        const auto& cut = shown<QToolButton>("Cut");
        window().resize(800, 600);
        QTRY_COMPARE(cut.toolButtonStyle(), Qt::ToolButtonIconOnly);
        window().resize(1366, 768);
        QTRY_COMPARE(cut.toolButtonStyle(), Qt::ToolButtonTextBesideIcon);
    }

    void opensDroppedFiles() {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(writePlate())});
        QDragEnterEvent drag({600, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&window(), &drag);
        QDropEvent drop({600, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&window(), &drop);
        settle();
        QCOMPARE(firstVolume(), 24'000.0);
    }

    void badEntriesAreExplainedAndTakenBack() {
        click("Cylinder");
        const Document before = workspace().document();
        const QString radius = shown<QLineEdit>("radius").text();
        enter("radius", "wide");
        QCOMPARE(messages(), "Diameter: “wide” is not a number or a sum such as 25.4/2.");
        QVERIFY(shown<QLineEdit>("radius").hasFocus());
        type("-3");
        QCOMPARE(messages(), "Diameter: -3 mm is too small. The least is 0 mm.");
        type("0");
        QVERIFY(messages().startsWith("Cylinder: "));
        QCOMPARE(shown<QLineEdit>("radius").text(), radius);
        enter("sides", "1e9");
        QVERIFY(messages().startsWith("Sides: 1000000000 is too large. The most is "));
        QVERIFY(workspace().document() == before);
    }

    void aCommaThatMayMarkThousandsIsRefused() {
        click("Box");
        for (const char* typed : {"1,000", "-12,345", "1,000.5", "1,000,000"}) {
            enter("size.x", typed);
            QVERIFY2(messages().contains("is ambiguous"), typed);
            QCOMPARE(firstVolume(), 8000.0);
        }
        enter("size.x", "1,5");
        QCOMPARE(firstVolume(), 600.0);
        enter("size.x", "0,125");
        QCOMPARE(firstVolume(), 50.0);
    }

    void aLongNumberIsVisiblyRounded() {
        click("Box");
        for (const QString typed : {"-1234.56789", "123456789012", "1.23456789e-7"}) {
            enter("position.x", typed);
            auto& field = shown<QLineEdit>("position.x");
            QVERIFY2(field.text().startsWith("≈"), qPrintable(field.text()));
            QVERIFY(std::abs((field.text().mid(1).toDouble() / typed.toDouble()) - 1) < 0.2);
            QCOMPARE(field.cursorPositionAt({0, 5}), 0);
            QCOMPARE(field.cursorPositionAt({field.width() - field.textMargins().right(), 5}), field.text().size());
            QCOMPARE(field.toolTip(), typed);
            click("position.x");
            QCOMPARE(field.selectedText(), typed);
            press(Qt::Key_Return);
            QCOMPARE(workspace().document().node(firstPart())->placement.position.x, typed.toDouble());
        }
    }

    void keysCopyPasteSaveAndQuit() {
        click("Box");
        for (const Qt::Key key : {Qt::Key_C, Qt::Key_V, Qt::Key_S}) {
            press(key, Qt::ControlModifier);
        }
        chooseFile(pathOf("kept"));
        QVERIFY(document().parts().size() == 2 && QFile::exists(pathOf("kept.pinion")));
        activate();
        press(Qt::Key_X, Qt::ControlModifier);
        press(Qt::Key_Q, Qt::ControlModifier);
        answer("Cancel");
        QVERIFY(window().isVisible() && !window().close());
        answer("Save");
        QTRY_VERIFY(!window().isVisible());
    }

    void outlinesCanBeTyped() {
        workspace().submit(applyOperation(operationNamed("prism"), {}, {{"height", 2}}));
        settle();
        click("outline");
        press(Qt::Key_A, Qt::ControlModifier);
        for (const char* point : {"0, 0", "6 0", "0, 4"}) {
            type(point);
        }
        press(Qt::Key_Tab);
        QCOMPARE(firstVolume(), 24.0);
    }

    void renamesHidesAndDeletes() {
        click("Box");
        press(Qt::Key_F2);
        type("<b>Lid</b>");
        QCOMPARE(workspace().document().node(firstPart())->name, "<b>Lid</b>");
        QVERIFY(figures().contains("&lt;b&gt;Lid"));
        press(Qt::Key_H);
        QVERIFY(window().viewport().scene().items.empty());
        press(Qt::Key_C);
        QVERIFY(messages().contains("hidden"));
        press(Qt::Key_Delete);
        QVERIFY(workspace().document().parts().empty());
    }

    void aResultThatIsSlowToFollowLooksStale() {
        click("Box");
        Command slow = setArgument(firstPart(), {"size"}, Vec3(5));
        slow.apply = test::endlessCommand().apply;
        workspace().submit(slow);
        QVERIFY(!window().viewport().scene().items.at(0).stale);
        QTRY_VERIFY(window().viewport().scene().items.at(0).stale);
        press(Qt::Key_Escape);
        QVERIFY(!window().viewport().scene().items.at(0).stale);
    }

    void theThemeChangesAfterPanelsAndWindowsHaveGone() {
        open();
        click("Box");
        press(Qt::Key_C);
        press(Qt::Key_Escape);
        for (const Theme* theme : {&Theme::light(), &Theme::dark()}) {
            window().actions().trigger("lightTheme");
            QVERIFY(window().viewport().scene().colors == theme->scene);
        }
    }

    void longWorkCanBeCancelledAndClosedOn() {
        click("Box");
        workspace().submit(test::endlessCommand());
        QTRY_VERIFY(window().findChild<QWidget*>("cancelWork")->isVisible());
        click("cancelWork");
        QCOMPARE(firstVolume(), 8000.0);

        click("size.x");
        QTest::keyClicks(QApplication::focusWidget(), "7");
        workspace().submit(test::endlessCommand());
        close();
    }
};

PINION_TEST(MainWindowTest)

}  // namespace pinion

#include "main_window_test.moc"
