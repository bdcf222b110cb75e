#include "ui/window/export/shell_words.h"

#include "core/formats/file_names.h"
#include "ui/pictures/scene/overlay_names.h"
#include "ui/pictures/scene/saved_view.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>

namespace amoeboscope {

namespace {

QStringList overlayWords(const char* option, Overlays overlays) {
    QStringList names;
    for (const auto& [name, overlay] : namedOverlays)
        if (overlays.testFlag(overlay))
            names << QString::fromUtf8(name);
    return names.empty() ? QStringList() : QStringList{option, names.join(',')};
}

QString commaList(const auto& items, const auto& word) {
    QStringList words;
    for (const auto& item : items)
        words << word(item);
    return words.join(',');
}

QString exactNumber(double number) {
    return QString::number(number, 'g', QLocale::FloatingPointShortest);
}

} // namespace

QString shellQuoted(const QString& word) {
    static const QRegularExpression plain(R"(\A[-A-Za-z0-9_./,:+]+\z)");
    if (hasRawBytes(word)) {
        // The clipboard holds only text, so the shell has to make such a name from its bytes.
        QString escaped;
        for (const char byte : nativePath(word).string())
            escaped += QString("\\%1").arg(int{static_cast<unsigned char>(byte)}, 3, 8, QChar('0'));
        return "\"$(printf '" + escaped + "')\"";
    }
    if (plain.match(word).hasMatch())
        return word;
    return '\'' + QString(word).replace('\'', R"('\'')") + '\'';
}

QString shellCommand(const QStringList& words) {
    QString line = "amoeboscope-cli";
    for (const QString& word : words)
        line += ' ' + shellQuoted(word);
    return line;
}

QStringList runWords(RunSetup setup) {
    setup.round.reset();
    setup.view.reset();
    setup.merged = false;
    QStringList words;
    for (const SetupEntry& entry : entriesOf(setup))
        words << "--" + entry.key << entry.value;
    return words;
}

QStringList experimentWords(const Experiment& experiment) {
    const auto id = [](const auto& item) { return QString::fromUtf8(item->id); };
    QStringList words{"experiment", commaList(experiment.algorithms, id)};
    words << "--kinds" << commaList(experiment.families, id);
    words << "--counts" << commaList(experiment.counts, [](int count) { return QString::number(count); });
    words << "--seeds" << QString::number(experiment.seeds) << "--seed" << QString::number(experiment.firstSeed);
    if (std::ranges::any_of(experiment.families, &Generator::takesHoleDensity))
        words << "--hole-density" << exactNumber(experiment.holeDensity);
    if (std::ranges::any_of(experiment.algorithms, &Algorithm::takesHeading))
        words << "--direction" << QString::fromUtf8(headingNames[static_cast<std::size_t>(experiment.heading)]);
    if (experiment.merge)
        words << "--merge";
    if (!experiment.lossRates.empty())
        words << "--beep-loss" << commaList(experiment.lossRates, exactNumber);
    return words;
}

QStringList lookWords(const Figure& look, Overlays overlays) {
    QStringList words{"--width", look.paperWidth ? look.paperWidth->text() : QString::number(look.width)};
    if (look.theme != Theme::light())
        words << "--theme" << idOf(look.theme);
    if (look.view)
        words << "--view" << savedViewOf(*look.view).text();
    const Overlays usual = usualOverlays(look.view.has_value());
    words << overlayWords("--show", overlays & ~usual) << overlayWords("--hide", usual & ~overlays);
    if (look.transparent)
        words << "--transparent";
    if (look.legend)
        words << "--legend";
    if (!look.title.isEmpty())
        words << "--title" << look.title;
    return words;
}

Viewport roundedView(const Viewport& view) {
    const std::optional<SavedView> named = SavedView::parsed(savedViewOf(view).text());
    return named ? viewportOf(*named) : view;
}

} // namespace amoeboscope
