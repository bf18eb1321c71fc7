#include "app/ui/files/settings.h"

#include <QDir>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStandardPaths>

#include "app/shell/shell.h"
#include "app/widgets/theme.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

constexpr const char* recentFilesKey = "recentFiles";
constexpr const char* lightThemeKey = "lightTheme";
constexpr const char* geometryKey = "layout/geometry";
constexpr const char* drawStyleKey = "layout/style";

/// Those without a name cannot be told apart.
QList<QSplitter*> namedSplittersIn(const QWidget& window) {
    QList<QSplitter*> splitters = window.findChildren<QSplitter*>();
    splitters.removeIf(
        [&](const QSplitter* found) { return found->objectName().isEmpty() || found->window() != &window; });
    return splitters;
}

QString keyOf(const QSplitter& splitter) {
    return "layout/" + splitter.objectName();
}

}  // namespace

std::vector<std::filesystem::path> recentFiles() {
    std::vector<std::filesystem::path> files;
    for (const QString& name : QSettings().value(recentFilesKey).toStringList()) {
        if (const QFileInfo file(name); file.isFile()) {
            files.push_back(file.filesystemFilePath());
        }
    }
    return files;
}

// The list is read afresh each time, so that several running windows add to one.
void addRecentFile(const std::filesystem::path& path) {
    constexpr int mostRecentFiles = 10;
    const QString name = QDir::cleanPath(QFileInfo(path).absoluteFilePath());
    QSettings settings;
    QStringList names = settings.value(recentFilesKey).toStringList();
    names.removeAll(name);
    names.prepend(name);
    settings.setValue(recentFilesKey, names.mid(0, mostRecentFiles));
}

void clearRecentFiles() {
    QSettings().remove(recentFilesKey);
}

void restoreTheme() {
    (QSettings().value(lightThemeKey).toBool() ? Theme::light() : Theme::dark()).apply();
}

void restoreLayout(Shell& shell) {
    const QSettings settings;
    QWidget& window = shell.widget();
    if (!window.restoreGeometry(settings.value(geometryKey).toByteArray())) {
        window.resize(window.size().boundedTo(window.screen()->availableSize()));
    }
    for (QSplitter* splitter : namedSplittersIn(window)) {
        splitter->restoreState(settings.value(keyOf(*splitter)).toByteArray());
    }
    if (const unsigned style = settings.value(drawStyleKey).toUInt();
        style <= static_cast<unsigned>(Style::HiddenLine)) {
        shell.viewport().setDrawStyle(static_cast<Style>(style));
    }
}

void saveLayout(Shell& shell) {
    QSettings settings;
    settings.setValue(lightThemeKey, &Theme::current() == &Theme::light());
    settings.setValue(geometryKey, shell.widget().saveGeometry());
    for (const QSplitter* splitter : namedSplittersIn(shell.widget())) {
        settings.setValue(keyOf(*splitter), splitter->saveState());
    }
    settings.setValue(drawStyleKey, static_cast<unsigned>(shell.viewport().scene().style));
}

std::filesystem::path recoveryFolder() {
    return QDir(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)).filesystemPath() / "Pinion" /
           "recovery";
}

}  // namespace pinion
