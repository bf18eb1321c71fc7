#include "app/cli/command_line.h"
#include "modeler/core/error.h"

int main(int argc, char** argv) {
    return pinion::runCommandLine(argc, argv, [](const std::vector<std::string>& /*files*/) -> int {
        throw pinion::Error("This build has no window.");
    });
}
