#include "ui/playback/words.h"

#include "core/support/wording.h"

namespace amoeboscope {

QString howMany(qint64 count, const char* noun) {
    return fromCore(countedAs(static_cast<int>(count), noun, std::string(noun) + 's'));
}

QString cellName(Cell cell) {
    return fromCore(coordinatesOf(cell)).replace(' ', QChar::Nbsp);
}

} // namespace amoeboscope
