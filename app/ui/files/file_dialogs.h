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
};

FileKind documentKind();
/// STL comes first.
std::vector<FileKind> meshKinds();
/// Such as "STL or OFF".
QString meshFormatNames();

/// Of documents and meshes.
void askForFilesToRead(QWidget& window, const QString& title, const std::filesystem::path& folder,
                       std::function<void(const Paths&)> onChosen);

void askForDrawingToRead(QWidget& window, const std::filesystem::path& folder,
                         std::function<void(const std::filesystem::path&)> onChosen);

/// The path that is chosen ends in the extension of one of `kinds`.
void askForFileToWrite(QWidget& window, const QString& title, const std::filesystem::path& suggestion,
                       const std::vector<FileKind>& kinds, std::function<void(const std::filesystem::path&)> onChosen);

void askAboutUnsavedWork(QWidget& window, const std::string& name, std::function<void()> onSave,
                         std::function<void()> onDiscard);

}  // namespace pinion
