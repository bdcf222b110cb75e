#include "tests/ui/viewer/viewer_bench.h"

#include <QSemaphore>
#include <QSignalSpy>
#include <QThread>

using namespace amoeboscope;
using testing::eventually;

class WorkerTest : public QObject {
    Q_OBJECT

private slots:
    void latestRequestWins() {
        Worker worker;
        const auto started = std::make_shared<QSemaphore>();
        std::vector<int> delivered;
        const auto keep = [&](int value) { delivered.push_back(value); };
        worker.run(
            [started](const Job& job) {
                started->release();
                while (!job.cancelled())
                    QThread::msleep(1);
                return 1;
            },
            keep);
        started->acquire();
        worker.run([](const Job&) { return 2; }, keep);
        worker.run([](const Job&) { return 3; }, keep);
        QVERIFY(eventually([&] { return !worker.busy(); }));
        QCOMPARE(delivered, std::vector{3});
    }

    void resultOnItsWayIsDroppedByCancel() {
        QSemaphore posted;
        Worker worker;
        connect(
            &worker, &Worker::resultWaiting, &worker, [&] { posted.release(); }, Qt::DirectConnection);
        std::vector<int> delivered;
        for (const int value : {1, 2, 3}) {
            worker.run([value](const Job&) { return value; }, [&](int result) { delivered.push_back(result); });
            // No events are handled meanwhile, so the result stays on its way.
            QVERIFY(posted.tryAcquire(1, 60'000));
            if (value == 2)
                worker.cancel();
            QCoreApplication::sendPostedEvents(&worker);
            QVERIFY(!worker.busy());
        }
        QCOMPARE(delivered, (std::vector{1, 3}));
    }

    void errorsArriveAsText() {
        Worker worker;
        QSignalSpy failures(&worker, &Worker::failed);
        worker.run([](const Job&) -> int { throw std::runtime_error("No luck."); }, [](int) {});
        QVERIFY(eventually([&] { return !worker.busy(); }));
        QCOMPARE(failures.value(0).value(0).toString(), "No luck.");
    }

    void largeValuesAreFreedElsewhere() {
        std::atomic<QThread*> freedOn = nullptr;
        const auto note = [&](const int* value) {
            delete value;
            freedOn = QThread::currentThread();
        };
        freedInBackground(std::shared_ptr<int>(new int, note));
        QVERIFY(eventually([&] { return freedOn != nullptr; }));
        QVERIFY(freedOn != QThread::currentThread());
    }
};

AMOEBOSCOPE_SUITE(WorkerTest);
#include "worker_test.moc"
