#pragma once

#include "core/formats/listing.h"

#include <optional>
#include <span>

namespace amoeboscope {

/// Reads a picture in text: 0 and 1, or . and #, with or without separators. Such a file has no signature, so it is
/// given the lines of every list until they cannot be a grid.
class CharacterGrid {
public:
    static constexpr qint64 placeLimit = 64'000'000;
    static constexpr std::size_t rowLimit = 100'000;

    /// `expected` means that the user has named a layout. Ambiguous input is then read as a grid.
    CharacterGrid(const TextInput& input, bool expected) : m_input(input), m_expected(expected) {}

    void readLine(std::string_view line);
    bool stillPossible() const { return m_possible; }
    /// Whether the latest line was a row of . and #.
    bool hasSigns() const;
    /// Throws FileError if the lines began as a grid but one of them is not a valid row.
    void refuseIfBroken() const;
    /// Throws FileError if the lines began as a grid but exceeded a size limit.
    void refuseIfTooLarge() const;
    /// The columns and rows of the amoebots, or nothing if the lines were not a grid. `listed` is the result of reading
    /// the same lines as a coordinate list. Throws FileError for a damaged grid.
    std::optional<Listing> takeListing(std::span<const Cell> listed);

private:
    struct Row {
        qint64 line = 0;
        /// One character for each place in the row.
        QString marks = {};
        bool separated = false;
        std::size_t indent = 0;
        /// The whole line without its padding, if it may be a title or a comment.
        QString text = {};

        bool fits(const Row& other) const { return separated == other.separated && marks.size() == other.marks.size(); }
    };

    Row rowOf(std::string_view line) const;
    void keep(Row row, std::vector<Row>& among);
    void takeBackRows(QStringView alphabet);
    void checkSkipped(const Row& skipped, QStringView alphabet) const;
    bool outweighs(std::span<const Cell> listed, QStringView alphabet) const;
    [[noreturn]] void failForBlanks(qint64 line, QStringView alphabet) const;
    void noteBroken(std::string_view line);
    [[noreturn]] void failAsBroken() const;
    qint64 count(QStringView marks) const;
    bool isPlausible(QStringView alphabet) const;
    void checkShape(QStringView alphabet) const;
    Listing listingOf(QStringView alphabet) const;

    const TextInput& m_input;
    bool m_expected;
    bool m_possible = true;
    std::vector<Row> m_rows;
    qint64 m_places = 0;
    /// Titles and comments. Only the whole grid shows whether one of them is a row.
    std::vector<Row> m_skipped;
    /// The line that exceeded a limit, or 0.
    qint64 m_excessLine = 0;
    int m_titles = 0;
    bool m_sawNumbers = false;
    /// The first invalid line that is among the rows or looks like one. 0 if there is no such line.
    qint64 m_brokenLine = 0;
    QString m_brokenText;
    /// Whether a row has begun with something other than #, after which no title can follow.
    bool m_begun = false;
};

} // namespace amoeboscope
