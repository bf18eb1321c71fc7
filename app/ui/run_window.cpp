#include "app/ui/run_window.h"

#include <QApplication>
#include <QFile>
#include <QScreen>
#include <QSettings>

#include "app/ui/main_window.h"
#include "app/widgets/theme.h"

namespace pinion {

int runWindow(int argc, char** argv, const std::vector<std::string>& files) {
    const QApplication application(argc, argv);
    QSettings settings("Pinion", "Pinion");
    const QString lightKey = "lightTheme";
    (settings.value(lightKey).toBool() ? Theme::light() : Theme::dark()).apply();

    MainWindow window;
    window.resize(window.size().boundedTo(window.screen()->availableSize()));
    window.show();
    QStringList paths;
    for (const std::string& file : files) {
        paths.append(QFile::decodeName(file.c_str()));
    }
    window.files().open(paths);

    const int status = QApplication::exec();
    settings.setValue(lightKey, &Theme::current() == &Theme::light());
    return status;
}

}  // namespace pinion
