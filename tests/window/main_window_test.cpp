#include "app/ui/main_window.h"

#include <QApplication>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QTemporaryDir>
#include <QToolButton>
#include <numbers>

#include "app/ui/message_cards.h"
#include "app/ui/parts_tree.h"
#include "modeler/formats/formats.h"
#include "modeler/shapes/primitives.h"
#include "render/viewport/viewport.h"
#include "tests/support/test_registry.h"
#include "tests/window/bench.h"

namespace pinion {

/// Drives the real window with mouse and key events.
class MainWindowTest : public QObject {
    Q_OBJECT

    Workspace& workspace() { return window_->workspace(); }
    NodeId firstPart() { return workspace().document().parts().at(0)->id; }
    double firstVolume() { return test::volumeOf(workspace(), firstPart()); }
    QString messages() const { return window_->findChild<MessageCards*>()->texts().join('\n'); }
    QString figures() const { return window_->findChild<QLabel*>("figures")->text(); }

    void settle() {
        test::settle(workspace());
        QCoreApplication::processEvents();
    }

    void activate() {
        window_->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(window_.get()));
    }

    template <class Widget>
    Widget& shown(const QString& name) const {
        for (Widget* widget : window_->findChildren<Widget*>(name)) {
            if (widget->isVisible()) {
                return *widget;
            }
        }
        throw Error("The window shows no {}.", name.toStdString());
    }

    void clickAt(QWidget& widget, const QPoint& position, Qt::KeyboardModifiers keys = {}) {
        QTest::mouseClick(window_->windowHandle(), Qt::LeftButton, keys, widget.mapTo(window_.get(), position));
        settle();
    }

    void click(const QString& name) {
        auto& widget = shown<QWidget>(name);
        clickAt(widget, widget.rect().center());
    }

    void clickRow(NodeId id, Qt::KeyboardModifiers keys = {}) {
        PartsTree& tree = window_->tree();
        clickAt(*tree.viewport(), tree.visualItemRect(tree.itemOf(id)).center(), keys);
    }

    void clickPoint(const Vec3& point, Qt::KeyboardModifiers keys = {}) {
        const Vec2 pixel = window_->viewport().camera().project(point);
        clickAt(window_->viewport(), QPointF(pixel.x, pixel.y).toPoint(), keys);
    }

    void press(Qt::Key key, Qt::KeyboardModifiers keys = {}) {
        QTest::keyClick(window_->windowHandle(), key, keys);
        settle();
    }

    void type(const QString& text) {
        QTest::keyClicks(QApplication::focusWidget(), text);
        press(Qt::Key_Return);
    }

    void enter(const QString& field, const QString& text) {
        click(field);
        type(text);
    }

    void chooseFile(const QString& path) {
        auto& name = shown<QLineEdit>("fileNameEdit");
        QVERIFY(QTest::qWaitForWindowExposed(name.window()));
        name.setText(path);
        QTest::keyClick(&name, Qt::Key_Return);
        settle();
        activate();
    }

    void answer(const QString& text) {
        auto& question = shown<QMessageBox>({});
        QVERIFY(QTest::qWaitForWindowExposed(&question));
        for (QAbstractButton* button : question.buttons()) {
            if (button->text().remove('&') == text) {
                QTest::mouseClick(button, Qt::LeftButton);
            }
        }
        settle();
    }

    QString writePlate() const {
        const QString path = folder_.filePath("plate.off");
        saveBody(makeBox({60, 40, 10}), path.toStdString());
        return path;
    }

    QTemporaryDir folder_;
    std::unique_ptr<MainWindow> window_;

private Q_SLOTS:
    void init() {
        window_ = std::make_unique<MainWindow>();
        window_->show();
        activate();
    }

    void cleanup() { window_.reset(); }

    void opensSubtractsCutsExportsAndUndoes() {
        click("Open a part…");
        chooseFile(writePlate());
        QVERIFY(figures().contains("24,000"));

        click("Cylinder");
        const NodeId drill = workspace().selection().at(0);
        clickPoint({5, 5, 10});
        clickRow(drill, Qt::ControlModifier);
        click("Subtract");
        clickRow(drill);
        enter("radius", "4");
        enter("position.x", "45");
        const double hole = 16 * 4 * 4 * std::sin(std::numbers::pi / 16) * 10;
        QCOMPARE(firstVolume(), 24'000 - hole);

        press(Qt::Key_C);
        QCOMPARE(shown<QLineEdit>("offset").text(), "30");
        enter("offset", "45");
        QVERIFY(window_->viewport().scene().sheet.value_or(Sheet{}).plane.anchor == Vec3(45, 20, 5));
        click("Split");
        QVERIFY(!window_->viewport().scene().sheet);

        press(Qt::Key_E, Qt::ControlModifier);
        chooseFile(folder_.filePath("half"));
        QCOMPARE(messages(), "Exported Difference front to half.stl.");
        const double exported = measuresOf(loadBody(folder_.filePath("half.stl").toStdString()).body).volume;
        QVERIFY(std::abs(exported - (6000 - (hole / 2))) < 0.01);

        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(firstVolume(), 24'000 - hole);
        for (int step = 0; step < 5; ++step) {
            QVERIFY(!workspace().document().parts().empty());
            press(Qt::Key_Z, Qt::ControlModifier);
        }
        QVERIFY(window_->findChild<QWidget*>("welcome")->isVisible());
    }

    void aNarrowWindowShowsItsToolsAsIcons() {
        const auto& cut = shown<QToolButton>("Cut");
        window_->resize(800, 600);
        QTRY_COMPARE(cut.toolButtonStyle(), Qt::ToolButtonIconOnly);
        window_->resize(1366, 768);
        QTRY_COMPARE(cut.toolButtonStyle(), Qt::ToolButtonTextBesideIcon);
    }

    void opensDroppedFiles() {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(writePlate())});
        QDragEnterEvent drag({600, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(window_.get(), &drag);
        QDropEvent drop({600, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(window_.get(), &drop);
        settle();
        QCOMPARE(firstVolume(), 24'000.0);
    }

    void badEntriesAreExplainedAndTakenBack() {
        click("Cylinder");
        const Document before = workspace().document();
        const QString radius = shown<QLineEdit>("radius").text();
        enter("radius", "wide");
        QCOMPARE(messages(), "Radius: “wide” is not a number.");
        enter("radius", "-3");
        QVERIFY(messages().startsWith("Cylinder: "));
        QCOMPARE(shown<QLineEdit>("radius").text(), radius);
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

    void closingAsksAboutUnexportedWork() {
        click("Box");
        press(Qt::Key_Q, Qt::ControlModifier);
        answer("Cancel");
        QVERIFY(window_->isVisible());
        QVERIFY(!window_->close());
        answer("Export…");
        chooseFile(folder_.filePath("kept.off"));
        QVERIFY(window_->close());
    }

    void closingCanDiscardWork() {
        click("Box");
        QVERIFY(!window_->close());
        answer("Discard and Quit");
        QVERIFY(!window_->isVisible());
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
        QVERIFY(window_->viewport().scene().items.empty());
        press(Qt::Key_C);
        QVERIFY(messages().contains("hidden"));
        press(Qt::Key_Delete);
        QVERIFY(workspace().document().parts().empty());
    }

    void longWorkCanBeCancelledAndClosedOn() {
        click("Box");
        workspace().submit(test::endlessCommand());
        QTRY_VERIFY(window_->findChild<QWidget*>("cancelWork")->isVisible());
        click("cancelWork");
        QCOMPARE(firstVolume(), 8000.0);

        click("size.x");
        QTest::keyClicks(QApplication::focusWidget(), "7");
        workspace().submit(test::endlessCommand());
        window_.reset();
    }
};

PINION_TEST(MainWindowTest)

}  // namespace pinion

#include "main_window_test.moc"
