#pragma once

#include "ui/viewer/running/playback.h"

#include <QTreeWidget>

namespace amoeboscope {

/// The phases and steps of the run with their rounds. It follows the playback, and choosing an entry goes there.
class Outline : public QTreeWidget {
    Q_OBJECT

public:
    Outline(const BackgroundRun& run, Playback& playback, QWidget* parent = nullptr);
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void grow();
    void follow();
    void goTo(const QTreeWidgetItem* item);
    static void describe(QTreeWidgetItem& item, const QString& title, int first, int last);

    const BackgroundRun& m_run;
    Playback& m_playback;
    /// As in RunOutline::steps().
    std::vector<QTreeWidgetItem*> m_steps;
    bool m_following = false;
};

} // namespace amoeboscope
