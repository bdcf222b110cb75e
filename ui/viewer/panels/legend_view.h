#pragma once

#include "ui/pictures/composing/legend.h"

#include <QWidget>

namespace amoeboscope {

/// Swatches with their names, in two columns.
class LegendView : public QWidget {
    Q_OBJECT

public:
    explicit LegendView(QWidget* parent = nullptr);

    const std::vector<LegendEntry>& entries() const { return m_entries; }
    void setEntries(std::vector<LegendEntry> entries);
    int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<QRect> places(int width) const;

    std::vector<LegendEntry> m_entries;
};

} // namespace amoeboscope
