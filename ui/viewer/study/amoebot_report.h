#pragma once

#include "ui/viewer/running/moment.h"

#include <QString>

namespace amoeboscope {

struct ReportRow {
    QString group;
    QString name;
    QString value;
    /// The value a round ago, if it was another.
    std::optional<QString> was = {};
    /// A field of memory that no subroutine uses now.
    bool idle = false;
    /// Of a field of memory: its place in the layout, and its value in the undisturbed run if that is another.
    std::optional<int> field = {};
    std::optional<QString> undisturbed = {};
};

/// All about one amoebot in a round: its beeps and wiring, its copies, and its memory.
std::vector<ReportRow> reportOnAmoebot(const RealRound& round, int amoebot);

/// The pins that lie in another partition set than a round ago.
Pins rewiredPins(const RealRound& round, int amoebot);

/// Such as "E 0,1; W 7; global".
QString pinNames(Pins pins);

} // namespace amoeboscope
