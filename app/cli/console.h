#pragma once

#include "core/support/job.h"

#include <QElapsedTimer>
#include <QString>

namespace amoeboscope::cli {

/// A line on standard error.
void say(const QString& message);
/// A line on standard output. Throws FileError.
void print(const QString& line);

/// While it exists, a terminal shows the job's progress, and Ctrl+C cancels the job, which removes temporary files.
class Progress {
public:
    explicit Progress(const char* activity);
    ~Progress();
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;

    Job job();

private:
    void show(double fraction);

    const char* m_activity;
    QElapsedTimer m_sinceShown;
    int m_shownWidth = 0;
};

/// Ends the program by the signal that cancelled a job, if one did, as a shell expects.
void endIfInterrupted();

} // namespace amoeboscope::cli
