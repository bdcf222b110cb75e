#include "ui/narration/publishing/web_story.h"

#include "ui/narration/words/glossary.h"
#include "ui/pictures/films/highlights.h"

#include <QRegularExpression>

#include <algorithm>

namespace amoeboscope {
namespace {

/// On a web page, glossary terms become spans rather than links, since they have no target.
QString withWebTerms(const QString& html) {
    static const QRegularExpression link(R"re(<a href="term:([^"]*)">(.*?)</a>)re");
    return withGlossaryLinks(html).replace(link, R"(<span class="term" tabindex="0" data-term="\1">\2</span>)");
}

QString passageHtml(const Passage& passage) {
    QString html = "<h2>" + passage.title.toHtmlEscaped() + "</h2>";
    for (const Paragraph& paragraph : passage.paragraphs)
        html += QString("<p><b>%1</b> %2</p>").arg(leadOf(paragraph).toHtmlEscaped(), paragraph.text.toHtmlEscaped());
    html = withWebTerms(html + (passage.detail.isEmpty() ? QString()
                                                         : "<details><summary>Details</summary><p>" +
                                                               passage.detail.toHtmlEscaped() + "</p></details>"));
    return R"(<p class="trail">)" + passage.trail.toHtmlEscaped() + "</p>" + html;
}

QJsonArray storyPhases(const RunOutline& outline) {
    QJsonArray phases;
    for (const PhaseSpan& phase : outline.phases()) {
        phases << QJsonObject{{"title", QString::fromUtf8(phase.phase->title)},
                              {"name", phaseName(outline, *phase.phase)},
                              {"first", phase.first},
                              {"last", phase.last}};
    }
    return phases;
}

QJsonArray storySteps(const RunOutline& outline) {
    QJsonArray steps;
    for (const StepSpan& span : outline.steps()) {
        steps << QJsonObject{{"title", titleOf(span)},
                             {"purpose", QString::fromUtf8(span.step->purpose)},
                             {"line", span.repeats ? titleOf(span) : QString::fromUtf8(span.step->words.line)},
                             {"passage", passageHtml(passageOn(outline, span))},
                             {"first", span.first},
                             {"last", span.last}};
    }
    return steps;
}

QJsonArray storyGlossary() {
    QJsonArray terms;
    for (const Term& term : glossary())
        terms << QJsonObject{{"name", term.name()}, {"words", term.words.join(", ")}, {"meaning", term.meaning}};
    return terms;
}

/// How long each round is shown in the highlights. The time of an omitted round goes to the one before.
std::vector<int> storyMilliseconds(const RunOutline& outline, const std::vector<int>& rounds) {
    std::vector<int> milliseconds(rounds.size());
    for (const Highlight stop : highlightsOf(outline))
        milliseconds[std::ranges::upper_bound(rounds, stop.round) - rounds.begin() - 1] += stop.milliseconds;
    return milliseconds;
}

QJsonArray storyRounds(const Publication& publication, const std::vector<int>& rounds, WebPictures& pictures,
                       const Job& job) {
    const std::vector<int> milliseconds = storyMilliseconds(publication.run->outline, rounds);
    QJsonArray list;
    std::optional<Frame> before;
    for (const int round : rounds) {
        job.checkpoint(static_cast<double>(list.size()) / static_cast<double>(rounds.size()));
        if (round > 0 && (!before || before->round() != round - 1))
            before = pictures.scenes().player().seek(round - 1);
        const Scene scene = publication.sceneOf(round, pictures.scenes());
        const RoundInfo& info = scene.frame->info();
        std::string facts = round > 0 ? roundFacts(*before, *scene.frame) : std::string();
        if (scene.damage)
            facts.append(" ").append(damageInWords(*scene.damage, round));
        list << QJsonObject{{"round", round},
                            {"picture", pictures.ofRound(scene)},
                            {"sentence", round > 0
                                             ? withWebTerms(QString::fromUtf8(info.sentence).toHtmlEscaped())
                                             : "The start. Each amoebot knows only which of its neighbours exist."},
                            {"facts", QString::fromStdString(facts)},
                            {"globalBeep", info.globalBeep},
                            {"clock", scene.frame->count(Mark::Clock)},
                            {"cuts", info.cuts},
                            {"milliseconds", milliseconds[list.size()]}};
        before = scene.frame;
    }
    return list;
}

QJsonArray storyPages(const NarratedRun& run, WebPictures& pictures, const Job& job) {
    QJsonArray list;
    for (const GuidePage& page : run.pages) {
        job.checkpoint(static_cast<double>(list.size()) / static_cast<double>(run.pages.size()));
        QJsonObject object = pictures.ofPage(page);
        object["round"] = page.round;
        object["moment"] = momentOf(page, run.outline.lastRound());
        object["showsRound"] = !page.needsOutcome();
        object["passage"] = passageHtml(page.passage);
        list << object;
    }
    return list;
}

} // namespace

QJsonObject webStory(const Publication& publication, const std::vector<int>& rounds, WebPictures& pictures,
                     const Job& job) {
    const NarratedRun& run = *publication.run;
    const Algorithm& algorithm = run.recording->algorithm();
    const double share = static_cast<double>(rounds.size()) / static_cast<double>(rounds.size() + run.pages.size());
    constexpr std::array verdictKinds{"valid", "invalid", "unchecked"};
    QJsonObject story{
        {"bounds", pictures.bounds()},
        {"compass", pictures.compass()},
        {"opening",
         passageHtml({{}, QString::fromUtf8(algorithm.title), {{{}, QString::fromUtf8(algorithm.summary)}}})},
        {"verdict", QJsonObject{{"kind", verdictKinds[static_cast<int>(run.verdict.kind)]},
                                {"result", run.verdict.result},
                                {"sentence", run.verdict.sentence}}},
        {"phases", storyPhases(run.outline)},
        {"steps", storySteps(run.outline)},
        {"glossary", storyGlossary()},
        {"rounds", storyRounds(publication, rounds, pictures, job.part(0, share))},
        {"pages", storyPages(run, pictures, job.part(share, 1))}};
    story["legend"] = pictures.legend();
    return story;
}

} // namespace amoeboscope
