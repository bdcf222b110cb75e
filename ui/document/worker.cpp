#include "ui/document/worker.h"

#include <QCoreApplication>
#include <QThreadPool>

#include <atomic>
#include <mutex>
#include <utility>

namespace amoeboscope {
namespace {

/// Not the global pool: that has a thread per core, and a long run must not hold up a seek.
QThreadPool& workerPool() {
    struct Pool : QThreadPool {
        Pool() {
            setMaxThreadCount(32);
            // Cancelled work reaches its next checkpoint after the window has gone and before statics do.
            qAddPostRoutine([] { workerPool().waitForDone(); });
        }
    };
    static Pool pool;
    return pool;
}

} // namespace

struct Worker::Shared {
    std::atomic<std::uint64_t> generation = 0;
    std::atomic<double> progress = 0;

    std::mutex mutex;
    Worker* owner = nullptr;
    Task waiting;
    bool draining = false;
};

Worker::Worker(QObject* parent) : QObject(parent), m_shared(std::make_shared<Shared>()) {
    m_shared->owner = this;
    workerPool();
}

Worker::~Worker() {
    cancel();
    const std::scoped_lock lock(m_shared->mutex);
    m_shared->owner = nullptr;
}

void Worker::cancel() {
    submit({});
}

double Worker::progress() const {
    return m_shared->progress;
}

void Worker::submit(Task task) {
    m_busy = static_cast<bool>(task);
    const std::scoped_lock lock(m_shared->mutex);
    ++m_shared->generation;
    m_shared->progress = 0;
    m_shared->waiting.swap(task);
    if (m_busy && !std::exchange(m_shared->draining, true))
        workerPool().start([shared = m_shared] { drain(shared); });
}

void Worker::drain(const std::shared_ptr<Shared>& shared) {
    std::unique_lock lock(shared->mutex);
    while (shared->waiting) {
        Task task = std::exchange(shared->waiting, {});
        const std::uint64_t generation = shared->generation;
        Worker* const worker = shared->owner;
        lock.unlock();

        const Job job{[&] { return shared->generation != generation; },
                      [&](double fraction) { shared->progress = fraction; }};
        Delivery delivery;
        try {
            delivery = task(job);
        } catch (const std::bad_alloc&) {
            delivery = [worker] { emit worker->failed(tr("There is not enough memory.")); };
        } catch (const std::exception& error) {
            delivery = [worker, reason = QString::fromUtf8(error.what())] { emit worker->failed(reason); };
        }
        task = {};
        if (job.cancelled())
            delivery = {};

        lock.lock();
        if (!shared->owner || !delivery)
            continue;
        auto deliver = [worker, generation, delivery = std::move(delivery)] {
            if (worker->m_shared->generation != generation)
                return;
            worker->m_busy = false;
            delivery();
        };
        QMetaObject::invokeMethod(worker, std::move(deliver), Qt::QueuedConnection);
    }
    shared->draining = false;
}

void releaseInBackground(std::shared_ptr<const void> value) {
    if (QCoreApplication::instance())
        workerPool().start([value = std::move(value)]() mutable { value.reset(); });
}

} // namespace amoeboscope
