#include "core/formats/structure_file.h"
#include "core/generators/generators.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/drawing/canvas/notices.h"
#include "ui/editor/dialogs/examples.h"
#include "ui/editor/files/document_files.h"
#include "ui/editor/files/recent_files.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QMimeData>
#include <QPainter>
#include <QScopeGuard>
#include <QSpinBox>
#include <QTemporaryDir>

#include <csignal>
#include <sys/resource.h>

using namespace amoeboscope;
using namespace amoeboscope::testing;

class DocumentFilesTest : public QObject {
    Q_OBJECT

    QString fileWith(const QString& name, const QByteArray& content) const {
        QFile file(m_folder->filePath(name));
        if (file.open(QIODevice::WriteOnly))
            file.write(content);
        return file.fileName();
    }

    static QByteArray contentOf(const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    static void paintAt(Driver& driver, Cell cell) {
        driver.canvas().setViewport({.spacing = 16});
        driver.drag({cell});
    }

    std::optional<QTemporaryDir> m_folder;

private slots:
    void init() {
        Driver::forgetEverything();
        m_folder.emplace();
    }

    void whatIsSavedOpensAgain() {
        const CellSet cells{{-1, 0}, {0, 0}, {0, 1}};
        for (const QString name : {"R&D [*] <b>", "a.csv", "a.txt", "a.aminit"}) {
            Driver driver(CellSet{});
            driver.drag(cells);
            driver.expectFileDialog(m_folder->filePath(name));
            driver.type({"Ctrl+S"});
            const QString saved = name.contains(u'.') ? name : name + ".amoebots";
            QCOMPARE(driver.window.windowHandle()->title(), saved + " – Amoeboscope");

            QCOMPARE(driver.window.notices().text("saved").contains("only for the algorithm"), name == "a.aminit");

            driver.type({"Ctrl+N"});
            QCOMPARE(driver.document().size(), 0);
            driver.expectFileDialog(m_folder->filePath(saved));
            driver.type({"Ctrl+O"});
            QCOMPARE(driver.cells(), cells);

            // An .aminit file holds the particles' other settings too; the others can be replaced unasked.
            if (name.endsWith("aminit"))
                driver.expectMessage("holds more", "Replace");
            paintAt(driver, {1, 0});
            driver.type({"Ctrl+S"});
            QCOMPARE(loadStructure(m_folder->filePath(saved)).structure.size(), 4);
        }
    }

    void aMalformedFileLeavesTheDrawing() {
        Driver driver(CellSet{});
        driver.drag({{0, 0}, {2, 0}});
        driver.expectMessage("Save the changes", "Discard");
        driver.expectMessage("line 3", "OK");
        QVERIFY(!driver.window.files().open(fileWith("bad.amoebots", "0 0\n1 0\n2 zero\n")));
        QCOMPARE(driver.document().size(), 3);
        QVERIFY(driver.window.isWindowModified());
        driver.type({"Ctrl+Z"});
        QCOMPARE(driver.document().size(), 0);
    }

    void columnsAndRowsAskForTheirLayout() {
        const QString path = fileWith("<b>ring.txt", "011\n101\n011\n");
        Driver driver(CellSet{{0, 0}});
        driver.expect([](QDialog& dialog) {
            QCOMPARE(dialog.findChild<QLabel*>("axial counts")->text(), "0 holes, 1 part");
            QCOMPARE(dialog.findChild<QLabel*>("odd-r counts")->text(), "1 hole, 1 part");
            QVERIFY(dialog.findChild<QWidget*>("axial picture")->grab().toImage() !=
                    dialog.findChild<QWidget*>("odd-r picture")->grab().toImage());
            QTest::keyClick(&dialog, Qt::Key_Return);
            QVERIFY(dialog.isVisible());
            QTest::keyClick(&dialog, Qt::Key_Escape);
        });
        QVERIFY(!driver.window.files().open(path));
        QCOMPARE(driver.document().size(), 1);

        driver.expectFileDialog(path);
        driver.expect([](QDialog& dialog) {
            QTest::mouseClick(dialog.findChild<QWidget*>("odd-r picture"), Qt::LeftButton);
            clickButton(dialog, "Open");
        });
        driver.type({"Ctrl+O"});
        QVERIFY(driver.label("counts").contains("1 hole"));
        QVERIFY(driver.window.notices().text("opened").contains("layout odd-r"));
        driver.expectMessage("holds more", "Cancel");
        driver.type({"Ctrl+S"});
        QCOMPARE(contentOf(path), "011\n101\n011\n");
    }

    void theLayoutQuestionFitsASmallScreenAndWorksByKeys() {
        Driver driver;
        const QFont usual = QApplication::font();
        const auto restore = qScopeGuard([&] { QApplication::setFont(usual); });
        QApplication::setFont(QFont(usual.family(), 16));
        driver.expect([](QDialog& dialog) {
            QCOMPARE(dialog.font().pointSize(), 16);
            QVERIFY(dialog.width() <= 1024 && dialog.height() <= 560);
            for (const QLabel* label : dialog.findChildren<QLabel*>())
                QVERIFY2(label->heightForWidth(label->width()) <= label->height(), qPrintable(label->text()));
            QTest::keyClick(dialog.focusWidget(), Qt::Key_Space);
            QTest::keyClick(dialog.focusWidget(), Qt::Key_Right);
            QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
        });
        QVERIFY(driver.window.files().open(fileWith(QString(200, u'W'), "col,row\n0,1\n")));
        QCOMPARE(driver.cells(), (CellSet{{1, -1}}));
    }

    void aNameMayStartWithAColon() {
        fileWith("./:pair", "0 0\n1 0\n");
        const auto restore = qScopeGuard([usual = QDir::currentPath()] { QDir::setCurrent(usual); });
        QDir::setCurrent(m_folder->path());
        Driver driver;
        QVERIFY(driver.window.files().open(":pair"));
        QCOMPARE(driver.document().size(), 2);

        QDir::setCurrent(QDir::tempPath());
        driver.expectFileDialog(":copy");
        driver.type({"Ctrl+Shift+S"});
        QVERIFY(contentOf(m_folder->path() + "/:copy.amoebots").endsWith("\n0 0\n1 0\n"));
    }

    void aPictureSaysWhatCouldNotBeDrawn() {
        Driver driver;
        driver.expect([](QDialog& dialog) {
            QTRY_VERIFY(dialog.findChild<QLabel*>("summary")->text().contains("clipPath"));
            clickButton(dialog, "Import");
        });
        QVERIFY(driver.window.files().open(AMOEBOSCOPE_SOURCE_DIR "/tests/cases/inputs/clipped-disc.svg"));
        QVERIFY(driver.window.notices().text("opened").contains("clipPath"));
    }

    void aDroppedFileInSeveralPartsOffersTheLargest() {
        Driver driver;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(fileWith("parts.csv", "q,r\n0,0\n1,0\n1,0\n9,9\n"))});
        const std::conditional_t<(QT_VERSION >= QT_VERSION_CHECK(6, 12, 0)), QPointF, QPoint> place = driver.at({});
        QDragEnterEvent enter(place, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&driver.window, &enter);
        QVERIFY(enter.isAccepted());
        QDropEvent drop(driver.at({}), Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&driver.window, &drop);
        QTRY_COMPARE(driver.document().size(), 3);
        QVERIFY(driver.window.notices().text("opened").contains("repeated"));
        QVERIFY(driver.window.notices().text("parts").contains("2 parts"));
        QVERIFY(driver.canvas().viewport().toPixel(Cell{9, 9}).y() > driver.window.notices().geometry().bottom());
        clickButton(driver.window.notices(), "Keep the Largest Part");
        QTRY_COMPARE(driver.cells(), (CellSet{{0, 0}, {1, 0}}));
    }

    void recentFilesReopenAndMissingOnesGo() {
        const QString first = fileWith("first.amoebots", "0 0\n");
        const QString second = fileWith("second.amoebots", "0 0\n0 1\n");
        Driver driver;
        driver.window.files().open(first);
        driver.window.files().open(second);
        const auto choose = [&](Qt::Key key) {
            auto* menu = driver.window.findChild<QMenu*>("recentFiles");
            menu->setEnabled(true);
            menu->popup({});
            QTest::keyClick(menu, key);
        };
        choose(Qt::Key_2);
        QCOMPARE(driver.document().size(), 1);
        QFile::remove(second);
        driver.expectMessage("second.amoebots", "OK");
        choose(Qt::Key_2);
        QCOMPARE(recentFiles(), QStringList{first});
    }

    void savingAsksBeforeLosingWhatAFileHeld() {
        const QByteArray original = "id,q,r\n1,0,0\n2,1,0\n";
        const QString path = fileWith("survey.csv", original);
        Driver driver;
        driver.window.files().open(path);
        paintAt(driver, {2, 0});
        driver.expectMessage("holds more", "Save As…");
        driver.expectFileDialog(m_folder->filePath("copy.amoebots"));
        driver.type({"Ctrl+S"});
        QCOMPARE(contentOf(path), original);
        QCOMPARE(loadStructure(m_folder->filePath("copy.amoebots")).structure.size(), 3);

        QFile copy(fileWith("copy.amoebots", "5 5\n"));
        QVERIFY(copy.open(QIODevice::Append));
        copy.setFileTime(QDateTime::currentDateTime().addSecs(5), QFileDevice::FileModificationTime);
        driver.expectMessage("changed on disk", "Cancel");
        driver.type({"Ctrl+S"});
        QCOMPARE(contentOf(copy.fileName()), "5 5\n");
        driver.expectMessage("changed on disk", "Replace");
        driver.type({"Ctrl+S"});
        QCOMPARE(loadStructure(copy.fileName()).structure.size(), 3);
    }

    void aFailedSaveKeepsTheDrawingAndTheOldFile() {
        const QString path = fileWith("old.amoebots", "0 0\n");
        Driver driver;
        driver.window.files().open(path);
        paintAt(driver, {1, 0});

        // A limit on file sizes fails writes as a full disk does. It ends with the message, as the log may be a file.
        rlimit limit{};
        getrlimit(RLIMIT_FSIZE, &limit);
        const auto handler = std::signal(SIGXFSZ, SIG_IGN);
        driver.expect([&](QDialog& dialog) {
            const rlimit tiny{2, limit.rlim_max};
            setrlimit(RLIMIT_FSIZE, &tiny);
            clickButton(dialog, "Save");
        });
        driver.expect([&](QDialog& dialog) {
            setrlimit(RLIMIT_FSIZE, &limit);
            QVERIFY(dialog.property("text").toString().contains("not saved"));
            clickButton(dialog, "OK");
        });
        const bool closed = driver.window.close();
        setrlimit(RLIMIT_FSIZE, &limit);
        std::signal(SIGXFSZ, handler);

        QVERIFY(!closed);
        QVERIFY(driver.window.isWindowModified());
        QCOMPARE(driver.document().size(), 2);
        QCOMPARE(contentOf(path), "0 0\n");
        QCOMPARE(QDir(m_folder->path()).entryList(QDir::Files | QDir::Hidden), QStringList{"old.amoebots"});
    }

    void closingAsksAboutUnsavedWork() {
        Driver driver(CellSet{});
        driver.drag({{0, 0}});
        driver.expectMessage("Save the changes", "Cancel");
        driver.type({"Ctrl+W"});
        QVERIFY(driver.window.isVisible());
        driver.expectMessage("Save the changes", "Save");
        driver.expectFileDialog(m_folder->filePath("kept.amoebots"));
        driver.type({"Ctrl+W"});
        QVERIFY(!driver.window.isVisible());
        QCOMPARE(loadStructure(m_folder->filePath("kept.amoebots")).structure.size(), 1);
    }

    void theGalleryOpensEveryExample() {
        QCOMPARE(examples().size(), QDir(":/examples").count());
        for (const Example& example : examples()) {
            const DrawingSnapshot snapshot = takeSnapshot(loadExample(example.name));
            QVERIFY2(snapshot.parts == 1 && snapshot.holes > 0, qPrintable(example.name));
        }
        Driver driver;
        driver.expect([](QDialog& dialog) {
            QTest::keyClick(dialog.findChild<QListWidget*>(), Qt::Key_End);
            clickButton(dialog, "Open");
        });
        driver.type({"Ctrl+Shift+O"});
        QCOMPARE(driver.cells(), loadExample(examples().back().name).cells());
    }

    void theGeneratorGivesWhatWasLastAskedFor() {
        Driver driver;
        driver.expect([](QDialog& dialog) {
            auto* kind = dialog.findChild<QComboBox*>();
            kind->setCurrentIndex(kind->findData("blob"));
            auto* count = dialog.findChild<QSpinBox*>("count");
            count->selectAll();
            QTest::keyClicks(count, "321");
            clickButton(dialog, "Another Seed");
            QTest::keyClick(count, Qt::Key_Return);
        });
        driver.type({"Ctrl+G"});
        QCOMPARE(driver.cells(), generate("blob", {321, 2}).cells());
        QCOMPARE(driver.document().origin().name, "blob-321-2");
    }

    void aPictureBecomesItsSilhouette() {
        QImage picture(200, 200, QImage::Format_RGB32);
        picture.fill(Qt::black);
        QPainter painter(&picture);
        painter.setPen(QPen(Qt::white, 30));
        painter.drawEllipse(40, 40, 120, 120);
        QVERIFY(picture.save(m_folder->filePath("ring.png")));

        Driver driver;
        driver.expectFileDialog(m_folder->filePath("ring.png"));
        driver.expect([](QDialog& dialog) {
            QTRY_VERIFY(dialog.findChild<QLabel*>("summary")->text().contains("2 parts"));
            QTest::keyClick(dialog.findChild<QCheckBox*>("invert"), Qt::Key_Space);
            clickButton(dialog, "Import");
        });
        driver.type({"Ctrl+I"});
        QVERIFY(driver.label("counts").endsWith("1 hole · 1 part"));
        QVERIFY(driver.document().origin().path.isEmpty());
        QVERIFY(driver.window.isWindowModified());
    }
};

AMOEBOSCOPE_SUITE(DocumentFilesTest);
#include "document_files_test.moc"
