#include "ui/drawing/document/snapshot.h"

#include "core/formats/count_of.h"
#include "core/grid/topology.h"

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

QString describe(const DrawingSnapshot& snapshot) {
    return QStringList{countOf(snapshot.structure->size(), "amoebot"), countOf(snapshot.holes, "hole"),
                       countOf(snapshot.parts, "part")}
        .join("  ·  ");
}

} // namespace amoeboscope
