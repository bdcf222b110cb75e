#pragma once

#include "ui/drawing/document/document.h"
#include "ui/viewer/guide/guide.h"
#include "ui/viewer/study/study.h"

namespace amoeboscope {

/// Lets Undo and Redo return to what was on show. Runs repeat exactly, so it keeps a run's setup and not the run.
class Bookmarks : public QObject {
public:
    Bookmarks(Document& document, RunControl& control, Study& study, Guide& guide);
    ~Bookmarks() override;

private:
    struct Place;

    std::shared_ptr<const Place> current() const;
    void returnIfSettled();

    Document& m_document;
    RunControl& m_control;
    Study& m_study;
    Guide& m_guide;
    /// The place to return to once the snapshot of a large drawing is ready.
    std::shared_ptr<const Place> m_wanted;
};

} // namespace amoeboscope
