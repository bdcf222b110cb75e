#pragma once

#include <amoeboscope/cell.h>

#include <QCommandLineParser>

#include <functional>
#include <stdexcept>

namespace amoeboscope::cli {

using Options = QList<QCommandLineOption>;

/// The command line asks for something that cannot be done.
struct UsageError : std::runtime_error {
    explicit UsageError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// One command's words, read as typed values. A value that does not fit throws a UsageError that names its option.
class Arguments {
public:
    Arguments(const QCommandLineParser& parser, const Options& options);

    QString operand(int index) const;
    bool has(const QString& option) const { return m_parser.optionNames().contains(option); }
    /// The option's default value if it was not given.
    QString text(const QString& option) const;

    /// All values of an option that may be given several times.
    QStringList texts(const QString& option) const { return m_parser.values(option); }

    int integer(const QString& option, int least, int most) const;
    double real(const QString& option, double least, double most) const;
    std::uint64_t seed() const;
    /// Written as X,Y.
    Cell cell(const QString& option) const;
    /// The place of the option's value among `names`.
    int choice(const QString& option, const QStringList& names) const;

    /// Throws if one of the options was given. `reason` ends the message, such as "needs --engine circuits".
    void refuse(const QStringList& options, const QString& reason) const;

private:
    const QCommandLineParser& m_parser;
    /// The options whose values name files or folders.
    QStringList m_pathOptions;
};

/// The index of `word` in `names`, ignoring case. `what` names the word in the UsageError.
int placeAmong(const QStringList& names, const QString& word, const QString& what);

/// The names of some items, which `name` gives as string views.
template <class Name = std::identity>
QStringList namesOf(const auto& items, Name name = {}) {
    QStringList names;
    for (const auto& item : items)
        names << QString::fromUtf8(std::invoke(name, item));
    return names;
}

/// Such as: --seed must be a whole number, not "x".
UsageError misfit(const QString& what, const QString& expected, const QString& given);

QCommandLineOption seedOption();

} // namespace amoeboscope::cli
