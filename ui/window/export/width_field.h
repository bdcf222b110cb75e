#pragma once

#include "ui/pictures/figures/paper_width.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QSpinBox;

namespace amoeboscope {

class KeptChoices;

/// A width in pixels or on paper, with its unit.
class WidthField : public QWidget {
    Q_OBJECT

public:
    /// Without `pixels`, the choice is between a usual size and one on paper.
    WidthField(std::optional<int> pixels, KeptChoices& kept);

    int pixels() const;
    /// Nothing while the width is in pixels.
    std::optional<PaperWidth> paperWidth() const;
    /// Disallowing paper units keeps the chosen unit for later.
    void allowPaper(bool allowed);

signals:
    void changed();

private:
    void followUnit();

    QSpinBox* m_pixels;
    QDoubleSpinBox* m_length;
    QComboBox* m_unit;
    bool m_hasPixels;
    bool m_paperAllowed = false;
    /// The unit that the value of m_length is in.
    int m_lengthUnit = 0;
};

} // namespace amoeboscope
