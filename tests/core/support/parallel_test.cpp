#include "core/support/parallel.h"
#include "tests/support/suite.h"

#include <atomic>
#include <stdexcept>
#include <thread>

using namespace amoeboscope;

class ParallelTest : public QObject {
    Q_OBJECT

private slots:
    void everyIndexIsWorkedOnOnce() {
        for (const int threads : {1, 2, 5}) {
            for (const std::size_t count : {0, 1, 100}) {
                std::vector<int> visits(count);
                inParallel(count, threads, [&](std::size_t index) { ++visits[index]; });
                QCOMPARE(visits, std::vector<int>(count, 1));
            }
        }
    }

    void aHelpersExceptionReachesTheCaller() {
        const auto caller = std::this_thread::get_id();
        std::atomic<bool> helped = false;
        const auto work = [&](std::size_t) {
            if (std::this_thread::get_id() == caller)
                return helped.wait(false);
            helped = true;
            helped.notify_all();
            throw std::bad_alloc();
        };
        QVERIFY_THROWS_EXCEPTION(std::bad_alloc, inParallel(2, 2, work));
    }

    void resultsComeInOrderUpToAFailure() {
        std::atomic<bool> secondEnded = false;
        const auto work = [&](std::size_t index, const Job& job) {
            if (index == 0)
                secondEnded.wait(false);
            secondEnded = true;
            secondEnded.notify_all();
            if (index == 4)
                throw std::length_error("");
            if (index < 4)
                return;
            // Only the failure can end these.
            for (;; std::this_thread::yield())
                job.checkpoint(0);
        };
        std::vector<int> done;
        const auto note = [&](std::size_t index) { done.push_back(static_cast<int>(index)); };
        QVERIFY_THROWS_EXCEPTION(std::length_error, inParallelInOrder(9, 3, {}, work, note));
        QCOMPARE(done, std::vector({0, 1, 2, 3}));
    }
};

AMOEBOSCOPE_SUITE(ParallelTest);
#include "parallel_test.moc"
