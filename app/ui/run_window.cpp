#include "app/ui/run_window.h"

#include <QApplication>

#include "app/ui/examples.h"
#include "app/ui/files/files.h"
#include "app/ui/files/recovery.h"
#include "app/ui/files/settings.h"
#include "app/ui/main_window.h"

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
    // Nobody could see or close a window there, and Qt's OpenGL widget crashes.
    if (const QString platform = QApplication::platformName(); platform == "offscreen" || platform == "minimal") {
        throw Error(
            "The window cannot be shown on Qt's {} platform. For a picture without a display, use 'pinion render'.",
            platform.toStdString());
    }
    QApplication::setDesktopFileName("pinion");
    QApplication::setOrganizationName("Pinion");
    QApplication::setApplicationName("Pinion");

    restoreTheme();
    MainWindow window;
    restoreLayout(window);
    const Recovery recovery(window, window.files(), recoveryFolder());
    window.show();
    window.files().open({files.begin(), files.end()});
    if (files.empty()) {
        greet(window);
    }

    const int status = QApplication::exec();
    saveLayout(window);
    return status;
}

}  // namespace pinion
