#include "ui/export/figure.h"

namespace amoeboscope {

QString roundCaption(const Frame& frame) {
    const RoundInfo& info = frame.info();
    if (info.step == nullptr)
        return "The start.";
    const auto text = [](std::string_view view) { return QString::fromUtf8(QByteArrayView(view)); };
    return QString("Round %1 · %2 · %3\n%4")
        .arg(QString::number(frame.round()), text(info.step->phase->title), text(info.step->title),
             text(info.sentence));
}

std::vector<FigurePanel> phasePanels(const std::shared_ptr<const Structure>& structure,
                                     const std::vector<Cuts>& phases) {
    constexpr std::array names{"Simple regions", "Tunnel regions", "Convex regions"};
    Scene scene;
    scene.structure = structure;
    scene.overlays = {};
    std::vector<FigurePanel> panels{{scene, "Structure"}};
    for (std::size_t phase = 0; phase < std::min(phases.size(), names.size()); ++phase) {
        scene.regions = makeRegionView(*structure, phases[phase], scene.regions.get());
        panels.push_back({scene, QString("%1: %2").arg(names[phase]).arg(scene.regions->regions.count())});
    }
    return panels;
}

} // namespace amoeboscope
