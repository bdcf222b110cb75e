#include "ui/widgets/work/worker.h"

#include <QCoreApplication>

#include <atomic>
#include <future>
#include <mutex>
#include <utility>

namespace amoeboscope {
namespace {

/// Gives each piece of work a thread of its own, so that a long run never holds up a seek.
class Background {
public:
    static Background& instance() {
        static Background background;
        return background;
    }

    void start(std::function<void()> work) {
        const std::scoped_lock lock(m_mutex);
        std::erase_if(m_threads, [](const std::future<void>& thread) {
            return thread.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
        });
        // What the work owns must be destroyed on its own thread, not with the future.
        m_threads.push_back(
            std::async(std::launch::async, [work = std::move(work)]() mutable { std::exchange(work, {})(); }));
    }

private:
    /// At exit, wait for cancelled work after the window is destroyed but before static objects are.
    Background() {
        qAddPostRoutine([] { instance().finish(); });
    }

    void finish() {
        // Dropping a future joins its thread, which may start another as it ends.
        while (!takeThreads().empty()) {
        }
    }

    std::vector<std::future<void>> takeThreads() {
        const std::scoped_lock lock(m_mutex);
        return std::exchange(m_threads, {});
    }

    std::mutex m_mutex;
    std::vector<std::future<void>> m_threads;
};

} // namespace

struct Worker::Shared {
    std::atomic<std::uint64_t> generation = 0;
    std::atomic<double> progress = 0;

    std::mutex mutex;
    Task waiting;
    /// The result of the latest request, until it is collected.
    Delivery finished;
    bool draining = false;
};

Worker::Worker(QObject* parent) : QObject(parent), m_shared(std::make_shared<Shared>()) {
    connect(this, &Worker::resultWaiting, this, &Worker::collect, Qt::QueuedConnection);
}

Worker::~Worker() {
    cancel();
}

void Worker::cancel() {
    submit({});
}

double Worker::progress() const {
    return m_shared->progress;
}

void Worker::submit(Task task) {
    m_busy = static_cast<bool>(task);
    // Declared before the lock, so that the dropped result is destroyed after unlocking.
    Delivery stale;
    const std::scoped_lock lock(m_shared->mutex);
    ++m_shared->generation;
    m_shared->progress = 0;
    m_shared->waiting.swap(task);
    m_shared->finished.swap(stale);
    if (m_busy && !std::exchange(m_shared->draining, true))
        Background::instance().start([this, shared = m_shared] { drain(this, *shared); });
}

void Worker::collect() {
    std::unique_lock lock(m_shared->mutex);
    const Delivery delivery = std::exchange(m_shared->finished, {});
    lock.unlock();
    if (!delivery)
        return;
    m_busy = false;
    delivery();
}

void Worker::drain(Worker* worker, Shared& shared) {
    std::unique_lock lock(shared.mutex);
    while (shared.waiting) {
        Task task = std::exchange(shared.waiting, {});
        const std::uint64_t generation = shared.generation;
        lock.unlock();

        const Job job{[&] { return shared.generation != generation; },
                      [&](double fraction) { shared.progress = fraction; }};
        Delivery delivery;
        try {
            delivery = task(job);
        } catch (const std::bad_alloc&) {
            delivery = [worker] { emit worker->failed("There is not enough memory."); };
        } catch (const std::exception& error) {
            delivery = [worker, reason = QString::fromUtf8(error.what())] { emit worker->failed(reason); };
        }
        task = {};

        lock.lock();
        if (job.cancelled()) {
            lock.unlock();
            delivery = {};
            lock.lock();
        } else {
            // The destructor cancels under the same lock, so the worker still lives.
            shared.finished = std::move(delivery);
            emit worker->resultWaiting(QPrivateSignal());
        }
    }
    shared.draining = false;
}

void releaseInBackground(std::shared_ptr<const void> value) {
    if (QCoreApplication::instance())
        Background::instance().start([value = std::move(value)]() mutable { value.reset(); });
}

} // namespace amoeboscope
