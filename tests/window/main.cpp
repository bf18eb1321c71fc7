#include <QApplication>
#include <QStandardPaths>

#include "app/widgets/theme.h"
#include "tests/support/test_registry.h"

int main(int argc, char** argv) {
    QStandardPaths::setTestModeEnabled(true);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Pinion");
    pinion::Theme::dark().apply();
    return pinion::test::runTests(argc, argv);
}
