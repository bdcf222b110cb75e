#pragma once

#include <QElapsedTimer>
#include <QTimer>

#include <algorithm>
#include <ctime>
#include <utility>

namespace amoeboscope::benchmarks {

/// The time that this thread has computed, which other load on the machine does not inflate.
inline double threadMilliseconds() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
}

/// Notes the longest that the event loop does not get round to a timer.
class StallMeter {
public:
    /// In milliseconds.
    struct Stall {
        long long wall = 0;
        double cpu = 0;
    };

    StallMeter() {
        m_beat.callOnTimeout([this] { note(); });
        m_beat.start(1);
        m_wall.start();
    }

    /// The longest since the last call.
    Stall take() {
        note();
        return std::exchange(m_longest, {});
    }

private:
    void note() {
        const double now = threadMilliseconds();
        m_longest = {std::max(m_longest.wall, m_wall.restart()), std::max(m_longest.cpu, now - m_cpu)};
        m_cpu = now;
    }

    QTimer m_beat;
    QElapsedTimer m_wall;
    double m_cpu = threadMilliseconds();
    Stall m_longest;
};

} // namespace amoeboscope::benchmarks
