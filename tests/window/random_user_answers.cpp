#include <QAbstractButton>
#include <QFileDialog>
#include <QMenu>
#include <climits>

#include "modeler/formats/files.h"
#include "tests/window/random_user.h"

namespace pinion::test {

void RandomUser::writeFiles() const {
    const auto write = [this](const QString& name, std::string_view bytes) {
        writeFile(driver_.pathOf(name).toStdString(), bytes);
    };
    const std::string corners = "v 0 0 0\nv 20 0 0\nv 0 20 0\nv 0 0 20\nf 1 3 2\nf 1 2 4\nf 2 3 4\n";
    write("closed.obj", corners + "f 3 1 4\n");
    write("open.obj", corners);
    write("damaged.pinion", "PK");
    write("design.csg", "difference() { cube(size = [20, 20, 5]); cylinder($fn = 8, h = 9, r1 = 4, r2 = 4); }");
    write("drawing.svg", R"(<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 0H30L10 20Z"/></svg>)");
    write("script.js", "document.add(difference(box([20, 20, 20]), sphere({radius: 12, sides: 8})));");
}

void RandomUser::answer(QWidget& dialog) {
    if (auto* files = qobject_cast<QFileDialog*>(&dialog)) {
        chooseFile(*files);
        return;
    }
    QAbstractButton* button = anyOf(dialog.findChildren<QAbstractButton*>());
    tell_("answer " + button->text());
    button->click();
}

void RandomUser::chooseFile(QFileDialog& dialog) {
    if (random_.chance(0.15)) {
        tell_("choose no file");
        dialog.reject();
        return;
    }
    QString name = anyOf(QDir(driver_.pathOf({})).entryList(QDir::Files));
    if (dialog.acceptMode() == QFileDialog::AcceptSave) {
        const QString filter = anyOf(dialog.nameFilters());
        dialog.selectNameFilter(filter);
        Q_EMIT dialog.filterSelected(filter);
        // A new name, since Qt asks about replacing a file in an event loop of its own.
        name = QString("file %1.%2").arg(random_.whole(0, INT_MAX)).arg(dialog.defaultSuffix());
    }
    tell_("choose " + name);
    enterPath(dialog, driver_.pathOf(name));
    static_cast<QDialog&>(dialog).accept();
}

void RandomUser::usePopup(QWidget& popup) {
    auto* menu = qobject_cast<QMenu*>(&popup);
    if (menu == nullptr || menu->isEmpty() || random_.chance(0.1)) {
        const Qt::Key key = random_.oneOf({Qt::Key_Down, Qt::Key_Down, Qt::Key_Up, Qt::Key_Return, Qt::Key_Escape});
        tell_("press " + QKeySequence(key).toString() + " in a list");
        QTest::keyClick(window().windowHandle(), key);
        return;
    }
    QAction* entry = anyOf(menu->actions());
    tell_("choose the entry " + entry->text());
    if (entry->isEnabled() && !entry->isSeparator()) {
        menu->setActiveAction(entry);
        if (entry->menu() == nullptr) {
            QTest::keyClick(menu, Qt::Key_Return);
        }
    }
}

}  // namespace pinion::test
