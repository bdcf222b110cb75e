#include "ui/narration/publishing/web_page.h"

#include "core/formats/count_of.h"
#include "ui/narration/publishing/web_story.h"

#include <QCryptographicHash>
#include <QFile>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QSet>

namespace amoeboscope {
namespace {

/// Unpacked, the drawings are one string in the browser, which takes no more than 512 MiB.
constexpr qsizetype mostDrawingBytes = 400'000'000;

QByteArray compiledIn(const QString& name) {
    QFile file(":/" + name);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Text))
        qFatal("%s is not compiled in.", qPrintable(name));
    return file.readAll();
}

/// The module's source, preceded by its imports that are not `taken` yet. A single-file page cannot import, so the
/// modules are concatenated, and their top-level names must differ.
QString withItsImports(const QString& module, QSet<QString>& taken) {
    static const QRegularExpression import(R"re(^import \{.*\} from "\./(.*)";\n)re",
                                           QRegularExpression::MultilineOption);
    if (taken.contains(module))
        return {};
    taken << module;
    QString source = QString::fromUtf8(compiledIn("web/" + module));
    QString imported;
    for (const QRegularExpressionMatch& match : import.globalMatch(source))
        imported += withItsImports(match.captured(1), taken);
    return imported + "\n// " + module + '\n' + source.remove(import);
}

QByteArray webStyle(const Theme& theme) {
    const QColor paper = theme.isDark ? mixed(theme.background, theme.ink, 0.05) : QColor(Qt::white);
    QByteArray style = QByteArray(":root {\n    color-scheme: ") + (theme.isDark ? "dark" : "light") + ";\n";
    for (const auto& [name, colour] : {std::pair{"stage", theme.background},
                                       {"paper", paper},
                                       {"wash", mixed(paper, theme.ink, 0.06)},
                                       {"rule", mixed(paper, theme.ink, 0.14)},
                                       {"ink", theme.ink},
                                       {"quiet", theme.quietInk},
                                       {"accent", theme.accent},
                                       {"beep", theme.beep},
                                       {"highlight", theme.highlight},
                                       {"tint", mixed(paper, theme.highlight, 0.28)},
                                       {"fault", theme.fault}})
        style += QByteArray("    --") + name + ": " + colour.name().toLatin1() + ";\n";
    return style + "}\n\n" + compiledIn("web/page.css");
}

/// The browser itself then refuses any other script or style, and every request.
QByteArray contentPolicy(const QByteArray& script, const QByteArray& style) {
    const auto hash = [](const QByteArray& text) {
        return "'sha256-" + QCryptographicHash::hash(text, QCryptographicHash::Sha256).toBase64() + '\'';
    };
    return "default-src 'none'; base-uri 'none'; img-src data:; script-src " + hash(script) + "; style-src " +
           hash(style);
}

/// In the zlib format, which is what browsers call "deflate".
QByteArray packedForWeb(const QByteArray& bytes) {
    constexpr int lengthPrefix = 4;
    return qCompress(bytes).mid(lengthPrefix).toBase64();
}

/// Fills each {{NAME}} of page.html in one pass, so braces in a title are safe. Unknown names refer to icons.
QByteArray filledPage(const QHash<QString, QByteArray>& parts) {
    static const QRegularExpression gap(R"(\{\{([\w-]+)\}\})");
    const QString form = QString::fromUtf8(compiledIn("web/page.html"));
    QByteArray page;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : gap.globalMatch(form)) {
        const QString name = match.captured(1);
        page += form.mid(done, match.capturedStart() - done).toUtf8();
        page += parts.contains(name) ? parts[name] : compiledIn("icons/" + name + ".svg").trimmed();
        done = match.capturedEnd();
    }
    return page + form.mid(done).toUtf8();
}

QByteArray assembledPage(const Publication& publication, const QJsonObject& story, const QByteArray& drawings) {
    QSet<QString> modules;
    const QByteArray script = withItsImports("main.js", modules).toUtf8();
    const QByteArray style = webStyle(publication.theme);
    return filledPage({{"policy", contentPolicy(script, style)},
                       {"version", AMOEBOSCOPE_VERSION},
                       {"favicon", compiledIn("icons/amoeboscope.svg").toBase64()},
                       {"title", publication.shownTitle().toHtmlEscaped().toUtf8()},
                       {"facts", publication.run->facts.toHtmlEscaped().toUtf8()},
                       {"losses", publication.run->losses.toHtmlEscaped().toUtf8()},
                       {"style", style},
                       {"script", script},
                       // Escaping '<' keeps the JSON from closing its script element.
                       {"story", QJsonDocument(story).toJson(QJsonDocument::Compact).replace('<', "\\u003c")},
                       {"drawings", drawings}});
}

/// What one of `count` pictures adds to a page on average, given the `known` ones before it.
double bytesPerPicture(const Publication& publication, int count, int known,
                       const std::function<void(WebPictures&, int)>& paint, const Job& job) {
    const int samples = std::min(count, 6);
    WebPictures pictures(publication);
    const auto packedSize = [&] { return packedForWeb(pictures.store().json()).size(); };
    qsizetype added = 0;
    for (int sample = 0; sample < samples; ++sample) {
        job.checkpoint(static_cast<double>(sample) / samples);
        const int index = (2 * sample + 1) * count / (2 * samples);
        for (int earlier = std::max(0, index - known); earlier < index; ++earlier)
            paint(pictures, earlier);
        added -= packedSize();
        paint(pictures, index);
        added += packedSize();
    }
    return static_cast<double>(added) / samples;
}

/// Ascending.
std::vector<int> roundsOf(const NarratedRun& run, WebRounds which) {
    std::set<int> rounds{0, run.outline.lastRound()};
    for (const GuidePage& page : run.pages)
        rounds.insert(page.round);
    for (int round = 1; which == WebRounds::All && round < run.outline.lastRound(); ++round)
        rounds.insert(round);
    return {rounds.begin(), rounds.end()};
}

} // namespace

QString contentsOfWebPage(const NarratedRun& run, WebRounds which) {
    const qint64 count = std::ssize(roundsOf(run, which)) - 1;
    const QString all = countOf(run.outline.lastRound(), "round");
    const QString rounds = count == run.outline.lastRound() ? all : QString("%1 of %2").arg(count).arg(all);
    return rounds + " and a guided tour of " + countOf(std::ssize(run.pages), "page");
}

WebPageSizes estimateWebPage(const Publication& publication, const Job& job) {
    const NarratedRun& run = *publication.run;
    const auto bytesOfRounds = [&](WebRounds which, int known, const Job& part) {
        const std::vector<int> rounds = roundsOf(run, which);
        const auto paint = [&](WebPictures& pictures, int index) {
            pictures.ofRound(publication.sceneOf(rounds[index], pictures.scenes()));
        };
        const auto count = static_cast<int>(rounds.size());
        constexpr int wordBytes = 400;
        return count * (wordBytes + bytesPerPicture(publication, count, known, paint, part));
    };
    const auto pages = static_cast<int>(run.pages.size());
    const auto paintPage = [&](WebPictures& pictures, int index) { pictures.ofPage(run.pages[index]); };
    constexpr int passageBytes = 2'000;
    const double tour = static_cast<double>(assembledPage(publication, {}, {}).size()) +
                        pages * (passageBytes + bytesPerPicture(publication, pages, 1, paintPage, job.part(0, 0.3)));
    const qint64 ofTheTour = qRound64(tour + bytesOfRounds(WebRounds::OfTheTour, 1, job.part(0.3, 0.6)));
    return {std::max(ofTheTour, qRound64(tour + bytesOfRounds(WebRounds::All, 2, job.part(0.6, 1)))), ofTheTour};
}

QByteArray webPageBytes(const Publication& publication, WebRounds which, const Job& job) {
    if (const auto reason = whyNotPublishable(publication.run->structure().size(), PublicationFormat::WebPage))
        throw ExportError(*reason);
    WebPictures pictures(publication);
    const auto watchSize = [&](double fraction) {
        if (pictures.store().size() > mostDrawingBytes) {
            throw ExportError(QString("The pictures take more than the %1 that a browser can unpack. Publish the "
                                      "tour's rounds alone, or slides.")
                                  .arg(sizeInWords(mostDrawingBytes)));
        }
        job.checkpoint(0.9 * fraction);
    };
    const QJsonObject story = webStory(publication, roundsOf(*publication.run, which), pictures, {{}, watchSize});
    return assembledPage(publication, story, packedForWeb(pictures.store().json()));
}

} // namespace amoeboscope
