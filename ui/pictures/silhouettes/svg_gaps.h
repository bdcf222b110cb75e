#pragma once

#include <QStringList>

namespace amoeboscope {

/// Notices that name what an SVG uses and Qt does not draw. Qt knows little more than SVG Tiny 1.2, and passes over
/// the rest without a word.
QStringList svgGaps(const QByteArray& svg);

} // namespace amoeboscope
