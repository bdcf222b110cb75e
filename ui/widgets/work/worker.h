#pragma once

#include "core/support/job.h"

#include <QObject>

#include <memory>

namespace amoeboscope {

/// Works off the UI thread, one piece of work at a time, and the latest request wins: earlier ones are cancelled and
/// their results dropped. Nothing here waits, not even the destructor, so work must own all that it uses.
class Worker : public QObject {
    Q_OBJECT

public:
    explicit Worker(QObject* parent = nullptr);
    ~Worker() override;

    /// Calls `work(job)` in the background and then `done(result)` on this object's thread.
    template <class Work, class Done>
    void run(Work work, Done done) {
        submit([work = std::move(work), done = std::move(done)](const Job& job) -> Delivery {
            return [done, result = std::make_shared<decltype(work(job))>(work(job))] { done(std::move(*result)); };
        });
    }
    void cancel();
    /// Whether a result is still to come.
    bool busy() const { return m_busy; }
    /// What the latest work last reported to its Job.
    double progress() const;

signals:
    /// The latest work threw.
    void failed(const QString& reason);
    /// Has no arguments: results pass between threads under a std::mutex, which ThreadSanitizer understands.
    void resultWaiting(QPrivateSignal);

private:
    using Delivery = std::function<void()>;
    using Task = std::function<Delivery(const Job&)>;
    struct Shared;

    void submit(Task task);
    void collect();
    /// Runs in the background, and may outlive the worker.
    static void drain(Worker* worker, Shared& shared);

    std::shared_ptr<Shared> m_shared;
    bool m_busy = false;
};

void releaseInBackground(std::shared_ptr<const void> value);

/// The same object, but it is freed on a background thread when the last reference is dropped.
template <class T>
std::shared_ptr<T> freedInBackground(std::shared_ptr<T> value) {
    T* const object = value.get();
    return {object, [owner = std::move(value)](T*) mutable { releaseInBackground(std::move(owner)); }};
}

} // namespace amoeboscope
