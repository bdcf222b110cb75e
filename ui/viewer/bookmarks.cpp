#include "ui/viewer/bookmarks.h"

namespace amoeboscope {

struct Bookmarks::Place {
    /// Without its selection, which may be large and is shared instead.
    RunSetup setup;
    std::shared_ptr<const CellSet> picks;
    bool recorded;
    Study::Subject subject;
    std::optional<int> tourPage;
};

Bookmarks::Bookmarks(Document& document, RunControl& control, Study& study, Guide& guide)
    : m_document(document), m_control(control), m_study(study), m_guide(guide) {
    document.setBookmarkSource([this]() -> Document::Bookmark {
        return [this, place = m_wanted ? m_wanted : current()] {
            m_wanted = place;
            returnIfSettled();
        };
    });
    connect(&document, &Document::edited, this, [this] { m_wanted.reset(); });
    connect(&document, &Document::settled, this, &Bookmarks::returnIfSettled);
}

Bookmarks::~Bookmarks() {
    m_document.setBookmarkSource({});
}

std::shared_ptr<const Bookmarks::Place> Bookmarks::current() const {
    const BackgroundRun& run = m_control.run();
    Place place{m_control.setup().saved(), nullptr, run.isRecorded(), m_study.subject(), {}};
    place.setup.selection = CellSet();
    place.setup.merged = m_control.merging().isOn();
    if (run.isOnShow())
        place.setup.round = m_control.playback().wanted();
    if (!place.setup.algorithm->selectionName.empty())
        place.picks = m_document.selection();
    if (m_guide.isOn())
        place.tourPage = m_guide.index();
    return std::make_shared<const Place>(std::move(place));
}

void Bookmarks::returnIfSettled() {
    if (!m_wanted || !m_document.isSettled())
        return;
    const std::shared_ptr<const Place> place = std::exchange(m_wanted, nullptr);
    const RunSetup& setup = place->setup;
    if (setup.round || !setup.losses.mutes.empty()) {
        m_control.stop();
        if (place->picks)
            m_document.select(*place->picks);
        m_control.setup().restore(setup);
    } else if (!m_control.setup().reference()) {
        // Outside a run, an algorithm or seed that was chosen since the edit stays.
        m_control.setup().setReference(setup.reference);
    }
    if (setup.round) {
        m_control.merging().setOn(setup.merged);
        m_control.returnTo(*setup.round, place->recorded);
    }
    if (place->tourPage)
        m_guide.startAt(*place->tourPage);
    m_study.setSubject(place->subject);
}

} // namespace amoeboscope
