#pragma once

#include <QString>
#include <filesystem>
#include <functional>
#include <vector>

class QMimeData;
class QWidget;

/// Questions about files. Each returns at once, and calls back only if the user goes through with it.
namespace pinion {

using Paths = std::vector<std::filesystem::path>;

QString textOf(const std::filesystem::path& path);
Paths localFilesIn(const QMimeData& data);

struct FileKind {
    QString name;
    QString extension;  ///< With its dot.
    /// For one of several kinds with one extension: what to call instead of the usual, if the user picks this one.
    std::function<void(const std::filesystem::path&)> onChosen{};
};

FileKind documentKind();
FileKind drawingKind();
/// STL comes first.
std::vector<FileKind> meshKinds();
/// Such as "STL, OBJ or OFF".
QString meshFormatNames();

/// Of documents and meshes.
void askForFilesToRead(QWidget& window, const QString& title, const std::filesystem::path& folder,
                       std::function<void(const Paths&)> onChosen);

void askForFileToRead(QWidget& window, const QString& title, const std::filesystem::path& folder, const FileKind& kind,
                      std::function<void(const std::filesystem::path&)> onChosen);

/// The path that is chosen ends in the extension of one of `kinds`.
void askForFileToWrite(QWidget& window, const QString& title, const std::filesystem::path& suggestion,
                       const std::vector<FileKind>& kinds, std::function<void(const std::filesystem::path&)> onChosen);

/// Calls `proceed` at once if none of the files exists.
void askAboutReplacing(QWidget& window, Paths files, std::function<void()> proceed);

void askAboutUnsavedWork(QWidget& window, const std::string& name, std::function<void()> onSave,
                         std::function<void()> onDiscard);

}  // namespace pinion
