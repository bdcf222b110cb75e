#pragma once

#include "core/formats/structure_file.h"
#include "tests/ui/pictures/pictures.h"
#include "ui/narration/tour/guided_tour.h"

namespace amoeboscope::testing {

inline Structure exampleFile(const QString& name) {
    return loadStructure(AMOEBOSCOPE_SOURCE_DIR "/resources/examples/" + name + ".amoebots").structure;
}

inline QString wordsOf(const GuidePage& page) {
    QString words = page.passage.title + '\n';
    for (const Paragraph& paragraph : page.passage.paragraphs)
        words += paragraph.heading + ' ' + paragraph.text + '\n';
    return words + page.passage.detail;
}

/// A run and its guided tour.
struct Toured {
    explicit Toured(Structure structure, const Algorithm& algorithm = decompositionAlgorithm(), std::uint64_t seed = 1)
        : Toured(algorithm, inputFor(std::move(structure), seed)) {}
    Toured(const Algorithm& algorithm, const RunInput& input)
        : recording(std::make_shared<Recording>(algorithm, input)), scenes(recording) {
        recording->record();
        pages = guidedTour(recording);
    }

    const Structure& structure() const { return *recording->input().structure; }
    /// These three throw if there is no such page.
    const GuidePage& firstOn(const Step& step) const {
        return pages.at(std::ranges::find(pages, &step, &GuidePage::step) - pages.begin());
    }
    const GuidePage& lastOn(const Step& step) const {
        return pages.at(pages.rend() - std::ranges::find(pages.rbegin(), pages.rend(), &step, &GuidePage::step) - 1);
    }
    const GuidePage& openingOf(const PhaseInfo& phase) const {
        const auto isIn = [&](const GuidePage& page) { return page.step && page.step->phase == &phase; };
        const GuidePage& first = pages.at(std::ranges::find_if(pages, isIn) - pages.begin());
        return pages.at(&first - pages.data() - 1);
    }
    Scene sceneOf(const GuidePage& page) {
        return page.appliedTo(page.needsOutcome() ? scenes.outcomeOf(page.round) : scenes.at(page.round));
    }
    Viewport viewOf(const GuidePage& page) const { return page.viewIn({960, 700}, structure()); }

    std::shared_ptr<Recording> recording;
    RoundScenes scenes;
    std::vector<GuidePage> pages;
};

} // namespace amoeboscope::testing
