#pragma once

#include <exception>
#include <functional>

namespace amoeboscope {

/// Thrown out of a long computation whose Job was cancelled.
struct Cancelled : std::exception {
    const char* what() const noexcept override { return "Cancelled."; }
};

/// How a long computation reports progress and learns that it is no longer wanted. Both hooks are optional and are
/// called on the computing thread.
struct Job {
    std::function<bool()> cancelled = {};
    std::function<void(double fraction)> progress = {};

    void checkpoint(double fraction) const {
        if (cancelled && cancelled())
            throw Cancelled();
        if (progress)
            progress(fraction);
    }

    /// A sub-job whose progress maps to the range `from` to `to` of this job, which must outlive it.
    Job part(double from, double to) const {
        return {{}, [this, from, to](double fraction) { checkpoint(from + fraction * (to - from)); }};
    }
};

} // namespace amoeboscope
