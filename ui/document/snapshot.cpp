#include "ui/document/snapshot.h"

#include "core/grid/topology.h"

#include <QLocale>
#include <QStringList>

namespace amoeboscope {

DrawingSnapshot takeSnapshot(Structure structure) {
    DrawingSnapshot snapshot;
    if (structure.empty())
        return snapshot;
    const Parts parts = findParts(structure);
    snapshot.parts = parts.count();
    snapshot.holes = countHoles(structure, parts.count());
    snapshot.largest = parts.sizes.front();
    if (parts.count() > 1) {
        std::vector<bool> stray(structure.size());
        for (int amoebot = 0; amoebot < structure.size(); ++amoebot)
            stray[amoebot] = parts.partOf[amoebot] != 0;
        snapshot.stray = std::make_shared<const std::vector<bool>>(std::move(stray));
    }
    snapshot.structure = std::make_shared<const Structure>(std::move(structure));
    return snapshot;
}

QString counted(int count, const QString& one, const QString& many) {
    return QLocale().toString(count) + u' ' + (count == 1 ? one : many);
}

QString describe(const DrawingSnapshot& snapshot) {
    return QStringList{counted(snapshot.structure->size(), "amoebot", "amoebots"),
                       counted(snapshot.holes, "hole", "holes"), counted(snapshot.parts, "part", "parts")}
        .join("  ·  ");
}

} // namespace amoeboscope
