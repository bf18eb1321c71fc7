#include "tests/support/test_registry.h"

int main(int argc, char** argv) {
    return pinion::test::runTests(argc, argv);
}
