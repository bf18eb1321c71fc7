#include "app/outlines/headless_qt.h"
#include "tests/support/test_registry.h"

int main(int argc, char** argv) {
    const pinion::HeadlessQt qt;
    return pinion::test::runTests(argc, argv);
}
