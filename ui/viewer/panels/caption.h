#pragma once

#include "ui/widgets/parts/glossary_label.h"

namespace amoeboscope {

/// A sentence with its facts below, in whatever room it is given: the words change with every round, and the canvas
/// must not change its size with them. What does not fit moves to the tool tip.
class Caption : public GlossaryLabel {
public:
    Caption();

    /// Both are rich text.
    void setWords(const QString& sentence, const QString& facts = {});

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fit();

    QString m_sentence;
    QString m_facts;
};

} // namespace amoeboscope
