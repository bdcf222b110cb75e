#include "tests/support/suite.h"

#include <map>

namespace amoeboscope::testing {
namespace {

std::map<QString, SuiteFactory>& suites() {
    static std::map<QString, SuiteFactory> all;
    return all;
}

} // namespace

bool registerSuite(const char* name, SuiteFactory factory) {
    return suites().emplace(QString::fromLatin1(name), factory).second;
}

int runSuites(QStringList arguments) {
    if (arguments.size() < 2) {
        int failures = 0;
        for (const auto& [name, factory] : suites())
            failures += QTest::qExec(factory().get(), arguments);
        return failures == 0 ? 0 : 1;
    }
    const QString name = arguments.takeAt(1);
    const auto found = suites().find(name);
    if (found == suites().end()) {
        qCritical("There is no suite named %s.", qPrintable(name));
        return 2;
    }
    return QTest::qExec(found->second().get(), arguments);
}

} // namespace amoeboscope::testing
