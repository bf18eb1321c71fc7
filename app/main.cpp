#include <QCoreApplication>

#include "app/cli/command_line.h"
#include "app/ui/run_window.h"

int main(int argc, char** argv) {
    QCoreApplication::setApplicationVersion(PINION_VERSION);
    return pinion::runCommandLine(
        argc, argv, [&](const std::vector<std::string>& files) { return pinion::runWindow(argc, argv, files); });
}
