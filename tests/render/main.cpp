#include <QApplication>

#include "tests/support/test_registry.h"

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    return pinion::test::runTests(argc, argv);
}
