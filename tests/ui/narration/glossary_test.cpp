#include "core/programs/catalogue.h"
#include "core/programs/decomposition/captions.h"
#include "tests/support/suite.h"
#include "tests/ui/narration/toured.h"
#include "ui/narration/words/instances.h"

#include <QRegularExpression>

#include <set>

using namespace amoeboscope;

namespace {

QStringList linksIn(const QString& text) {
    QStringList links;
    static const QRegularExpression link("href=\"([^\"]*)\"");
    for (const QRegularExpressionMatch& match : link.globalMatch(withGlossaryLinks(text)))
        links << match.captured(1);
    return links;
}

} // namespace

class GlossaryTest : public QObject {
    Q_OBJECT

private slots:
    void everyWordLeadsToItsOwnOneLineDefinition() {
        QVERIFY(glossary().size() > 40);
        for (const Term& term : glossary()) {
            QVERIFY2(term.meaning.endsWith('.') && term.meaning.size() <= 130, qPrintable(term.name()));
            for (const QString& word : term.words) {
                const QStringList links = linksIn("See " + word + ", then.");
                QCOMPARE(links.size(), 1);
                QCOMPARE(termOfLink(links.front()), &term);
            }
        }
        QVERIFY(termOfLink("term:nonsense") == nullptr);
    }

    void linksTheFirstMentionAndLeavesMarkupAlone() {
        QCOMPARE(
            withGlossaryLinks("<h3>Gates</h3><p title='pin'>Portal trees, a portal tree, spin.</p>"),
            "<h3>Gates</h3><p title='pin'><a href=\"term:portal tree\">Portal trees</a>, a portal tree, spin.</p>");
    }

    /// Some page of some tour must use each term while the picture holds an instance of it.
    void everyTermIsUsedAndLightsAnInstance() {
        // These are nowhere on the canvas.
        std::set<QString> lit{"round", "viewer", "verifier"};
        for (const Algorithm* algorithm : builtInAlgorithms()) {
            testing::Toured tour(algorithm->needsHoleFree ? testing::loadCase("hexagon")
                                                          : testing::exampleFile("every-step"),
                                 *algorithm);
            for (const GuidePage& page : tour.pages) {
                const Scene scene = tour.sceneOf(page);
                // The introduction and the inspector speak of the model's parts.
                for (const QString& link : linksIn(testing::wordsOf(page) + " partition set, copy")) {
                    const Term* const term = termOfLink(link);
                    QVERIFY2(term != nullptr, qPrintable(link));
                    if (!lit.contains(term->name()) &&
                        withInstanceLit(scene, *term, tour.viewOf(page)).focus != scene.focus)
                        lit.insert(term->name());
                }
            }
        }
        QStringList dark;
        for (const Term& term : glossary()) {
            if (!lit.contains(term.name()))
                dark << term.name();
        }
        QCOMPARE(dark.join(", "), "");
    }

    void aLitTermIsWhatItsNameSays() {
        testing::Toured tour(testing::exampleFile("every-step"));
        const GuidePage& page = tour.firstOn(decomposition::steps::boundaryElection);
        const Scene scene = withInstanceLit(tour.sceneOf(page), *termOfLink("term:beep"), tour.viewOf(page));
        QCOMPARE(std::ranges::count_if(*scene.focus, [](Sectors sectors) { return sectors.any(); }), 1);
        const auto sender = std::ranges::find(*scene.focus, Sectors::all()) - scene.focus->begin();
        QVERIFY((scene.frame->sent(static_cast<int>(sender)) - globalPins).any());
        QCOMPARE(scene.callouts.front().text, "beep");
    }
};

AMOEBOSCOPE_SUITE(GlossaryTest);
#include "glossary_test.moc"
