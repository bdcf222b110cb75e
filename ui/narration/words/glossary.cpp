#include "ui/narration/words/glossary.h"

#include <QFile>
#include <QHash>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace amoeboscope {
namespace {

constexpr QLatin1String termScheme("term:");

std::vector<Term> readGlossary() {
    QFile file(":/docs/glossary.md");
    if (!file.open(QIODevice::ReadOnly | QIODevice::Text))
        qFatal("The glossary is not compiled in.");
    std::vector<Term> terms;
    for (const QString& line : QString::fromUtf8(file.readAll()).split('\n')) {
        const QStringList cells = line.split('|');
        if (line.startsWith("| ") && !line.startsWith("| Term |"))
            terms.push_back({cells.at(1).trimmed().split(", "), cells.at(2).trimmed().replace("\\\\", "\\")});
    }
    return terms;
}

/// Every way in which a text may spell a term.
struct Spellings {
    QHash<QString, const Term*> terms;
    /// Matches a spelling, or markup that is to be passed over.
    QRegularExpression pattern;

    Spellings() {
        for (const Term& term : glossary()) {
            for (const QString& word : term.words) {
                const QString plural = word.endsWith('y') ? word.chopped(1) + "ies" : word + 's';
                for (const QString& form : {word, plural}) {
                    terms.insert(form, &term);
                    terms.insert(form.front().toUpper() + form.mid(1), &term);
                }
            }
        }
        // The longest first, so that "portal tree" is not taken for "portal".
        QStringList words = terms.keys();
        std::ranges::sort(words, std::greater(), &QString::size);
        pattern.setPattern(R"(<(a|h\d)\b.*?</\1>|<[^>]*>|(?<![\w-])()" + words.join('|') + R"()(?![\w-]))");
    }
};

} // namespace

const std::vector<Term>& glossary() {
    static const std::vector<Term> terms = readGlossary();
    return terms;
}

QString withGlossaryLinks(const QString& html) {
    static const Spellings spellings;
    QString linked;
    QSet<const Term*> mentioned;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : spellings.pattern.globalMatch(html)) {
        const Term* const term = spellings.terms.value(match.captured(2));
        if (term == nullptr || mentioned.contains(term))
            continue;
        mentioned.insert(term);
        linked += html.mid(done, match.capturedStart() - done);
        linked += "<a href=\"" + termScheme + term->name() + "\">" + match.captured() + "</a>";
        done = match.capturedEnd();
    }
    return linked + html.mid(done);
}

const Term* termOfLink(const QString& link) {
    const auto found = std::ranges::find(glossary(), link, [](const Term& term) { return termScheme + term.name(); });
    return found == glossary().end() ? nullptr : &*found;
}

} // namespace amoeboscope
