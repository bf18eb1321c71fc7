#include "app/ui/files/file_dialogs.h"

#include <QFileDialog>
#include <QHeaderView>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QTreeView>

#include "app/document/storage/designs.h"
#include "app/document/storage/document_format.h"
#include "modeler/formats/formats.h"

namespace pinion {
namespace {

std::filesystem::path pathNamed(const QString& file) {
    return QFile::encodeName(file).toStdString();
}

QString filterOf(const FileKind& kind) {
    return QString("%1 (*%2)").arg(kind.name, kind.extension);
}

QFileDialog* makeFileDialog(QWidget& window, const QString& title, const std::filesystem::path& folder) {
    auto* dialog = new QFileDialog(&window, title, textOf(folder));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    // Qt's own dialog, which stands in where the desktop has none, would cut its columns short.
    if (const auto* files = dialog->findChild<QTreeView*>("treeView")) {
        files->header()->setStretchLastSection(false);
        files->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        files->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        dialog->resize(QSize(820, 500).boundedTo(window.size()));
    }
    return dialog;
}

}  // namespace

QString textOf(const std::filesystem::path& path) {
    return QFile::decodeName(path.c_str());
}

Paths localFilesIn(const QMimeData& data) {
    Paths files;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            files.push_back(pathNamed(url.toLocalFile()));
        }
    }
    return files;
}

FileKind documentKind() {
    return {QFileDialog::tr("Pinion document"), textOf(documentExtension)};
}

FileKind drawingKind() {
    return {QFileDialog::tr("SVG drawing"), ".svg"};
}

std::vector<FileKind> meshKinds() {
    std::vector<FileKind> kinds;
    for (const Format& format : formats()) {
        kinds.push_back({QString::fromStdString(std::string(format.name)), textOf(format.extension)});
    }
    return kinds;
}

QString meshFormatNames() {
    QStringList names;
    for (const FileKind& kind : meshKinds()) {
        names.append(kind.name);
    }
    const QString last = names.takeLast();
    return names.isEmpty() ? last : QFileDialog::tr("%1 or %2").arg(names.join(", "), last);
}

void askForFilesToRead(QWidget& window, const QString& title, const std::filesystem::path& folder,
                       std::function<void(const Paths&)> onChosen) {
    QString patterns;
    for (const DesignFormat& format : designFormats()) {
        patterns += (patterns.isEmpty() ? "*" : " *") + textOf(format.extension);
    }
    for (const FileKind& kind : meshKinds()) {
        patterns += " *" + kind.extension;
    }
    QFileDialog* dialog = makeFileDialog(window, title, folder);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    dialog->setNameFilters({QFileDialog::tr("Documents and meshes (%1)").arg(patterns), filterOf(documentKind()),
                            QFileDialog::tr("All files (*)")});
    QObject::connect(dialog, &QDialog::accepted, dialog, [dialog, onChosen = std::move(onChosen)] {
        Paths files;
        std::ranges::transform(dialog->selectedFiles(), std::back_inserter(files), pathNamed);
        onChosen(files);
    });
    dialog->open();
}

void askForFileToRead(QWidget& window, const QString& title, const std::filesystem::path& folder, const FileKind& kind,
                      std::function<void(const std::filesystem::path&)> onChosen) {
    QFileDialog* dialog = makeFileDialog(window, title, folder);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters({filterOf(kind), QFileDialog::tr("All files (*)")});
    QObject::connect(dialog, &QDialog::accepted, dialog, [dialog, onChosen = std::move(onChosen)] {
        onChosen(pathNamed(dialog->selectedFiles().front()));
    });
    dialog->open();
}

void askForFileToWrite(QWidget& window, const QString& title, const std::filesystem::path& suggestion,
                       const std::vector<FileKind>& kinds, std::function<void(const std::filesystem::path&)> onChosen) {
    QStringList filters;
    std::ranges::transform(kinds, std::back_inserter(filters), filterOf);
    QFileDialog* dialog = makeFileDialog(window, title, suggestion.parent_path());
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    dialog->setDefaultSuffix(kinds.front().extension);
    dialog->selectFile(textOf(suggestion.filename()));
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [dialog, filters, kinds](const QString& filter) {
        dialog->setDefaultSuffix(kinds[std::max<qsizetype>(0, filters.indexOf(filter))].extension);
    });
    const auto accept = [&window, dialog, title, filters, kinds, onChosen = std::move(onChosen)] {
        const QString typed = dialog->selectedFiles().value(0);
        const auto suits = [&](const FileKind& kind) { return typed.endsWith(kind.extension, Qt::CaseInsensitive); };
        // The dialog takes the end of "Plate v1.2" for an extension, and so has not asked about replacing the file.
        const QString file = std::ranges::any_of(kinds, suits) ? typed : typed + '.' + dialog->defaultSuffix();
        const FileKind& picked = kinds[std::max<qsizetype>(0, filters.indexOf(dialog->selectedNameFilter()))];
        if (file != typed && QFile::exists(file)) {
            askForFileToWrite(window, title, pathNamed(file), kinds, onChosen);
        } else if (picked.onChosen && file.endsWith(picked.extension, Qt::CaseInsensitive)) {
            picked.onChosen(pathNamed(file));
        } else {
            onChosen(pathNamed(file));
        }
    };
    QObject::connect(dialog, &QDialog::accepted, dialog, accept);
    dialog->open();
}

void askAboutReplacing(QWidget& window, Paths files, std::function<void()> proceed) {
    constexpr std::size_t mostListed = 8;
    std::erase_if(files, [](const std::filesystem::path& file) { return !QFile::exists(textOf(file)); });
    if (files.empty()) {
        proceed();
        return;
    }
    QString text = files.size() == 1
                       ? QMessageBox::tr("This file exists already. Replace it?\n")
                       : QMessageBox::tr("These %1 files exist already. Replace them?\n").arg(files.size());
    for (const std::filesystem::path& file : files | std::views::take(mostListed)) {
        text += '\n' + textOf(file.filename());
    }
    auto* question = new QMessageBox(QMessageBox::NoIcon, QMessageBox::tr("Replace Files"),
                                     files.size() > mostListed ? text + "\n…" : text,
                                     QMessageBox::Yes | QMessageBox::Cancel, &window);
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setTextFormat(Qt::PlainText);
    question->button(QMessageBox::Yes)->setText(QMessageBox::tr("&Replace"));
    question->setDefaultButton(QMessageBox::Cancel);
    QObject::connect(question, &QDialog::finished, question, [proceed = std::move(proceed)](int answer) {
        if (answer == QMessageBox::Yes) {
            proceed();
        }
    });
    question->open();
}

void askAboutUnsavedWork(QWidget& window, const std::string& name, std::function<void()> onSave,
                         std::function<void()> onDiscard) {
    auto* question = new QMessageBox(QMessageBox::NoIcon, QMessageBox::tr("Unsaved Changes"),
                                     QMessageBox::tr("Save the changes to “%1”?").arg(QString::fromStdString(name)),
                                     QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &window);
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setTextFormat(Qt::PlainText);
    question->setInformativeText(QMessageBox::tr("They will be lost otherwise."));
    question->button(QMessageBox::Discard)->setText(QMessageBox::tr("&Don't Save"));
    question->setDefaultButton(QMessageBox::Save);
    QObject::connect(question, &QDialog::finished, question,
                     [onSave = std::move(onSave), onDiscard = std::move(onDiscard)](int answer) {
                         if (answer == QMessageBox::Save) {
                             onSave();
                         } else if (answer == QMessageBox::Discard) {
                             onDiscard();
                         }
                     });
    question->open();
}

}  // namespace pinion
