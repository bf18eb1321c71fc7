#pragma once

#include <QAbstractButton>
#include <QDialog>
#include <QFileDialog>

#include "app/shell/actions.h"
#include "app/ui/files/files.h"
#include "app/ui/main_window.h"
#include "app/ui/message_cards.h"
#include "tests/window/driver.h"

namespace pinion::test {

/// A window whose work is waited for, and whose questions about files are answered. What is not there is an Error.
struct FilesDriver {
    FilesDriver() { window.show(); }

    void wait() {
        QCoreApplication::processEvents();
        settle(window.workspace());
        QCoreApplication::processEvents();
    }

    void trigger(const std::string& id) {
        window.actions().trigger(id);
        wait();
    }

    NodeId addCube(double side) {
        window.workspace().submit(applyOperation(operationNamed("box"), {}, {{"size", Vec3(side)}}));
        wait();
        return window.workspace().selection().at(0);
    }

    QDialog* dialog() const {
        const QList<QDialog*> dialogs = window.findChildren<QDialog*>();
        const auto found = std::ranges::find_if(dialogs, &QWidget::isVisible);
        return found == dialogs.end() ? nullptr : *found;
    }

    void click(const QString& text) {
        for (QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
            if (button->isVisible() && button->text().remove('&') == text) {
                QTest::mouseClick(button, Qt::LeftButton);
                wait();
                return;
            }
        }
        throw Error("There is no button {}.", text.toStdString());
    }

    void chooseFile(const std::filesystem::path& path) {
        if (qobject_cast<QFileDialog*>(dialog()) == nullptr) {
            throw Error("No file is asked for.");
        }
        enterPath(*dialog(), pinion::textOf(path));
        dialog()->accept();
        wait();
    }

    void saveAs(const std::filesystem::path& path) {
        trigger("saveAs");
        chooseFile(path);
    }

    const Document& document() { return window.workspace().document(); }
    QString said() const { return window.findChild<MessageCards*>()->texts().join(' '); }
    /// As the desktop shows it.
    QString title() const { return window.windowHandle()->title(); }

    MainWindow window;
};

}  // namespace pinion::test
