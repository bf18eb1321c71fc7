#include "app/ui/file_dialogs.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

#include "app/commands/file_commands.h"
#include "modeler/formats/formats.h"

namespace pinion {
namespace {

QString textOf(std::string_view text) {
    return QString::fromStdString(std::string(text));
}

QString filterOf(const Format& format) {
    return QString("%1 (*%2)").arg(textOf(format.name), textOf(format.extension));
}

std::filesystem::path pathOf(const QString& file) {
    return QFile::encodeName(file).toStdString();
}

QFileDialog* makeFileDialog(QWidget& window, const QString& title, const QString& folder) {
    auto* dialog = new QFileDialog(&window, title, folder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    return dialog;
}

}  // namespace

QString FileDialogs::formatNames() {
    QStringList names;
    for (const Format& format : formats()) {
        names.append(textOf(format.extension).mid(1).toUpper());
    }
    const QString last = names.takeLast();
    return names.isEmpty() ? last : QFileDialog::tr("%1 or %2").arg(names.join(", "), last);
}

void FileDialogs::open(const QStringList& paths) {
    if (paths.isEmpty()) {
        return;
    }
    folder_ = QFileInfo(paths.front()).absolutePath();
    std::vector<std::filesystem::path> files;
    std::ranges::transform(paths, std::back_inserter(files), pathOf);
    workspace_.submit(openFiles(std::move(files)));
}

void FileDialogs::askToOpen() {
    QStringList patterns;
    for (const Format& format : formats()) {
        patterns.append('*' + textOf(format.extension));
    }
    QFileDialog* dialog = makeFileDialog(window_, QFileDialog::tr("Open"), folder_);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    dialog->setNameFilters({QFileDialog::tr("Solids (%1)").arg(patterns.join(' ')), QFileDialog::tr("All files (*)")});
    QObject::connect(dialog, &QDialog::accepted, dialog, [this, dialog] { open(dialog->selectedFiles()); });
    dialog->open();
}

void FileDialogs::askToExport(const Selection& selection) {
    QMap<QString, QString> suffixes;
    for (const Format& format : formats()) {
        suffixes[filterOf(format)] = textOf(format.extension);
    }
    const Format& usual = formatOf("part.stl");
    const std::vector<NodePtr> parts = workspace_.document().partsOf(selection);
    const QString name = parts.size() == 1 ? QString::fromStdString(parts.front()->name) : QFileDialog::tr("Parts");

    QFileDialog* dialog = makeFileDialog(
        window_, selection.empty() ? QFileDialog::tr("Export Everything") : QFileDialog::tr("Export Selection"),
        folder_);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(suffixes.keys());
    dialog->selectNameFilter(filterOf(usual));
    dialog->setDefaultSuffix(textOf(usual.extension));
    dialog->selectFile(QString(name).replace('/', '-') + textOf(usual.extension));
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog,
                     [dialog, suffixes](const QString& filter) { dialog->setDefaultSuffix(suffixes[filter]); });
    QObject::connect(dialog, &QDialog::accepted, dialog, [this, dialog, selection] {
        const QString file = dialog->selectedFiles().value(0);
        folder_ = QFileInfo(file).absolutePath();
        workspace_.submit(exportFile(selection, pathOf(file)));
    });
    dialog->open();
}

void FileDialogs::askToDiscard(std::function<void()> onDiscard) {
    auto* question = new QMessageBox(QMessageBox::NoIcon, QMessageBox::tr("Quit Pinion"),
                                     QMessageBox::tr("Your latest changes have not been exported, and will be lost."),
                                     QMessageBox::Cancel, &window_);
    question->setAttribute(Qt::WA_DeleteOnClose);
    const QPushButton* discard = question->addButton(QMessageBox::tr("Discard and Quit"), QMessageBox::DestructiveRole);
    QPushButton* keep = question->addButton(QMessageBox::tr("Export…"), QMessageBox::AcceptRole);
    question->setDefaultButton(keep);
    QObject::connect(question, &QDialog::finished, question,
                     [this, question, discard, keep, onDiscard = std::move(onDiscard)] {
                         if (question->clickedButton() == discard) {
                             onDiscard();
                         } else if (question->clickedButton() == keep) {
                             askToExport({});
                         }
                     });
    question->open();
}

}  // namespace pinion
