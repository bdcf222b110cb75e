#include "ui/widgets/work/busy.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QEventLoop>
#include <QLabel>
#include <QProgressBar>
#include <QTimer>
#include <QVBoxLayout>

#include <future>

namespace amoeboscope {
namespace {

constexpr int blockingMilliseconds = 25;
constexpr int busyPollMilliseconds = 5;
constexpr int silentMilliseconds = 400;

/// Unlike QProgressDialog it stays, and so keeps input away, until the cancelled work has stopped.
class BusyDialog : public QDialog {
public:
    BusyDialog(QWidget* parent, const QString& text, std::atomic<bool>* cancelled, const std::atomic<double>& progress)
        : QDialog(parent), m_cancelled(cancelled) {
        setWindowTitle(QCoreApplication::applicationName());
        setObjectName("busy");
        setMinimumWidth(340);
        auto* label = new QLabel(text);
        label->setTextFormat(Qt::PlainText);
        auto* bar = new QProgressBar;
        bar->setRange(0, 0);
        bar->setAccessibleName(text);
        auto* poll = new QTimer(this);
        poll->callOnTimeout(bar, [bar, &progress] {
            // Work that reports nothing keeps the bar that only says "busy".
            bar->setMaximum(progress > 0 ? 100 : 0);
            bar->setValue(qRound(progress * 100));
        });
        poll->start(50);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(label);
        layout->addWidget(bar);
        if (cancelled) {
            auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
            connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
            layout->addWidget(buttons);
        }
    }

    void reject() override {
        if (!m_cancelled)
            return;
        *m_cancelled = true;
        setEnabled(false);
    }

private:
    std::atomic<bool>* m_cancelled;
};

} // namespace

bool runBusy(QWidget* parent, const QString& text, const std::function<void(const Job&)>& work, bool cancellable) {
    std::atomic<bool> cancelled = false;
    std::atomic<double> progress = 0;
    std::future<void> result = std::async(std::launch::async, [&] {
        work({[&] { return cancelled.load(); }, [&](double fraction) { progress = fraction; }});
    });
    const auto endsWithin = [&](int milliseconds) {
        return result.wait_for(std::chrono::milliseconds(milliseconds)) == std::future_status::ready;
    };

    if (!endsWithin(blockingMilliseconds)) {
        QEventLoop loop;
        QTimer poll;
        poll.callOnTimeout([&] {
            if (endsWithin(0))
                loop.quit();
        });
        poll.start(busyPollMilliseconds);
        QTimer silence;
        silence.callOnTimeout(&loop, &QEventLoop::quit);
        silence.start(silentMilliseconds);
        loop.exec(QEventLoop::ExcludeUserInputEvents);
        silence.stop();
        if (!endsWithin(0)) {
            BusyDialog dialog(parent, text, cancellable ? &cancelled : nullptr, progress);
            dialog.setModal(true);
            dialog.show();
            loop.exec();
        }
        result.wait();
    }
    if (cancelled)
        return false;
    result.get();
    return true;
}

} // namespace amoeboscope
