#include "core/support/parallel.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <future>
#include <map>
#include <mutex>
#include <thread>
#include <vector>

namespace amoeboscope {

int coresUpTo(int most) {
    static const int cores = static_cast<int>(std::thread::hardware_concurrency());
    return std::max(1, std::min(cores, most));
}

int threadsFor(int amoebots) {
    constexpr int leastShare = 125'000;
    constexpr int mostThreads = 4;
    return coresUpTo(std::min(mostThreads, amoebots / leastShare));
}

void inParallel(std::size_t count, int threads, const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    const auto takeTurns = [&] {
        for (std::size_t index = next++; index < count; index = next++)
            work(index);
    };
    // Each future's destructor waits for its thread, also after an exception.
    std::vector<std::future<void>> helpers(std::clamp<std::size_t>(count, 1, threads) - 1);
    for (std::future<void>& helper : helpers)
        helper = std::async(std::launch::async, takeTurns);
    takeTurns();
    for (std::future<void>& helper : helpers)
        helper.get();
}

void inParallelInOrder(std::size_t count, int threads, const Job& job,
                       const std::function<void(std::size_t, const Job&)>& work,
                       const std::function<void(std::size_t)>& done) {
    const auto share = [count](std::size_t index) { return static_cast<double>(index) / static_cast<double>(count); };
    if (threads == 1 || count == 1) {
        for (std::size_t index = 0; index < count; ++index) {
            work(index, job.part(share(index), share(index + 1)));
            done(index);
        }
        return;
    }

    std::atomic<bool> stopped = false;
    std::mutex mutex;
    std::condition_variable ended;
    // For each index whose work has ended but whose done() has not run: what it threw, if anything.
    std::map<std::size_t, std::exception_ptr> endings;
    const auto attempt = [&](std::size_t index) {
        if (stopped)
            return;
        std::exception_ptr thrown;
        try {
            work(index, Job{[&] { return stopped.load(); }});
        } catch (...) {
            thrown = std::current_exception();
        }
        const std::scoped_lock lock(mutex);
        endings[index] = std::move(thrown);
        ended.notify_one();
    };
    std::future<void> workers = std::async(std::launch::async, [&] { inParallel(count, threads, attempt); });
    try {
        for (std::size_t index = 0; index < count;) {
            job.checkpoint(share(index));
            std::unique_lock lock(mutex);
            if (!ended.wait_for(lock, std::chrono::milliseconds(20), [&] { return endings.contains(index); }))
                continue;
            const std::exception_ptr thrown = endings.extract(index).mapped();
            lock.unlock();
            if (thrown)
                std::rethrow_exception(thrown);
            done(index++);
        }
    } catch (...) {
        stopped = true;
        throw;
    }
    workers.get();
}

} // namespace amoeboscope
