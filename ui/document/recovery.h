#pragma once

#include <QDateTime>
#include <QLockFile>
#include <QThreadPool>
#include <QTimer>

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
    };

    explicit Recovery(Document& document, QObject* parent = nullptr);

    static QString folder();
    /// What dead programs left, the newest first. Nobody else is offered a copy while its lock lives.
    static QList<Copy> claimOrphans();

    /// Makes an orphan, which the document has just been given, this document's copy, so that no moment lacks one.
    void takeOver(Copy orphan);
    /// For work that the user has saved or chosen to drop.
    void discard();

signals:
    void failed(const QString& reason);

private:
    void schedule();
    void write();

    Document& m_document;
    Copy m_copy;
    QTimer m_timer;
    /// Only the writing thread touches this.
    bool m_failing = false;
    /// One thread, so that writing and removing keep their order. It is last, so it finishes first.
    QThreadPool m_writer;
};

} // namespace amoeboscope
