#pragma once

#include "core/support/wording.h"

#include <QString>

namespace amoeboscope {

/// Such as "1 amoebot" or "4,000,000 amoebots", whatever the locale.
inline QString countOf(qint64 count, const std::string& noun) {
    return QString::fromStdString(countedAs(static_cast<int>(count), noun, noun + 's'));
}

} // namespace amoeboscope
