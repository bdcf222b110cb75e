#include "tests/benchmarks/benchmark.h"

#include <QApplication>

#include <clocale>

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C");
    return amoeboscope::benchmarks::runBenchmarks({argv + 1, argv + argc});
}
