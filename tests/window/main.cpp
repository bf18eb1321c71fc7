#include <QApplication>
#include <QTemporaryDir>

#include "app/widgets/theme.h"
#include "tests/support/test_registry.h"

int main(int argc, char** argv) {
    // Each run has settings of its own, and leaves the user's alone.
    const QTemporaryDir home;
    if (!home.isValid()) {
        qCritical("No temporary folder: %s", qPrintable(home.errorString()));
        return 1;
    }
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"}) {
        qputenv(variable, QFile::encodeName(home.path()));
    }
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Pinion");
    pinion::Theme::dark().apply();
    return pinion::test::runTests(argc, argv);
}
