#include "tests/app/browser.h"
#include "tests/app/program.h"
#include "tests/support/suite.h"

#include <QLineF>
#include <QUrl>

using namespace amoeboscope::testing;

/// Patient enough for a busy machine.
#define SOON(actual, expected) QTRY_COMPARE_WITH_TIMEOUT(actual, expected, 30'000)

class BrowserTest : public QObject {
    Q_OBJECT

    const QString m_title = "</script></title><img src=x onerror=console.error(1)> <!-- {{story}} %1 &amp; Θ";
    QTemporaryDir m_folder;
    QString m_structure = m_folder.filePath("ring.amoebots");
    QString m_page = m_folder.filePath("run.html");
    std::unique_ptr<Browser> m_browser;
    QJsonObject m_result;
    int m_last = 0;

    QString atRound(int round) const { return QString("Round %1 of %2").arg(round).arg(m_last); }
    QString counter() { return m_browser->text("#counter"); }
    QString address() { return m_browser->evaluate("location.hash").toString(); }

    void openAt(int round) {
        m_browser->open(m_page, QString("#round=%1").arg(round));
        SOON(counter(), atRound(round));
        // The stage gets its view in the first frame, which may come after the text.
        m_browser->evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
    }

    /// In edges of the grid.
    QRectF view() {
        const QStringList numbers = m_browser->evaluate("stage.getAttribute('viewBox')").toString().split(' ');
        return {numbers.value(0).toDouble(), numbers.value(1).toDouble(), numbers.value(2).toDouble(),
                numbers.value(3).toDouble()};
    }

    /// The share of pixels that differ by more than the edges of two rasterisers do.
    static double difference(const QImage& one, const QImage& other) {
        int count = 0;
        for (int y = 0; y < one.height(); ++y) {
            for (int x = 0; x < one.width(); ++x) {
                const QRgb a = one.pixel(x, y);
                const QRgb b = other.pixel(x, y);
                count +=
                    std::max({qAbs(qRed(a) - qRed(b)), qAbs(qGreen(a) - qGreen(b)), qAbs(qBlue(a) - qBlue(b))}) > 12;
            }
        }
        return 1.0 * count / (one.width() * one.height());
    }

private slots:
    void initTestCase() {
        if (Browser::program().isEmpty())
            QSKIP("Chromium is not installed.");
        QByteArray ring;
        for (int x = -4; x <= 4; ++x) {
            for (int y = -4; y <= 4; ++y) {
                if (qAbs(x + y) <= 4 && std::max({qAbs(x), qAbs(y), qAbs(x + y)}) > 1)
                    ring += QByteArray::number(x) + ' ' + QByteArray::number(y) + '\n';
            }
        }
        m_result = cli({"decompose", fileWith(m_structure, ring)}).json();
        m_last = m_result.value("rounds")["total"].toInt();
        QVERIFY(m_last > 94);
        COMPARE_STATUS(cli({"publish", m_structure, "--title", m_title, "-o", m_page}), 0);
        m_browser = std::make_unique<Browser>();
    }

    void init() { m_browser->setScreen({1280, 800}, false); }

    void cleanup() { QCOMPARE(std::exchange(m_browser->complaints, {}).join('\n'), QString()); }

    void cleanupTestCase() { m_browser.reset(); }

    void itOpensWithoutARequestAndKeepsTheTitleAsText() {
        m_browser->open(m_page);
        SOON(counter(), atRound(0));
        QCOMPARE(m_browser->text("h1"), m_title);
        QCOMPARE(m_browser->evaluate("document.title").toString(), m_title);
        QCOMPARE(m_browser->evaluate("document.images.length").toInt(-1), 0);
        QVERIFY(
            m_browser->text("#verdict").startsWith(QString("%1 regions").arg(m_result["regions"].toArray().size())));
        QVERIFY(m_browser->text("#verdict").contains("Verified"));
        QCOMPARE(m_browser->requests, QStringList{QUrl::fromLocalFile(m_page).toString(QUrl::FullyEncoded)});
    }

    void aRequestOrAnErrorWouldBeNoticed() {
        m_browser->open(fileWith(m_folder.filePath("bad.html"), "<img src=absent.png><script>absent()</script>"));
        QCOMPARE(m_browser->requests.size(), 2);
        QVERIFY(std::exchange(m_browser->complaints, {}).join(' ').contains("absent is not defined"));
    }

    void aLinkOpensItsRoundAndTheAddressFollows() {
        openAt(94);
        QVERIFY(!m_browser->text("#sentence").isEmpty() && !m_browser->text("#legend").isEmpty());
        QVERIFY(m_browser->text("#outline [aria-current]").startsWith(m_browser->text("#passage h2") + '\n'));
        m_browser->click("#next-round");
        SOON(address(), "#round=95");
        m_browser->evaluate("location.hash = 'round=99999999999999999999'");
        SOON(counter(), atRound(m_last));
        QVERIFY(m_browser->text("#notice").startsWith("The run ends"));
        m_browser->evaluate("location.hash = 'round=-3'");
        SOON(counter(), atRound(0));
    }

    void keysStepAndPlay() {
        openAt(0);
        const int firstStep = m_browser->text("#outline .step span + span").toInt();
        QVERIFY(firstStep > 2);
        m_browser->press("ArrowRight");
        QCOMPARE(counter(), atRound(1));
        m_browser->press("ArrowRight", Qt::ShiftModifier);
        QCOMPARE(counter(), atRound(firstStep));
        m_browser->press("ArrowLeft");
        QCOMPARE(counter(), atRound(firstStep - 1));
        for (int phase = 0; phase < 3; ++phase)
            m_browser->press("ArrowRight", Qt::ControlModifier);
        QCOMPARE(counter(), atRound(m_last));
        m_browser->press("Home");
        QCOMPARE(counter(), atRound(0));
        m_browser->press("End");
        m_browser->press("ArrowLeft");
        m_browser->press(" ");
        SOON(counter(), atRound(m_last));
        QCOMPARE(m_browser->evaluate("play.ariaLabel").toString(), "Play");

        m_browser->press("g");
        QVERIFY(m_browser->text("#glossary").contains("partition set"));
        m_browser->press("Escape");
        SOON(m_browser->text("#glossary"), QString());
    }

    void mouseAndKeysPanZoomAndScrub() {
        openAt(94);
        const QRectF whole = view();
        const QRectF stage = m_browser->boxOf("#stage");
        m_browser->drag(stage.center(), stage.center() + QPointF(100, 0));
        QVERIFY(qAbs(view().center().x() + 100 * whole.width() / stage.width()) < 0.01);
        m_browser->turnWheel(stage.center(), -120);
        SOON(view().width() < 0.9 * whole.width(), true);
        m_browser->press("0");
        QVERIFY(qAbs(view().left() - whole.left()) < 0.01);
        m_browser->press("+");
        m_browser->press("s");
        QVERIFY(view().width() < 0.9 * whole.width() && view().center().y() > 0.1);

        const QRectF slider = m_browser->boxOf("#scrubber");
        m_browser->drag(slider.center(), slider.bottomRight() + QPointF(20, -10));
        QCOMPARE(counter(), atRound(m_last));
        m_browser->evaluate("outline.scrollTop = 0");
        m_browser->click("#outline .step");
        QCOMPARE(counter(), atRound(1));
    }

    void aFrameIsWhatRenderDraws() {
        const auto rendered = [&](int round, QSizeF size, double spacing) {
            const QString path = m_folder.filePath("round.png");
            cli({"render", m_structure, "--round", QString::number(round), "--centre", "0,0", "--hide", "grid",
                 "--spacing", QString::number(spacing), "--width", QString::number(size.width()), "--height",
                 QString::number(size.height()), "-o", path});
            return QImage(path);
        };
        // Shrunk, so that colours count and the last pixel of an edge does not.
        const auto blurred = [](const QImage& image) {
            return image.scaled(image.size() / 8, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        };
        for (const int round : {20, 94}) {
            openAt(round);
            const QRectF stage = m_browser->boxOf("#stage");
            QRectF middle(0, 0, 640, 600);
            middle.moveCenter(stage.center());
            const QImage shown = blurred(m_browser->picture(middle));
            const double spacing = stage.width() / view().width();
            const QImage same = blurred(rendered(round, middle.size(), spacing));
            QCOMPARE(same.size(), shown.size());
            QVERIFY2(difference(shown, same) < 0.002, qPrintable(QString::number(difference(shown, same))));
            QVERIFY(difference(shown, blurred(rendered(round + 1, middle.size(), spacing))) > 0.01);
        }
    }

    void theGuidedTourRunsThroughWithItsCamera() {
        m_browser->setScreen({900, 500}, false);
        openAt(0);
        const double whole = view().width();
        m_browser->press("Tab");
        m_browser->press("Enter");
        const int pages = m_browser->text("#page-number").section('/', 1).toInt();
        QVERIFY(pages > 20);
        int closeUps = 0;
        int callouts = 0;
        for (int page = 1; page <= pages; ++page) {
            QCOMPARE(m_browser->text("#page-number"), QString("%1 / %2").arg(page).arg(pages));
            QVERIFY(!m_browser->text("#passage h2").isEmpty());
            closeUps += view().width() < 0.95 * whole;
            callouts += m_browser->evaluate("callouts.childElementCount").toInt() > 0;
            m_browser->press("ArrowRight");
        }
        QVERIFY(closeUps > 0 && callouts > 0);
        QVERIFY(m_browser->text("#passage").contains("How it scales"));
        SOON(address(), QString("#tour=%1").arg(pages));
        m_browser->press("Escape");
        QCOMPARE(counter(), atRound(m_last));
    }

    void aPhoneWorksByTouch() {
        const QSize screen(360, 640);
        m_browser->setScreen(screen, true);
        openAt(94);
        for (const char* part : {"#tour", "#show-glossary", "#stage", "#fit", "#play", "#scrubber", "#speed", "#words"})
            QVERIFY2(QRectF(QPointF(), screen).contains(m_browser->boxOf(part)), part);
        m_browser->tap("#next-round");
        SOON(counter(), atRound(95));
        m_browser->tap("#tour");
        SOON(m_browser->text("#next"), "Next");
        m_browser->evaluate("location.hash = 'tour=1'");
        SOON(m_browser->text("#page-number").section(' ', 0, 0), "1");
        m_browser->tap("#passage .term");
        SOON(m_browser->text("#meaning").startsWith("structure: "), true);

        // These come last: a tap right after so fast a swipe would only stop it.
        const double whole = view().width();
        const QPointF centre = m_browser->boxOf("#stage").center();
        const QPointF apart(40, 0);
        m_browser->touch({{centre - apart, centre - 2 * apart}, {centre + apart, centre + 2 * apart}});
        SOON(qRound(100 * view().width() / whole), 50);
        m_browser->touch({{centre, centre + apart}});
        SOON(view().center().x() < -0.1, true);
    }

    void itWorksInAFrame() {
        m_browser->open(
            fileWith(m_folder.filePath("host.html"), "<iframe src='run.html#round=7' width=800 height=500></iframe>"));
        m_browser->enterFrame();
        SOON(counter(), atRound(7));
        m_browser->click("#stage");
        m_browser->press("ArrowRight");
        SOON(address(), "#round=8");
    }

    void aPageOfTheToursRoundsSaysWhatItLacks() {
        const QString path = m_folder.filePath("short.html");
        COMPARE_STATUS(cli({"publish", casePath("smallest-ring"), "--rounds", "tour", "-o", path}), 0);
        m_browser->open(path, "#round=20");
        SOON(m_browser->text("#notice").startsWith("This page has only the guided tour's rounds."), true);
        QVERIFY(counter().section(' ', 1, 1).toInt() > 20);
    }
};

AMOEBOSCOPE_SUITE(BrowserTest);
#include "browser_test.moc"
