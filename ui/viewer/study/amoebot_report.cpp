#include "ui/viewer/study/amoebot_report.h"

#include "core/formats/count_of.h"
#include "ui/pictures/scene/geometry.h"
#include "ui/pictures/scene/reading_words.h"

#include <QStringList>

#include <algorithm>

namespace amoeboscope {
namespace {

QString listOrNone(const QStringList& items, const char* separator) {
    return items.isEmpty() ? QString("none") : items.join(separator);
}

std::vector<ReportRow> rowsOfFrame(const Frame& frame, int amoebot) {
    QStringList sets;
    for (const Pins set : frame.partitionSets(amoebot))
        sets << '{' + pinNames(set) + '}';
    QStringList marks;
    for (const int mark : frame.marks(amoebot) & frame.shownMarks())
        marks << QString::fromUtf8(frame.describe(static_cast<Mark>(mark)).name);
    QStringList cuts;
    for (const Direction ray : frame.rays(amoebot, RayMark::Cut))
        cuts << QString::fromUtf8(directionNames[ray]);

    QString sent = pinNames(frame.sent(amoebot));
    if (frame.lost(amoebot).any())
        sent += QString("\n(lost on %1)").arg(pinNames(frame.lost(amoebot)));

    const QString group = "This round";
    std::vector<ReportRow> rows{
        {group, "Sent on", sent},
        {group, "Heard on", pinNames(frame.heard(amoebot))},
        {group, "Partition sets", listOrNone(sets, "\n")},
        {group, "Coin bits", QString::number(frame.coins(amoebot), 2)},
        {group, "Marks", listOrNone(marks, ", ")},
        {group, "Cut rays", listOrNone(cuts, ", ")},
    };
    int place = 0;
    for (const FieldValue& field : frame.fields(amoebot)) {
        rows.push_back({QString("Memory: %1").arg(QString::fromUtf8(field.part)), QString::fromUtf8(field.name),
                        QString::fromUtf8(field.value), std::nullopt, !field.set, place++});
    }
    return rows;
}

QString sectorsName(Sectors sectors) {
    if (sectors == Sectors::all())
        return QString("all sectors");
    QStringList numbers;
    for (const int sector : sectors)
        numbers << QString::number(sector);
    return (numbers.size() == 1 ? QString("sector %1") : QString("sectors %1")).arg(numbers.join(", "));
}

void addCopyRows(std::vector<ReportRow>& rows, const RegionView& view, int amoebot) {
    forEachRun(Sectors::all(), view.cuts[amoebot], [&](Sectors copy) {
        const int region = view.regions.ofSector[amoebot][copy.first()];
        const QString size = countOf(std::ssize(view.regions.amoebots[region]), "amoebot");
        rows.push_back({"Copies", sectorsName(copy), QString("region %1, of %2").arg(region).arg(size)});
    });
}

void addReadingRows(std::vector<ReportRow>& rows, const RealRound& round, int amoebot) {
    if (round.frame.info().bitsRead <= 0)
        return;
    for (const PascReading& reading :
         std::ranges::equal_range(*round.scene.readings, amoebot, {}, &PascReading::amoebot)) {
        const auto [bits, value] = readingInWords(reading, round.frame.info());
        rows.push_back({"Read in PASC (not its memory)", sectorsName(reading.sectors),
                        QString::fromUtf8(bits) + " = " + QString::fromUtf8(value)});
    }
}

} // namespace

QString pinNames(Pins pins) {
    QStringList edges;
    for (const Direction direction : Rays::all()) {
        QStringList numbers;
        for (const Pin pin : pins - globalPins) {
            if (directionOf(pin) == direction)
                numbers << QString::number(pin % pinsPerEdge);
        }
        if (!numbers.isEmpty())
            edges << QString::fromUtf8(directionNames[direction]) + QChar::Nbsp + numbers.join(',');
    }
    if (pins.meets(globalPins))
        edges << "global";
    return listOrNone(edges, "; ");
}

std::vector<ReportRow> reportOnAmoebot(const RealRound& round, int amoebot) {
    std::vector<ReportRow> rows = rowsOfFrame(round.frame, amoebot);
    if (round.before) {
        const std::vector<ReportRow> before = rowsOfFrame(*round.before, amoebot);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            if (rows[row].value != before[row].value)
                rows[row].was = before[row].value;
        }
    }
    if (round.scene.damage) {
        const std::vector<FieldValue> undisturbed = round.scene.damage->undisturbed.fields(amoebot);
        for (ReportRow& row : rows) {
            if (row.field && row.value != QString::fromUtf8(undisturbed[*row.field].value))
                row.undisturbed = QString::fromUtf8(undisturbed[*row.field].value);
        }
    }
    std::vector<ReportRow> outside;
    if (round.scene.regions)
        addCopyRows(outside, *round.scene.regions, amoebot);
    if (round.scene.readings)
        addReadingRows(outside, round, amoebot);
    const auto memory = std::ranges::find_if(rows, [&](const ReportRow& row) { return row.group != rows[0].group; });
    rows.insert(memory, outside.begin(), outside.end());
    return rows;
}

Pins rewiredPins(const RealRound& round, int amoebot) {
    Pins rewired;
    if (!round.before)
        return rewired;
    const auto addMissing = [&](std::span<const Pins> sets, std::span<const Pins> others) {
        for (const Pins set : sets) {
            if (std::ranges::find(others, set) == others.end())
                rewired |= set;
        }
    };
    addMissing(round.frame.partitionSets(amoebot), round.before->partitionSets(amoebot));
    addMissing(round.before->partitionSets(amoebot), round.frame.partitionSets(amoebot));
    return rewired;
}

} // namespace amoeboscope
