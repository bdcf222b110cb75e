#pragma once

#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/viewer/running/run_control.h"
#include "ui/viewer/study/study.h"
#include "ui/viewer/viewer.h"

namespace amoeboscope::testing {

/// Runs the event loop until the condition holds. False if it never does.
[[nodiscard]] bool eventually(const std::function<bool()>& condition);

/// The real main window on a structure, worked by mouse and keys.
class ViewerBench : public Driver {
public:
    explicit ViewerBench(Structure structure);
    explicit ViewerBench(const char* caseName) : ViewerBench(loadCase(caseName)) {}
    ~ViewerBench();

    const Scene& scene() const { return canvas().scene(); }
    const Structure& structure() const { return *scene().structure; }
    RunControl& control() const { return window.viewer().control(); }
    BackgroundRun& run() const { return control().run(); }
    Playback& playback() const { return control().playback(); }
    Study& study() const { return window.viewer().study(); }

    template <class Widget>
    Widget& find(const char* name) const {
        auto* widget = window.findChild<Widget*>(name);
        if (!widget)
            qFatal("The window has no %s.", name);
        return *widget;
    }
    /// What a label says, without its markup; empty while it is hidden.
    QString textOf(const char* label) const;
    /// -1 without a run.
    int shownRound() const { return scene().frame ? scene().frame->round() : -1; }

    void click(const char* button);
    void choose(const char* comboBox, int index);
    void clickCell(Cell cell, Qt::MouseButton button = Qt::LeftButton) { drag({cell}, button); }
    void hoverAt(QPoint pixel);

    [[nodiscard]] bool shows(int round) const;
    [[nodiscard]] bool seek(int round) const;
    /// Presses End and waits for the verdict.
    [[nodiscard]] bool finish();
};

} // namespace amoeboscope::testing
