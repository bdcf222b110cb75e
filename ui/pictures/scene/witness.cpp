#include "ui/pictures/scene/witness.h"

#include "core/verifier/verifier.h"
#include "ui/pictures/scene/viewport.h"

#include <QRegularExpression>

namespace amoeboscope {
namespace {

/// An escaping path, or the loop around a hole. Null if the regions have neither.
std::shared_ptr<const PathView> faultOfRegions(const Frame& last, Phase until) {
    const std::optional<Fault> fault = verifyRegions(last.structure(), last.regions()->amoebots, until, {});
    if (!fault || (fault->kind != Fault::Kind::Hole && fault->kind != Fault::Kind::EscapingPath))
        return nullptr;
    std::vector<int> way = fault->amoebots;
    PathView path{way.front(), way.back(), {}, true};
    if (fault->kind == Fault::Kind::Hole) {
        path.from = path.to = Structure::none;
        way.push_back(way.front());
    }
    for (std::size_t next = 1; next < way.size(); ++next)
        path.edges.emplace_back(way[next - 1], way[next]);
    return std::make_shared<const PathView>(std::move(path));
}

} // namespace

void showWitness(Scene& scene, const Recording& recording) {
    const std::optional<LossOutcome> lossOutcome = recording.lossOutcome();
    if (!lossOutcome || lossOutcome->kind != LossOutcome::Kind::Invalid ||
        scene.frame->round() != recording.lastRound())
        return;
    scene.callouts.clear();
    scene.paths =
        recording.algorithm().decomposes ? faultOfRegions(*scene.frame, recording.input().parameters.until) : nullptr;
    // Other faults come only as a sentence, so the amoebot's coordinates are parsed from that.
    static const QRegularExpression coordinates(R"(\((-?\d+), (-?\d+)\))");
    const QRegularExpressionMatch named = coordinates.match(QString::fromStdString(lossOutcome->reason));
    if (!scene.paths && named.hasMatch())
        scene.callouts = {{planePoint({named.captured(1).toInt(), named.captured(2).toInt()}), "The fault"}};
}

} // namespace amoeboscope
