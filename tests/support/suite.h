#pragma once

#include <QObject>
#include <QTest>

#include <memory>

namespace amoeboscope::testing {

using SuiteFactory = std::unique_ptr<QObject> (*)();

bool registerSuite(const char* name, SuiteFactory factory);

/// Runs the suite named by the first argument, passing the rest to Qt Test. Without arguments it runs every suite.
int runSuites(QStringList arguments);

} // namespace amoeboscope::testing

/// Write this at the start of a line, after the class: CMake finds the suites by it.
#define AMOEBOSCOPE_SUITE(Suite)                                                                                       \
    [[maybe_unused]] const bool registered##Suite = amoeboscope::testing::registerSuite(                               \
        #Suite, []() -> std::unique_ptr<QObject> { return std::make_unique<Suite>(); })
