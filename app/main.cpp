#include <QCoreApplication>

#include "app/cli/command_line.h"
#include "app/ui/run_window.h"
#include "modeler/memory/allocator.h"

int main(int argc, char** argv) {
    pinion::useFastAllocator();
    QCoreApplication::setApplicationVersion(PINION_VERSION);
    return pinion::runCommandLine(
        argc, argv, [&](const std::vector<std::string>& files) { return pinion::runWindow(argc, argv, files); });
}
