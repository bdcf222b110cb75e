#include "core/generators/generators.h"
#include "core/programs/catalogue.h"
#include "tests/benchmarks/benchmark.h"
#include "ui/pictures/painting/scene_renderer.h"
#include "ui/pictures/scene/round_scenes.h"

#include <QPainter>

#include <cstdio>
#include <set>

namespace amoeboscope::benchmarks {
namespace {

/// Frames of 1600 x 1000 at one zoom, drawn as the canvas draws them, with the time of each.
class FrameSeries {
public:
    FrameSeries(const Structure& structure, double spacing) : m_viewport{.size = {1600, 1000}} {
        m_viewport.fit(planeBounds(structure.cells()));
        if (spacing > 0)
            m_viewport = {m_viewport.size, planePoint(structure.cell(structure.size() / 2)), spacing};
    }

    enum Activity { Playing, Panning, Painting };

    void draw(Activity activity, const Scene& scene, QImage& window) {
        if (activity == Panning)
            m_viewport.pan(QPointF(7, 3) * (m_times[Panning].size() % 2 == 0 ? 1 : -1));
        m_times[activity].push_back(secondsOf([&] {
            QPainter painter(&window);
            m_renderer.paint(painter, scene, m_viewport, Theme::light());
        }));
    }

    void print() {
        std::printf("%10.1f", m_viewport.spacing);
        for (std::vector<double>& times : m_times) {
            std::ranges::sort(times);
            std::printf(" %9.1f %6.1f", 1e3 * times[times.size() / 2], 1e3 * times.back());
        }
        std::printf("\n");
    }

private:
    Viewport m_viewport;
    SceneRenderer m_renderer;
    std::array<std::vector<double>, 3> m_times;
};

void frameTimesOn(const std::shared_ptr<const Structure>& structure) {
    const auto recording = std::make_shared<Recording>(*builtInAlgorithms().front(), RunInput{structure});
    recording->record();
    RoundScenes scenes(recording);
    QImage window(1600, 1000, QImage::Format_RGB32);
    window.fill(0);
    std::vector<std::unique_ptr<FrameSeries>> zooms;
    for (const double spacing : {0, 4, 6, 9, 14, 22, 40, 100, 300})
        zooms.push_back(std::make_unique<FrameSeries>(*structure, spacing));

    // The first, middle and last round of every step; no frame repeats the one before, which would cost nothing.
    for (const StepSpan& step : recording->steps()) {
        for (const int round : std::set{step.first, (step.first + step.last) / 2, step.last}) {
            Scene scene = scenes.at(round);
            scene.pulse = 0.8;
            for (const auto& zoom : zooms) {
                zoom->draw(FrameSeries::Playing, scene, window);
                zoom->draw(FrameSeries::Panning, scene, window);
            }
        }
    }
    // A stroke brings a new structure, and with the live preview its regions.
    for (int stroke = 0; stroke < 9; ++stroke) {
        Scene scene;
        scene.structure = std::make_shared<const Structure>(*structure);
        scene.regions = scenes.regionsAt(recording->lastRound());
        for (const auto& zoom : zooms)
            zoom->draw(FrameSeries::Painting, scene, window);
    }
    for (const auto& zoom : zooms)
        zoom->print();
}

void frameTimes(const Workload& workload) {
    for (const int count : workload.counts) {
        for (const std::string& kind : workload.kinds) {
            const auto structure = std::make_shared<const Structure>(generate(kind, {.count = count}));
            std::printf("%s, %d amoebots: ms per frame, median and worst; the first row fits the structure\n",
                        kind.c_str(), structure->size());
            std::printf("%10s %16s %16s %16s\n", "px apart", "playing", "panning", "painting");
            frameTimesOn(structure);
        }
    }
}

} // namespace

AMOEBOSCOPE_BENCHMARK("frames", frameTimes);

} // namespace amoeboscope::benchmarks
