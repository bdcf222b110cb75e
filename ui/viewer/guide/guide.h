#pragma once

#include "ui/narration/tour/guide_page.h"
#include "ui/pictures/scene/viewport.h"
#include "ui/viewer/running/run_control.h"

#include <QVariantAnimation>

namespace amoeboscope {

class Canvas;

/// Takes the reader through the guided tour: it asks for each page's round and moves the camera there. If the reader
/// goes to other rounds meanwhile, the pages follow.
class Guide : public QObject {
    Q_OBJECT

public:
    Guide(RunControl& control, Canvas& canvas);

    /// Runs the amoebots first if need be. The tour ends by itself when the run is dropped or fails.
    void start() { startAt(0); }
    /// A negative page counts from the end.
    void startAt(int page);
    void end();
    /// From the last page it ends the tour.
    void next();
    void back();

    bool isOn() const { return m_on; }
    /// Empty while the pages are being generated.
    const std::vector<GuidePage>& pages() const { return m_pages; }
    int index() const { return m_index; }
    /// Null without pages.
    const GuidePage* page() const { return m_pages.empty() ? nullptr : &m_pages[m_index]; }
    /// Whether the round on show is the page's own.
    bool isOnPage() const;
    bool isMoving() const { return m_flight.state() == QAbstractAnimation::Running; }

    /// A suggestion of what to see next.
    struct Offer {
        QString text;
        std::function<void()> accept;
    };
    /// Empty except on the last page of a run without lost beeps.
    std::vector<Offer> offers();

    Scene sceneOver(Scene scene) const;

signals:
    void toggled(bool on);
    /// The page or its words changed.
    void changed();
    void failed(const QString& reason);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void followRun();
    void followRound();
    Offer tourOffer(const Sequel& sequel);
    void turnTo(int index);
    void measureGrowthOnce();
    void fly();

    RunControl& m_control;
    Canvas& m_canvas;
    bool m_on = false;
    std::vector<GuidePage> m_pages;
    int m_index = 0;
    Worker m_writing;
    Worker m_growing;
    bool m_growthAsked = false;
    QVariantAnimation m_flight;
    Viewport m_takeOff;
    Viewport m_landing;
};

} // namespace amoeboscope
