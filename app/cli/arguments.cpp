#include "app/cli/arguments.h"

#include "core/formats/file_names.h"

namespace amoeboscope::cli {

UsageError misfit(const QString& what, const QString& expected, const QString& given) {
    return UsageError(QString(R"(%1 must be %2, not "%3".)").arg(what, expected, given));
}

Arguments::Arguments(const QCommandLineParser& parser, const Options& options) : m_parser(parser) {
    for (const QCommandLineOption& option : options)
        if (QStringList{"FILE", "OUT", "DIRECTORY", "TRACE.jsonl"}.contains(option.valueName()))
            m_pathOptions << option.names();
}

QString Arguments::operand(int index) const {
    return diskPath(m_parser.positionalArguments().at(index));
}

QString Arguments::text(const QString& option) const {
    const QString value = m_parser.value(option);
    if (m_pathOptions.contains(option))
        return diskPath(value);
    return hasRawBytes(value) ? QString::fromStdString(nativePath(value).string()) : value;
}

int Arguments::integer(const QString& option, int least, int most) const {
    bool valid = false;
    const int value = text(option).toInt(&valid);
    if (!valid || value < least || value > most)
        throw misfit("--" + option, QString("a whole number from %1 to %2").arg(least).arg(most), text(option));
    return value;
}

double Arguments::real(const QString& option, double least, double most) const {
    bool valid = false;
    const double value = text(option).toDouble(&valid);
    if (valid && value >= least && value <= most)
        return value;
    throw misfit("--" + option, QString("a number from %1 to %2").arg(least).arg(most), text(option));
}

std::uint64_t Arguments::seed() const {
    bool valid = false;
    const std::uint64_t value = text("seed").toULongLong(&valid);
    if (!valid)
        throw misfit("--seed", "a whole number from 0 to 2^64 - 1", text("seed"));
    return value;
}

Cell Arguments::cell(const QString& option) const {
    bool validX = false;
    bool validY = false;
    const Cell cell{text(option).section(',', 0, 0).toInt(&validX), text(option).section(',', 1).toInt(&validY)};
    if (!validX || !validY)
        throw misfit("--" + option, "two whole numbers, X,Y", text(option));
    return cell;
}

int Arguments::choice(const QString& option, const QStringList& names) const {
    return placeAmong(names, text(option), "--" + option);
}

void Arguments::refuse(const QStringList& options, const QString& reason) const {
    for (const QString& option : options)
        if (has(option))
            throw UsageError(QString("--%1 %2.").arg(option, reason));
}

int placeAmong(const QStringList& names, const QString& word, const QString& what) {
    for (int place = 0; place < names.size(); ++place)
        if (names[place].compare(word, Qt::CaseInsensitive) == 0)
            return place;
    throw misfit(what, "one of " + names.join(", "), word);
}

QCommandLineOption seedOption() {
    return {"seed", "The seed of all random choices (default 1).", "N", "1"};
}

} // namespace amoeboscope::cli
