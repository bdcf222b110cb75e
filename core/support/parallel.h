#pragma once

#include "core/support/job.h"

#include <cstddef>

namespace amoeboscope {

/// How many threads the machine runs at once, but no more than `most`.
int coresUpTo(int most);
/// How many threads pay for a pass over so many amoebots.
int threadsFor(int amoebots);

/// Calls `work(index)` for every index below `count`. The calling thread works too, so a helper that starts late only
/// finds less to do.
void inParallel(std::size_t count, int threads, const std::function<void(std::size_t)>& work);
/// The same with a thread for each index.
inline void inParallel(std::size_t count, const std::function<void(std::size_t)>& work) {
    if (count > 0)
        inParallel(count, static_cast<int>(count), work);
}

/// Calls `work(index, itsJob)` for every index below `count` on other threads, and `done(index)` in order on this one,
/// which alone calls the hooks of `job`. What either throws ends all work, and comes out in that order too.
void inParallelInOrder(std::size_t count, int threads, const Job& job,
                       const std::function<void(std::size_t, const Job&)>& work,
                       const std::function<void(std::size_t)>& done);

} // namespace amoeboscope
