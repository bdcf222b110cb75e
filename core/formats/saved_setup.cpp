#include "core/formats/saved_setup.h"

#include "core/formats/count_of.h"
#include "core/formats/fields.h"
#include "core/formats/listing.h"
#include "core/formats/result_file.h"
#include "core/formats/text_output.h"
#include "core/programs/catalogue.h"
#include "core/programs/loss_outcome.h"

#include <QRegularExpression>

#include <algorithm>

namespace amoeboscope {
namespace {

/// Version 1.0.0 takes what follows the last colon of the comment above the first row for a header, if that names the
/// columns x and y, or q and r. So every line has a colon, and no value may hold those words.
constexpr std::string_view setupMarker = "amoeboscope-setup";
constexpr int mostSetupNotices = 3;

/// Empty if one of them is no number.
std::vector<double> numbersInSetup(const QString& text) {
    static const QRegularExpression between("[,; \t]+");
    std::vector<double> numbers;
    for (const QString& word : text.split(between, Qt::SkipEmptyParts)) {
        const std::optional<double> number = fields::number(word.toStdString());
        if (!number)
            return {};
        numbers.push_back(*number);
    }
    return numbers;
}

/// Empty unless the text is pairs of coordinates throughout.
std::vector<Cell> cellsInSetup(const QString& text) {
    const std::vector<double> numbers = numbersInSetup(text);
    std::vector<Cell> cells;
    if (numbers.size() % 2 == 0 && std::ranges::all_of(numbers, isCoordinate))
        for (std::size_t index = 0; index < numbers.size(); index += 2)
            cells.push_back({static_cast<int>(numbers[index]), static_cast<int>(numbers[index + 1])});
    return cells;
}

QString cellInSetup(Cell cell) {
    return QString("%1,%2").arg(cell.x).arg(cell.y);
}

template <class Enum>
bool readSetupName(const QString& text, const auto& names, Enum& value) {
    const auto found =
        std::ranges::find_if(names, [&](std::string_view name) { return fields::isAnyOf(text.toStdString(), {name}); });
    if (found != names.end())
        value = static_cast<Enum>(found - names.begin());
    return found != names.end();
}

QStringList setupValueIf(bool wanted, std::string_view value) {
    return wanted ? QStringList{QString::fromUtf8(value)} : QStringList();
}

QString oneOf(const auto& names) {
    QStringList words;
    for (const std::string_view name : names)
        words << QString::fromUtf8(name);
    return "one of " + words.join(", ");
}

struct SetupKey {
    std::string_view name;
    /// What a value must be, for a message.
    QString expected;
    /// False, and changes nothing, if the text is no value of this key.
    bool (*read)(const QString& text, RunSetup&);
    /// One value per line.
    QStringList (*values)(const RunSetup&);
    /// Whether further lines add to the first.
    bool repeats = false;
};

const std::array setupKeys{
    SetupKey{"algorithm", "the id of an algorithm",
             [](const QString& text, RunSetup& setup) {
                 const AlgorithmRef found = findAlgorithm(text.toLower().toStdString());
                 if (found != nullptr)
                     setup.algorithm = found;
                 return found != nullptr;
             },
             [](const RunSetup& setup) { return setupValueIf(true, setup.algorithm->id); }},
    SetupKey{"seed", "a whole number from 0 to 2^64 - 1",
             [](const QString& text, RunSetup& setup) {
                 bool valid = false;
                 const std::uint64_t seed = text.toULongLong(&valid);
                 setup.seed = valid ? seed : setup.seed;
                 return valid;
             },
             [](const RunSetup& setup) { return QStringList{QString::number(setup.seed)}; }},
    SetupKey{"until", oneOf(phaseIds),
             [](const QString& text, RunSetup& setup) { return readSetupName(text, phaseIds, setup.parameters.until); },
             [](const RunSetup& setup) {
                 const Phase until = setup.parameters.until;
                 return setupValueIf(setup.algorithm->decomposes && until != Phase::Convex,
                                     phaseIds[static_cast<std::size_t>(until)]);
             }},
    SetupKey{"direction", oneOf(headingNames),
             [](const QString& text, RunSetup& setup) {
                 return readSetupName(text, headingNames, setup.parameters.heading);
             },
             [](const RunSetup& setup) {
                 return setupValueIf(setup.algorithm->takesHeading,
                                     headingNames[static_cast<std::size_t>(setup.parameters.heading)]);
             }},
    SetupKey{"reference", "two whole numbers, X,Y",
             [](const QString& text, RunSetup& setup) {
                 const std::vector<Cell> cells = cellsInSetup(text);
                 if (cells.size() == 1)
                     setup.reference = cells.front();
                 return cells.size() == 1;
             },
             [](const RunSetup& setup) {
                 return setup.reference && !setup.algorithm->referenceName.empty()
                            ? QStringList{cellInSetup(*setup.reference)}
                            : QStringList();
             }},
    SetupKey{"selection", "pairs of whole numbers",
             [](const QString& text, RunSetup& setup) {
                 const std::vector<Cell> cells = cellsInSetup(text);
                 if (cells.size() + setup.selection.size() > std::size_t{amoebotLimit})
                     return false;
                 setup.selection.insert(setup.selection.end(), cells.begin(), cells.end());
                 return !cells.empty();
             },
             // writeSetup() writes the selection itself, since it may be large.
             [](const RunSetup&) { return QStringList(); }, true},
    SetupKey{"beep-loss", "a number from 0 to 1, such as 0.001",
             [](const QString& text, RunSetup& setup) {
                 const std::optional<double> rate = parseRate(text.toStdString());
                 setup.losses.rate = rate.value_or(setup.losses.rate);
                 return rate.has_value();
             },
             [](const RunSetup& setup) { return setupValueIf(setup.losses.rate > 0, rateInWords(setup.losses.rate)); }},
    SetupKey{"mute", "a round from 1 on and an axial cell, ROUND:X,Y",
             [](const QString& text, RunSetup& setup) {
                 const std::optional<SavedMute> mute = SavedMute::parsed(text);
                 if (mute)
                     setup.losses.mutes.insert(*mute);
                 return mute.has_value();
             },
             [](const RunSetup& setup) {
                 QStringList values;
                 for (const SavedMute mute : setup.losses.mutes)
                     values << mute.text();
                 return values;
             },
             true},
    SetupKey{
        "round", "a whole number from 0 on",
        [](const QString& text, RunSetup& setup) {
            bool valid = false;
            const int round = text.toInt(&valid);
            if (valid && round >= 0)
                setup.round = round;
            return valid && round >= 0;
        },
        [](const RunSetup& setup) { return setup.round ? QStringList{QString::number(*setup.round)} : QStringList(); }},
    SetupKey{"merge", "yes or no",
             [](const QString& text, RunSetup& setup) {
                 return readSetupName(text, std::array<std::string_view, 2>{"no", "yes"}, setup.merged);
             },
             [](const RunSetup& setup) {
                 return setupValueIf(setup.merged && setup.algorithm->result == Algorithm::Result::Regions, "yes");
             }},
    SetupKey{"view", "X,Y,SPACING,WIDTH,HEIGHT",
             [](const QString& text, RunSetup& setup) { return !!(setup.view = SavedView::parsed(text)); },
             [](const RunSetup& setup) { return setup.view ? QStringList{setup.view->text()} : QStringList(); }},
};

} // namespace

std::optional<SavedView> SavedView::parsed(const QString& text) {
    const std::vector<double> numbers = numbersInSetup(text);
    const auto isPlace = [](double number) { return std::abs(number) <= 4.0 * coordinateLimit; };
    const auto isSide = [](double number) { return number == std::floor(number) && number >= 1 && number <= 1e6; };
    if (numbers.size() != 5 || !isPlace(numbers[0]) || !isPlace(numbers[1]) || numbers[2] <= 0 || !isSide(numbers[3]) ||
        !isSide(numbers[4]))
        return std::nullopt;
    return SavedView{numbers[0], numbers[1], numbers[2], static_cast<int>(numbers[3]), static_cast<int>(numbers[4])};
}

QString SavedView::text() const {
    // Adding zero turns -0 into 0.
    const auto place = [](double number) { return QString::number(std::round(number * 1e4) / 1e4 + 0.0, 'g', 14); };
    return QString("%1,%2,%3,%4,%5").arg(place(x), place(y), QString::number(spacing, 'g', 6)).arg(width).arg(height);
}

QList<SetupEntry> entriesOf(const RunSetup& setup) {
    QList<SetupEntry> entries;
    for (const SetupKey& key : setupKeys)
        for (const QString& value : key.values(setup))
            entries.push_back({QString::fromUtf8(key.name), value});
    return entries;
}

std::optional<QString> setEntry(RunSetup& setup, const SetupEntry& entry) {
    for (const SetupKey& key : setupKeys)
        if (key.name == entry.key.toStdString())
            return key.read(entry.value, setup) ? std::nullopt : std::optional(key.expected);
    throw std::logic_error("A setup has no key " + entry.key.toStdString());
}

QStringList runKeys() {
    QStringList keys;
    for (const SetupKey& key : setupKeys)
        if (!fields::isAnyOf(key.name, {"algorithm", "round", "merge", "view"}))
            keys << QString::fromUtf8(key.name);
    return keys;
}

void writeSetup(QIODevice& device, const RunSetup& setup) {
    constexpr std::size_t cellsPerLine = 10;
    TextOutput out(device);
    for (const SetupEntry& entry : entriesOf(setup))
        out << "# " << setupMarker << " " << entry.key.toStdString() << ": " << entry.value.toStdString() << "\n";
    const std::size_t selected = setup.algorithm->selectionName.empty() ? 0 : setup.selection.size();
    for (std::size_t first = 0; first < selected; first += cellsPerLine) {
        out << "# " << setupMarker << " selection:";
        for (std::size_t index = first; index < std::min(selected, first + cellsPerLine); ++index)
            out << " " << setup.selection[index].x << "," << setup.selection[index].y;
        out << "\n";
    }
    out.flush();
}

RunInput runInputOf(const RunSetup& setup, std::shared_ptr<const Structure> structure) {
    RunInput input{std::move(structure), setup.seed, setup.parameters};
    if (!setup.algorithm->selectionName.empty()) {
        // Both lists ascend, and a search per amoebot would stall the window on a large selection.
        auto selected = setup.selection.begin();
        for (int amoebot = 0; amoebot < input.structure->size() && selected != setup.selection.end(); ++amoebot) {
            if (input.structure->cell(amoebot) == *selected) {
                input.selection.push_back(amoebot);
                ++selected;
            }
        }
    }
    if (setup.reference && !setup.algorithm->referenceName.empty())
        input.reference = input.structure->find(*setup.reference);
    input.losses = setup.losses.on(*input.structure);
    return input;
}

QStringList dropStrayPicks(RunSetup& setup, const Structure& structure) {
    const auto isStray = [&](Cell cell) { return structure.find(cell) == Structure::none; };
    auto strays = static_cast<qint64>(std::erase_if(setup.selection, isStray));
    if (setup.reference && isStray(*setup.reference)) {
        setup.reference.reset();
        ++strays;
    }
    const auto mutes =
        static_cast<qint64>(std::erase_if(setup.losses.mutes, [&](SavedMute mute) { return isStray(mute.cell); }));
    QStringList notices;
    for (const auto& [count, what] : {std::pair{strays, "pick"}, {mutes, "mute"}})
        if (count > 0)
            notices << QString("Left out %1 of the saved setup: no amoebot is there.").arg(countOf(count, what));
    return notices;
}

bool SetupReader::read(std::string_view comment, qint64 line) {
    comment = fields::trimmed(comment);
    if (!fields::isAnyOf(comment.substr(0, setupMarker.size()), {setupMarker}))
        return false;
    if (!m_setup)
        m_setup.emplace();
    comment.remove_prefix(setupMarker.size());
    comment = comment.substr(0, comment.find('#'));
    // A spreadsheet pads each row with separators.
    comment = fields::trimmed(comment.substr(0, comment.find_last_not_of(" \t,;") + 1));

    const std::size_t colon = comment.find(':');
    const std::string_view name = fields::trimmed(comment.substr(0, colon));
    const auto key =
        std::ranges::find_if(setupKeys, [&](const SetupKey& known) { return fields::isAnyOf(name, {known.name}); });
    if (colon == std::string_view::npos) {
        leaveOut(line, "expected a name, a colon and a value, found " + excerpt(comment));
    } else if (key == setupKeys.end()) {
        leaveOut(line, "this version does not know " + excerpt(name));
    } else if (const QString known = QString::fromUtf8(key->name); m_seenKeys.contains(known)) {
        leaveOut(line, QString(R"("%1" was given before)").arg(known));
    } else if (const std::string_view value = fields::unquoted(comment.substr(colon + 1));
               !key->read(QString::fromUtf8(value), *m_setup)) {
        leaveOut(line, QString(R"(%1 is no value of "%2")").arg(excerpt(value), known));
        m_algorithmLost |= known == "algorithm";
    } else if (!key->repeats) {
        m_seenKeys << known;
    }
    return true;
}

void SetupReader::leaveOut(qint64 line, const QString& cause) {
    if (++m_faults <= mostSetupNotices)
        m_notices << QString("Left out line %1 of the saved setup: %2.").arg(QString::number(line), cause);
}

QStringList SetupReader::notices() const {
    QStringList notices = m_notices;
    if (m_faults > mostSetupNotices)
        notices << QString("Left out %1 of it.").arg(countOf(m_faults - mostSetupNotices, "more line"));
    return notices;
}

std::optional<RunSetup> SetupReader::takeSetup() {
    if (!m_setup)
        return std::nullopt;
    // The saved algorithm is unknown, and its picks and round would mean something else in another.
    if (m_algorithmLost && !m_seenKeys.contains("algorithm"))
        return RunSetup{.seed = m_setup->seed, .view = m_setup->view};
    std::vector<Cell>& selection = m_setup->selection;
    std::ranges::sort(selection);
    selection.erase(std::unique(selection.begin(), selection.end()), selection.end());
    return std::move(m_setup);
}

} // namespace amoeboscope
