#pragma once

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace amoeboscope::testing {

struct Outcome {
    /// -1 if the program crashed or hung.
    int status = -1;
    QByteArray output;
    QString messages;

    QJsonObject json() const { return QJsonDocument::fromJson(output).object(); }
};

/// Without a display.
Outcome runProgram(const QString& program, const QStringList& arguments, const QByteArray& input = {});

inline Outcome cli(const QStringList& arguments, const QByteArray& input = {}) {
    return runProgram(AMOEBOSCOPE_CLI, arguments, input);
}

QString casePath(const QString& name);
QByteArray contentsOf(const QString& path);
/// Returns the path.
QString fileWith(const QString& path, const QByteArray& contents);

} // namespace amoeboscope::testing

/// Compares an Outcome's exit status, and shows the program's messages if it differs.
#define COMPARE_STATUS(outcome, expected)                                                                              \
    do {                                                                                                               \
        const amoeboscope::testing::Outcome& checked = (outcome);                                                      \
        QVERIFY2(checked.status == (expected), qPrintable(QString::number(checked.status) + ": " + checked.messages)); \
    } while (false)
