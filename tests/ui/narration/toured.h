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
    /// The first of that title.
    const GuidePage& page(const QString& title) const {
        return pages.at(std::ranges::find(pages, title, [](const GuidePage& each) { return each.passage.title; }) -
                        pages.begin());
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
