// What most tests of the window include.

#include "widgets.h"

#include <QProcess>
#include <QTemporaryDir>
#include <QTest>
