#pragma once

#include <QStringList>

#include <vector>

namespace amoeboscope {

/// One row of the manual's glossary.
struct Term {
    /// The first is the term's name, and the rest are other words for it.
    QStringList words;
    QString meaning;

    const QString& name() const { return words.front(); }
};

const std::vector<Term>& glossary();

/// Ends a paragraph of the guided tour. Slides, which have no links, leave it out.
inline constexpr const char* pointingHint = " Point at an underlined word to see what it means.";

/// Makes a link of the first mention of each term in some rich text. Headings and existing links stay as they are.
QString withGlossaryLinks(const QString& html);
/// Null for a link that withGlossaryLinks() did not make.
const Term* termOfLink(const QString& link);

} // namespace amoeboscope
