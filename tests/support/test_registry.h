#pragma once

#include <QObject>
#include <memory>

namespace pinion::test {

using TestFactory = std::unique_ptr<QObject> (*)();

/// Files a test class under the name of its source file, less `_test.cpp`.
bool registerTest(const char* sourceFile, TestFactory factory) noexcept;

/// Runs the class that the first argument names, and hands the other arguments to QtTest. With none, runs them all.
int runTests(int argc, char** argv);

}  // namespace pinion::test

/// Goes after the test class of a `_test.cpp` file.
#define PINION_TEST(Class)                                                               \
    [[maybe_unused]] static const bool registered##Class = ::pinion::test::registerTest( \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });
