#include "ui/viewer/running/words.h"

#include "core/support/wording.h"

namespace amoeboscope {

QString cellName(Cell cell) {
    return QString::fromUtf8(coordinatesOf(cell)).replace(' ', QChar::Nbsp);
}

} // namespace amoeboscope
