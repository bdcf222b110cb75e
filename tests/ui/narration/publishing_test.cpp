#include "core/programs/catalogue.h"
#include "tests/support/suite.h"
#include "tests/ui/pictures/pictures.h"
#include "ui/narration/publishing/slide.h"
#include "ui/narration/publishing/web_page.h"
#include "ui/pictures/scene/round_scenes.h"

using namespace amoeboscope;
using namespace amoeboscope::testing;

class PublishingTest : public QObject {
    Q_OBJECT

    std::shared_ptr<const NarratedRun> m_run;

private slots:
    void initTestCase() { m_run = narrateRun(recordedCase("smallest-ring"), true); }

    void noTextOfASlideLeavesItOrCoversAnother() {
        const Publication publication{m_run, QString("A long title ").repeated(30)};
        RoundScenes scenes(m_run->recording);
        for (int index = 0; index < std::ssize(m_run->pages); ++index) {
            const Slide slide(publication, index, scenes);
            QVERIFY(slide.text().size() > 2);
            std::vector<QRectF> boxes;
            for (const TextLine& line : slide.text()) {
                const QRectF box = line.placement().mapRect(QRectF(0, -0.75 * line.size, line.width(), line.size));
                QVERIFY2(QRectF({}, Slide::size).contains(box), qPrintable(line.text));
                QVERIFY2(std::ranges::none_of(boxes, [&](const QRectF& other) { return other.intersects(box); }),
                         qPrintable(line.text));
                boxes.push_back(box);
            }
        }
    }

    void theSizeIsKnownBeforeThePageIsMade() {
        const WebPageSizes sizes = estimateWebPage({m_run});
        const qsizetype all = webPageBytes({m_run}, WebRounds::All).size();
        const qsizetype tour = webPageBytes({m_run}, WebRounds::OfTheTour).size();
        QVERIFY(tour < all);
        for (const auto& [guessed, real] : {std::pair{sizes.all, all}, {sizes.ofTheTour, tour}})
            QVERIFY2(guessed > real * 2 / 3 && guessed < real * 3 / 2, qPrintable(sizeInWords(guessed)));
    }

    void bothFormatsCanBeCancelledMidway() {
        double reached = 0;
        const Job job{[&] { return reached > 0.05; }, [&](double fraction) { reached = fraction; }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, webPageBytes({m_run}, WebRounds::All, job));
        QVERIFY(std::exchange(reached, 0) < 0.2);
        QVERIFY_THROWS_EXCEPTION(Cancelled, slidesBytes({m_run}, job));
        QVERIFY(reached < 0.2);
    }

    void aPageOfARunWithLossesSaysSo() {
        RunInput input = inputFor(loadCase("pair"));
        input.losses.mutes = {{900, 0}};
        const auto recording = std::make_shared<Recording>(*findAlgorithm("pasc"), input);
        recording->record();
        const QByteArray page =
            publishedBytes({narrateRun(recording, true)}, PublicationFormat::WebPage, WebRounds::All);
        QVERIFY(page.contains("is muted in round 900.</p>") && !page.contains("How it scales"));
    }
};

AMOEBOSCOPE_SUITE(PublishingTest);
#include "publishing_test.moc"
