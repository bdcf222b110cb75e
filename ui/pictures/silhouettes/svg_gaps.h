#pragma once

#include <QStringList>

namespace amoeboscope {

/// Notices that name the features of an SVG that Qt does not draw. Qt supports little more than SVG Tiny 1.2, and
/// silently ignores the rest.
QStringList svgGaps(const QByteArray& svg);

} // namespace amoeboscope
