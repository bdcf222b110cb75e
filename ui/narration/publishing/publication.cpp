#include "ui/narration/publishing/publication.h"

#include "core/formats/count_of.h"
#include "core/grid/topology.h"
#include "core/programs/loss_outcome.h"
#include "ui/narration/publishing/slide.h"
#include "ui/narration/publishing/web_page.h"
#include "ui/narration/tour/guided_tour.h"
#include "ui/pictures/figures/graphic.h"
#include "ui/pictures/scene/round_scenes.h"

#include <QFileInfo>

namespace amoeboscope {
namespace {

/// A browser takes about a second to show a round of this many amoebots.
constexpr int mostWebPageAmoebots = 20'000;
constexpr int mostSlideAmoebots = 100'000;

VerdictText verdictOn(const std::shared_ptr<const Recording>& recording, bool verify, const Job& job) {
    const Algorithm& algorithm = recording->algorithm();
    const std::optional<LossOutcome> lossOutcome = recording->lossOutcome();
    const QString losses = lossOutcome ? QString::fromStdString(lossOutcomeInWords(*lossOutcome)) : QString();
    if (lossOutcome && !lossOutcome->isValid())
        return {VerdictText::Kind::Invalid, "No valid result after " + countOf(recording->lastRound(), "round"),
                losses};
    const Frame last = Player(recording).seek(recording->lastRound());
    QString result = QString::fromStdString(algorithm.answer(last).summary) + " in " + countOf(last.round(), "round");
    result[0] = result[0].toUpper();
    if (lossOutcome)
        return {lossOutcome->checked ? VerdictText::Kind::Valid : VerdictText::Kind::Unchecked, result, losses};
    if (!algorithm.verify)
        return {VerdictText::Kind::Unchecked, result, QString::fromUtf8(uncheckedInWords) + '.'};
    if (!verify)
        return {VerdictText::Kind::Unchecked, result, "Not verified."};
    if (const std::optional<std::string> fault = algorithm.verify(recording->input(), last, job))
        return {VerdictText::Kind::Invalid, result, "The result is not valid. " + QString::fromStdString(*fault)};
    return {VerdictText::Kind::Valid, result,
            QString::fromStdString(verifiedInWords(algorithm, recording->input().parameters)) + '.'};
}

QString factsOfRun(const Recording& recording) {
    const RunInput& input = recording.input();
    QStringList facts{countOf(input.structure->size(), "amoebot"), countOf(countHoles(*input.structure), "hole")};
    if (recording.algorithm().takesHeading)
        facts << "direction " + QString::fromUtf8(headingNames[static_cast<int>(input.parameters.heading)]);
    facts << "seed " + QString::number(input.seed);
    if (input.losses.rate > 0)
        facts << "beeps lost at a rate of " + QString::fromStdString(rateInWords(input.losses.rate));
    if (!input.losses.mutes.empty())
        facts << countOf(std::ssize(input.losses.mutes), "muted beep");
    return facts.join(" · ");
}

} // namespace

QString Publication::shownTitle() const {
    const QString own = printable(title).simplified();
    return own.isEmpty() ? QString::fromUtf8(run->recording->algorithm().title) : own;
}

Scene Publication::sceneOf(int round, RoundScenes& scenes) const {
    Scene scene = scenes.at(round);
    scene.overlays = overlays & ~Overlays(Overlay::Compass);
    return scene;
}

Scene Publication::sceneOf(const GuidePage& page, RoundScenes& scenes) const {
    Scene scene = page.needsOutcome() ? scenes.outcomeOf(page.round) : scenes.at(page.round);
    scene.overlays = overlays & ~Overlays(Overlay::Compass);
    return page.appliedTo(std::move(scene));
}

std::optional<PublicationFormat> publicationFormatOf(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "html" || suffix == "htm")
        return PublicationFormat::WebPage;
    return suffix == "pdf" ? std::optional(PublicationFormat::Slides) : std::nullopt;
}

std::optional<QString> whyNotPublishable(int amoebots, PublicationFormat format) {
    const bool slides = format == PublicationFormat::Slides;
    const int limit = slides ? mostSlideAmoebots : mostWebPageAmoebots;
    if (amoebots <= limit)
        return {};
    return QString("%1 take at most %2, and this structure has %3. %4")
        .arg(slides ? "Slides" : "Web pages", countOf(limit, "amoebot"), countOf(amoebots, "amoebot"),
             amoebots <= mostSlideAmoebots ? "Make slides or a film instead." : "Make a film instead.");
}

std::shared_ptr<const NarratedRun> narrateRun(const std::shared_ptr<const Recording>& recording, bool verify,
                                              const Job& job) {
    return std::make_shared<const NarratedRun>(
        NarratedRun{recording, outlineOf(*recording), guidedTour(recording, job.part(0, 0.8)),
                    verdictOn(recording, verify, job.part(0.8, 1)), factsOfRun(*recording),
                    QString::fromStdString(lossNote(recording->input(), {}))});
}

std::shared_ptr<const NarratedRun> withMergedPage(const NarratedRun& run, std::shared_ptr<const RegionView> merged) {
    GuidePage page{.round = run.outline.lastRound(), .passage = passageOnMerging(*merged)};
    page.regions = std::move(merged);
    const auto longer = std::make_shared<NarratedRun>(run);
    longer->pages.push_back(std::move(page));
    return longer;
}

QByteArray publishedBytes(Publication publication, PublicationFormat format, WebRounds rounds, const Job& job) {
    NarratedRun run = *publication.run;
    if (canMeasureGrowth(run.recording->algorithm(), run.recording->input())) {
        const Growth growth = measureGrowth(run.recording->algorithm(), run.recording->input(), job.part(0, 0.3));
        run.pages.back().passage.paragraphs.push_back(paragraphOn(growth));
    }
    publication.run = std::make_shared<const NarratedRun>(std::move(run));
    return format == PublicationFormat::Slides ? slidesBytes(publication, job.part(0.3, 1))
                                               : webPageBytes(publication, rounds, job.part(0.3, 1));
}

QString momentOf(const GuidePage& page, int lastRound) {
    return QString(page.needsOutcome() ? "After round %1 of %2" : "Round %1 of %2").arg(page.round).arg(lastRound);
}

QString leadOf(const Paragraph& paragraph) {
    const QString& heading = paragraph.heading;
    return heading.isEmpty() || heading.back().isPunct() ? heading : heading + ':';
}

QString sizeInWords(qint64 bytes) {
    const double megabytes = static_cast<double>(bytes) / 1e6;
    if (megabytes < 0.95)
        return QString("%1 kB").arg(std::max(10, qRound(megabytes * 100) * 10));
    return QString::number(megabytes, 'f', megabytes < 9.95 ? 1 : 0) + " MB";
}

} // namespace amoeboscope
