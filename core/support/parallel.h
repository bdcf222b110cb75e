#pragma once

#include "core/support/job.h"

#include <cstddef>

namespace amoeboscope {

/// The number of hardware threads, but no more than `most`.
int coresUpTo(int most);
/// How many threads are worth using for a pass over this many amoebots.
int threadsFor(int amoebots);

/// Calls `work(index)` for every index below `count`. The calling thread works too, and each thread takes the next free
/// index.
void inParallel(std::size_t count, int threads, const std::function<void(std::size_t)>& work);
/// The same with a thread for each index.
inline void inParallel(std::size_t count, const std::function<void(std::size_t)>& work) {
    if (count > 0)
        inParallel(count, static_cast<int>(count), work);
}

/// Calls `work(index, itsJob)` for every index below `count` on other threads, and `done(index)` in order on this one.
/// Only this thread calls the hooks of `job`. An exception stops all work; the one with the lowest index is rethrown.
void inParallelInOrder(std::size_t count, int threads, const Job& job,
                       const std::function<void(std::size_t, const Job&)>& work,
                       const std::function<void(std::size_t)>& done);

} // namespace amoeboscope
