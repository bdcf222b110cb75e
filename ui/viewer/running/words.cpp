#include "ui/viewer/running/words.h"

#include "core/support/wording.h"

namespace amoeboscope {

QString cellName(Cell cell) {
    return fromCore(coordinatesOf(cell)).replace(' ', QChar::Nbsp);
}

} // namespace amoeboscope
