#include "tests/support/test_registry.h"

#include <QFileInfo>
#include <QTest>
#include <map>
#include <span>

namespace pinion::test {
namespace {

std::map<QString, TestFactory>& registry() {
    static std::map<QString, TestFactory> tests;
    return tests;
}

}  // namespace

bool registerTest(const char* sourceFile, TestFactory factory) noexcept {
    return registry().emplace(QFileInfo(sourceFile).fileName().remove("_test.cpp"), factory).second;
}

int runTests(int argc, char** argv) {
    QStringList arguments;
    for (const char* argument : std::span(argv, argc)) {
        arguments.append(argument);
    }
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    if (!wanted.isEmpty() && !registry().contains(wanted)) {
        qCritical("There is no test named %s", qPrintable(wanted));
        return 2;
    }
    bool failed = false;
    for (const auto& [name, factory] : registry()) {
        if (wanted.isEmpty() || name == wanted) {
            try {
                failed |= QTest::qExec(factory().get(), arguments) != 0;
            } catch (const std::exception& failure) {
                // QtTest has named the test, but not the reason.
                qCritical("%s", failure.what());
                return 1;
            }
        }
    }
    return failed ? 1 : 0;
}

}  // namespace pinion::test
