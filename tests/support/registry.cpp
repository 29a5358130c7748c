#include "tests/support/registry.h"

#include <QFileInfo>
#include <QTest>

#include <map>

namespace panelplan::test {
namespace {

std::map<QString, std::function<std::unique_ptr<QObject>()>>& registry() {
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> classes;
    return classes;
}

} // namespace

bool registerTest(const char* sourceFile, std::function<std::unique_ptr<QObject>()> create) {
    return registry().emplace(QFileInfo(QString::fromUtf8(sourceFile)).baseName(), std::move(create)).second;
}

int runTests(const QStringList& arguments) {
    if (arguments.size() < 2) {
        int failures = 0;
        for (const auto& [name, create] : registry())
            failures += QTest::qExec(create().get(), arguments);
        return failures == 0 ? 0 : 1;
    }
    const auto found = registry().find(arguments[1]);
    if (found == registry().end()) {
        qCritical("No test class is registered as %s.", qPrintable(arguments[1]));
        return 2;
    }
    return QTest::qExec(found->second().get(), arguments.mid(1));
}

} // namespace panelplan::test
