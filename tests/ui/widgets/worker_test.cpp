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
        Worker worker;
        bool stale = false;
        worker.run([](const Job&) { return true; }, [&](bool value) { stale = value; });
        QThread::msleep(50);
        worker.cancel();
        QTest::qWait(20);
        QVERIFY(!stale);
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
