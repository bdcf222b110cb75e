#include "ui/pictures/figures/figure.h"

#include "core/formats/count_of.h"
#include "core/programs/decomposition/captions.h"

namespace amoeboscope {

QString roundCaption(const Frame& frame) {
    const RoundInfo& info = frame.info();
    if (info.step == nullptr)
        return "The start.";
    return QString("Round %1 · %2 · %3\n%4")
        .arg(QString::number(frame.round()), QString::fromUtf8(info.step->phase->title),
             QString::fromUtf8(info.step->title), QString::fromUtf8(info.sentence));
}

FigurePanel mergedPanel(Scene scene, bool inSheet) {
    const int count = scene.regions->regions.count();
    const QString before = countOf(scene.regions->unmerged->regions.count(), "region");
    return {std::move(scene),
            inSheet ? QString("Merged centrally: %1").arg(count)
                    : QString("The amoebots' %1, merged into %2 by a central computation").arg(before).arg(count)};
}

std::vector<FigurePanel> phasePanels(const std::shared_ptr<const Structure>& structure, const std::vector<Cuts>& phases,
                                     const Job& job) {
    namespace steps = decomposition::steps;
    constexpr std::array infos{steps::simple, steps::tunnels, steps::convex};
    Scene scene;
    scene.structure = structure;
    scene.overlays = {};
    std::vector<FigurePanel> panels{{scene, "Structure"}};
    for (const auto& view : phaseViews(*structure, phases, job)) {
        scene.regions = view;
        const QString title = QString::fromUtf8(infos.at(panels.size() - 1).title);
        panels.push_back({scene, QString("%1: %2").arg(title).arg(view->regions.count())});
    }
    return panels;
}

} // namespace amoeboscope
