#include "app/ui/run_window.h"

#include <QApplication>
#include <QFile>
#include <QScreen>
#include <QSettings>

#include "app/ui/examples.h"
#include "app/ui/main_window.h"
#include "app/widgets/theme.h"

namespace pinion {
namespace {

/// Qt aborts if it can open no display, after pages about its plugins.
void explainMissingDisplay(QtMsgType type, const QMessageLogContext& /*context*/, const QString& /*message*/) {
    if (type != QtFatalMsg) {
        return;
    }
    QStringList settings;
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
        if (!qEnvironmentVariableIsEmpty(name)) {
            settings.append(QString("%1=%2").arg(name, qEnvironmentVariable(name)));
        }
    }
    fmt::print(stderr,
               "pinion: The window cannot be opened with {}. Check that the display is running and that Qt's plugin "
               "for it is installed. The subcommands need no display: see 'pinion --help'.\n",
               settings.join(" and ").toStdString());
    std::_Exit(EXIT_FAILURE);
}

}  // namespace

int runWindow(int argc, char** argv, const std::vector<std::string>& files) {
    const QtMessageHandler usual = qInstallMessageHandler(explainMissingDisplay);
    const QApplication application(argc, argv);
    qInstallMessageHandler(usual);
    QApplication::setOrganizationName("Pinion");
    QApplication::setApplicationName("Pinion");
    QSettings settings;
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
    if (paths.isEmpty()) {
        greet(window);
    }

    const int status = QApplication::exec();
    settings.setValue(lightKey, &Theme::current() == &Theme::light());
    return status;
}

}  // namespace pinion
