#include "tests/window/driver.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QScrollArea>
#include <QTabBar>
#include <QTabWidget>

#include "app/ui/message_cards.h"
#include "app/ui/parts_tree.h"
#include "render/viewport/painting.h"
#include "render/viewport/viewport.h"

namespace pinion::test {
namespace {

QAction& actionTitled(const QList<QAction*>& actions, const QString& title) {
    for (QAction* action : actions) {
        if (action->text().section('\t', 0, 0).remove('&') == title) {
            return *action;
        }
    }
    throw Error("The menu has no {}.", title.toStdString());
}

}  // namespace

QAction& entryOf(const QMenu& menu, const QString& title) {
    return actionTitled(menu.actions(), title);
}

QString Driver::firstCounts() const {
    const Counts& counts = workspace().presentations().at(firstPart())->counts;
    return QString("%1/%2/%3").arg(counts.vertices).arg(counts.edges).arg(counts.faces);
}

QString Driver::messages() const {
    return window_->findChild<MessageCards*>()->texts().join('\n');
}

QString Driver::figures() const {
    return window_->findChild<QLabel*>("figures")->text();
}

void Driver::open() {
    window_ = std::make_unique<MainWindow>();
    window_->show();
    activate();
    steps_ = 0;
}

// What a finished command sets going may start only with the next round of events.
void Driver::settle() const {
    do {
        test::settle(workspace());
        QCoreApplication::processEvents();
        QCoreApplication::processEvents();
    } while (workspace().busy() && !QTest::currentTestFailed());
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    window_->viewport().finishGlide();
}

void Driver::activate() const {
    window_->activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(window_.get()));
}

QPoint Driver::pixelOf(const Vec3& point) const {
    const Viewport& viewport = window_->viewport();
    return viewport.mapTo(window_.get(), toQPointF(viewport.camera().project(point)).toPoint());
}

QPoint Driver::pixelOfRow(NodeId id) const {
    const PartsTree& tree = window_->tree();
    return tree.viewport()->mapTo(window_.get(), tree.visualItemRect(tree.itemOf(id)).center());
}

void Driver::hover(const QPoint& pixel) const {
    QTest::mouseMove(window_->windowHandle(), pixel);
    settle();
}

void Driver::clickUncounted(const QPoint& pixel, Qt::KeyboardModifiers keys, Qt::MouseButton button) const {
    QTest::mouseMove(window_->windowHandle(), pixel);
    QTest::mouseClick(window_->windowHandle(), button, keys, pixel);
    settle();
}

void Driver::clickAt(const QPoint& pixel, Qt::KeyboardModifiers keys, Qt::MouseButton button) {
    clickUncounted(pixel, keys, button);
    ++steps_;
}

void Driver::click(const QString& name) {
    auto& widget = shown<QWidget>(name);
    for (QScrollArea* area : window_->findChildren<QScrollArea*>()) {
        if (area->isAncestorOf(&widget)) {
            area->ensureWidgetVisible(&widget);
        }
    }
    clickAt(widget.mapTo(window_.get(), widget.rect().center()));
}

void Driver::clickTab(const QString& title) {
    const QTabBar& bar = *shown<QTabWidget>("tabs").tabBar();
    for (int tab = 0; tab < bar.count(); ++tab) {
        if (bar.tabText(tab) == title) {
            clickAt(bar.mapTo(&window(), bar.tabRect(tab).center()));
        }
    }
}

void Driver::clickRow(NodeId id, Qt::KeyboardModifiers keys) {
    clickAt(pixelOfRow(id), keys);
}

void Driver::drag(const QPoint& from, const QPoint& to, Qt::KeyboardModifiers keys) {
    QWindow* handle = window_->windowHandle();
    hover(from);
    QTest::mousePress(handle, Qt::LeftButton, keys, from);
    for (const QPoint& pixel : {(from + to) / 2, to}) {
        QTest::mouseEvent(QTest::MouseMove, handle, Qt::NoButton, keys, pixel);
        settle();
    }
    QTest::mouseRelease(handle, Qt::LeftButton, keys, to);
    settle();
    ++steps_;
}

void Driver::press(Qt::Key key, Qt::KeyboardModifiers keys) {
    QTest::keyClick(window_->windowHandle(), key, keys);
    settle();
    ++steps_;
}

void Driver::type(const QString& text) {
    for (const QChar letter : text) {
        QTest::sendKeyEvent(QTest::Click, window_->windowHandle(), static_cast<Qt::Key>(letter.toUpper().unicode()),
                            QString(letter), {});
    }
    press(Qt::Key_Return);
}

void Driver::enter(const QString& field, const QString& text) {
    click(field);
    --steps_;
    type(text);
}

void Driver::choose(const QStringList& titles) {
    auto& bar = shown<QMenuBar>({});
    clickUncounted(bar.mapTo(window_.get(), bar.actionGeometry(&actionTitled(bar.actions(), titles.front())).center()));
    chooseInPopup(titles.mid(1));
}

void Driver::chooseInPopup(const QStringList& titles) {
    for (const QString& title : titles) {
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY2(menu != nullptr, qPrintable(title));
        QAction& entry = entryOf(*menu, title);
        QVERIFY2(entry.isEnabled(), qPrintable(entry.toolTip()));
        menu->setActiveAction(&entry);
        if (entry.menu() != nullptr) {
            QTRY_VERIFY(entry.menu()->isVisible());
        } else {
            QTest::keyClick(menu, Qt::Key_Return);
        }
    }
    settle();
    ++steps_;
}

void Driver::chooseFile(const QString& path) {
    auto& name = shown<QLineEdit>("fileNameEdit");
    QVERIFY(QTest::qWaitForWindowExposed(name.window()));
    enterPath(*name.window(), path);
    QTest::keyClick(&name, Qt::Key_Return);
    settle();
    activate();
    ++steps_;
}

void Driver::answer(const QString& text) {
    const auto& question = shown<QMessageBox>({});
    QVERIFY(QTest::qWaitForWindowExposed(question.windowHandle()));
    const QList<QAbstractButton*> buttons = question.buttons();
    const auto found = std::ranges::find(buttons, text, [](const auto* button) { return button->text().remove('&'); });
    QVERIFY2(found != buttons.end(), qPrintable(text));
    QTest::mouseClick(*found, Qt::LeftButton);
    settle();
    ++steps_;
}

void enterPath(QWidget& dialog, const QString& path) {
    // A selected file outranks the text, and Qt drops that selection only once the field has the focus.
    dialog.findChild<QAbstractItemView*>("listView")->clearSelection();
    dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
}

}  // namespace pinion::test
