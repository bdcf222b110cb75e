#include "core/formats/atomic_file.h"
#include "tests/core/formats/reading.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QScopeGuard>
#include <QTemporaryDir>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#include <unistd.h>
#endif

using namespace amoeboscope;

class SavingTest : public QObject {
    Q_OBJECT

    const std::vector<Cell> m_pair{{0, 0}, {1, 0}};

private slots:
    void everyFormatRoundTrips() {
        const QTemporaryDir folder;
        const Structure farApart({{-coordinateLimit, coordinateLimit}, {1000, -1000}, {coordinateLimit, 0}});
        for (const Structure& structure : {testing::loadCase("three-holes"), farApart, Structure()}) {
            for (const StructureFormat& format : structureFormats()) {
                const QString path = folder.filePath("a %1 \u00e4." + QString::fromUtf8(format.suffix).toUpper());
                saveStructure(path, structure.cells());
                const StructureFile file = loadStructure(path);
                QCOMPARE(file.structure.cells(), structure.cells());
                QCOMPARE(file.heldMore, format.suffix == "aminit");
            }
        }
    }

    void theOldFileStaysUntilCommit() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("pair.amoebots");
        saveStructure(path, m_pair);
        AtomicFile(path).device().write("5 5\n");
        QCOMPARE(loadStructure(path).structure.cells(), m_pair);
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{"pair.amoebots"});
    }

    void namesWhatCannotBeWrittenOrRead() {
        const QTemporaryDir folder;
        for (const QString& path : {folder.filePath("absent/a.csv"), folder.path(), folder.filePath("a.amalgo")}) {
            QVERIFY(testing::refusalOf([&] { saveStructure(path, m_pair); }).startsWith("Cannot write " + path));
            QVERIFY(testing::refusalOf([&] { loadStructure(path); }).startsWith("Cannot read " + path));
        }
    }

    void namesAReadOnlyFolderAsTheCause() {
#ifdef Q_OS_LINUX
        const QTemporaryDir folder;
        const QString path = folder.filePath("pair.amoebots");
        saveStructure(path, m_pair);
        QVERIFY(QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ReadOther |
                                                QFile::WriteGroup | QFile::WriteOther));
        const QFile::Permissions usual = QFile::permissions(folder.path());
        QVERIFY(QFile::setPermissions(folder.path(), QFile::ReadOwner | QFile::ExeOwner | QFile::ReadOther |
                                                         QFile::ExeGroup | QFile::ExeOther));
        // No folder is read-only to root.
        const bool root = getuid() == 0;
        constexpr uid_t nobody = 65534;
        if (root && setresuid(nobody, nobody, 0) != 0)
            QSKIP("Cannot stop being root.");
        const QString message = testing::refusalOf([&] { saveStructure(path, {}); });
        QVERIFY(!root || setresuid(0, 0, 0) == 0);
        QFile::setPermissions(folder.path(), usual);
        QVERIFY2(message.contains("is read-only. A file is replaced by"), qPrintable(message));
        QCOMPARE(loadStructure(path).structure.cells(), m_pair);
#else
        QSKIP("Needs setresuid().");
#endif
    }

    /// A small file fails only when its buffer is written at the very end, a large one on the way.
    void aFullDiskKeepsTheOldFile() {
#ifdef Q_OS_UNIX
        const QTemporaryDir folder;
        const QString path = folder.filePath("pair.amoebots");
        saveStructure(path, m_pair);
        // Qt buffers a small write, and hands a large one straight to the system, which may take only a part.
        const std::array<std::function<void()>, 4> saves{[&] { saveStructure(path, std::vector<Cell>(100)); },
                                                         [&] { saveStructure(path, std::vector<Cell>(100'000)); },
                                                         [&] { AtomicFile(path).commit(QByteArray(100, '0')); },
                                                         [&] { AtomicFile(path).commit(QByteArray(100'000, '0')); }};
        for (const auto& save : saves) {
            QString message;
            {
                rlimit usual{};
                getrlimit(RLIMIT_FSIZE, &usual);
                const rlimit tight{64, usual.rlim_max};
                const auto handler = std::signal(SIGXFSZ, SIG_IGN);
                const auto restore = qScopeGuard([&] {
                    setrlimit(RLIMIT_FSIZE, &usual);
                    std::signal(SIGXFSZ, handler);
                });
                setrlimit(RLIMIT_FSIZE, &tight);
                message = testing::refusalOf(save);
            }
            QCOMPARE(message, "Cannot write " + path + ": File too large.");
            QCOMPARE(loadStructure(path).structure.cells(), m_pair);
            QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 1);
        }
#else
        QSKIP("Needs a limit on file size.");
#endif
    }
};

AMOEBOSCOPE_SUITE(SavingTest);
#include "saving_test.moc"
