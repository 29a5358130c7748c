#pragma once

#include <QObject>

#include <functional>
#include <memory>

namespace panelplan::test {

/// Files a test class under the base name of its source file, which is the name that CTest runs it by.
bool registerTest(const char* sourceFile, std::function<std::unique_ptr<QObject>()> create);

/// Runs the class that the first argument names, passing on the others to Qt Test; with no argument, all classes.
int runTests(const QStringList& arguments);

} // namespace panelplan::test

#define PANELPLAN_TEST(Class)                                                                                          \
    [[maybe_unused]] static const bool registered##Class =                                                             \
        panelplan::test::registerTest(__FILE__, [] { return std::make_unique<Class>(); })
