#pragma once

#include "ui/narration/words/glossary.h"

#include <QLabel>

namespace amoeboscope {

/// Rich text in which the glossary's terms are links. Pointing at one, or choosing it by keyboard, shows its meaning.
class GlossaryLabel : public QLabel {
    Q_OBJECT

public:
    explicit GlossaryLabel(const QString& objectName);

    void setHtml(const QString& html);
    /// Has a screen reader say the text, wherever the focus is, unless it has just done so.
    void announce();

signals:
    /// Null once the pointer has left the term.
    void pointedAt(const amoeboscope::Term* term);

protected:
    bool event(QEvent* event) override;

private:
    void pointAt(const Term* term, QPoint place = {});
    void restyle();

    QString m_html;
    QString m_announced;
    const Term* m_term = nullptr;
};

} // namespace amoeboscope
