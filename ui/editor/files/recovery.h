#pragma once

#include "core/formats/saved_setup.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

#include <functional>
#include <future>
#include <memory>

namespace amoeboscope {

class Document;

/// Keeps a copy of unsaved work on disk, at most a few seconds old. Each document has its own file and holds a lock on
/// it, so a file that can be locked belongs to a program that died.
class Recovery : public QObject {
    Q_OBJECT

public:
    /// A recovery file and the lock on it.
    struct Copy {
        /// An ordinary .amoebots file, with the rest in a comment on its first line.
        QString path;
        std::shared_ptr<QLockFile> lock;
        QString name = {};
        int amoebots = 0;
        QDateTime written = {};
        /// The computer that wrote it into a shared home, unless that is this one.
        QString otherHost = {};
    };

    explicit Recovery(Document& document, QObject* parent = nullptr);

    static QString folder();
    /// Locks and returns the copies that crashed instances left, the newest first. The lock hides them from others.
    static QList<Copy> claimOrphans();

    /// `source` gives the setup to store whenever a copy is written.
    void setSetupSource(std::function<RunSetup()> source) { m_setupSource = std::move(source); }
    /// Renews the copy soon, if there is unsaved work.
    void setupChanged();

    /// Adopts the orphan that was just loaded as this document's copy, so that a copy exists at all times.
    void takeOver(Copy orphan);
    /// For work that the user has saved or chosen to drop.
    void discard();

signals:
    /// Emitted on another thread.
    void failed(const QString& reason);

private:
    void schedule();
    void write();
    /// Does the work on another thread, after all earlier work, so that writing and removing keep their order.
    void enqueue(std::function<void()> work);

    Document& m_document;
    std::function<RunSetup()> m_setupSource;
    Copy m_copy;
    QTimer m_timer;
    /// Only enqueued work touches this.
    bool m_failing = false;
    /// Its destructor waits for the work. It is the last member, so it is destroyed first.
    std::future<void> m_lastWork;
};

} // namespace amoeboscope
