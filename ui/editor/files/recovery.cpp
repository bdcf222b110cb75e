#include "ui/editor/files/recovery.h"

#include "core/formats/atomic_file.h"
#include "core/formats/structure_file.h"
#include "ui/drawing/document/document.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QSysInfo>
#include <QUuid>

namespace amoeboscope {
namespace {

constexpr int recoveryDelayMilliseconds = 1500;

Recovery::Copy copyAtPath(const QString& path) {
    auto lock = std::make_shared<QLockFile>(path + ".lock");
    // Only its owner's death makes a lock stale, never its age.
    lock->setStaleLockTime(0);
    return {path, std::move(lock)};
}

/// tryLock() detects a stale lock only if it names a process of this computer, so not if it is empty, as after a power
/// cut, or from another computer. removeStaleLockFile() asks the system, and fails while the owner lives.
bool claimLock(QLockFile& lock) {
    return lock.tryLock(0) || (lock.removeStaleLockFile() && lock.tryLock(0));
}

void writeCopy(const Recovery::Copy& copy, const QString& name, const CellSet& cells,
               const std::optional<RunSetup>& setup) {
    QDir().mkpath(QFileInfo(copy.path).path());
    if (!copy.lock->isLocked())
        copy.lock->tryLock(0);
    const QJsonObject header{{"format", "amoeboscope-recovery"},
                             {"version", 1},
                             {"name", name},
                             {"host", QSysInfo::machineHostName()},
                             {"amoebots", static_cast<int>(cells.size())}};
    AtomicFile file(copy.path);
    writeAll(file.device(), "# " + QJsonDocument(header).toJson(QJsonDocument::Compact) + '\n');
    if (setup)
        writeSetup(file.device(), *setup);
    structureFormats().front().write(file.device(), cells);
    file.commit();
}

} // namespace

Recovery::Recovery(Document& document, QObject* parent)
    : QObject(parent), m_document(document),
      m_copy(copyAtPath(folder() + u'/' + QUuid::createUuid().toString(QUuid::Id128) + ".amoebots")) {
    m_timer.setSingleShot(true);
    m_timer.setInterval(recoveryDelayMilliseconds);
    connect(&m_timer, &QTimer::timeout, this, &Recovery::write);
    connect(&document, &Document::edited, this, &Recovery::schedule);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this,
            [this](bool clean) { clean ? discard() : schedule(); });
}

QString Recovery::folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

QList<Recovery::Copy> Recovery::claimOrphans() {
    QList<Copy> orphans;
    for (const QFileInfo& info : QDir(folder()).entryInfoList({"*.amoebots"}, QDir::Files, QDir::Time)) {
        Copy copy = copyAtPath(info.filePath());
        QFile file(copy.path);
        if (!claimLock(*copy.lock) || !file.open(QIODevice::ReadOnly))
            continue;
        const QJsonObject header = QJsonDocument::fromJson(file.readLine(4096).mid(1)).object();
        copy.name = header["name"].toString(Origin().name);
        copy.amoebots = header["amoebots"].toInt();
        copy.written = info.lastModified();
        if (const QString host = header["host"].toString(); host != QSysInfo::machineHostName())
            copy.otherHost = host;
        orphans << copy;
    }
    return orphans;
}

void Recovery::takeOver(Copy orphan) {
    discard();
    m_copy = std::move(orphan);
}

void Recovery::discard() {
    m_timer.stop();
    enqueue([copy = m_copy] {
        QFile::remove(copy.path);
        copy.lock->unlock();
    });
}

void Recovery::setupChanged() {
    if (m_document.isModified())
        schedule();
}

void Recovery::schedule() {
    // Not restarted by each edit, or a long stroke would never be written.
    if (!m_timer.isActive())
        m_timer.start();
}

void Recovery::write() {
    if (!m_document.isModified() || m_document.size() == 0) {
        discard();
        return;
    }
    if (m_lastWork.valid() && m_lastWork.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
        schedule();
        return;
    }
    enqueue([this, copy = m_copy, name = m_document.origin().name, draft = m_document.draft(),
             setup = m_setupSource ? std::optional(m_setupSource()) : std::nullopt] {
        try {
            writeCopy(copy, name, draft.cells(), setup);
            m_failing = false;
        } catch (const FileError& error) {
            if (!std::exchange(m_failing, true))
                emit failed(error.message());
        }
    });
}

void Recovery::enqueue(std::function<void()> work) {
    m_lastWork = std::async(std::launch::async, [earlier = std::move(m_lastWork), work = std::move(work)]() mutable {
        // Dropping the earlier future waits for its work.
        earlier = {};
        std::exchange(work, {})();
    });
}

} // namespace amoeboscope
