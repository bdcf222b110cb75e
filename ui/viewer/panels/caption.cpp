#include "ui/viewer/panels/caption.h"

namespace amoeboscope {

Caption::Caption() : GlossaryLabel("caption") {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

void Caption::setWords(const QString& sentence, const QString& facts) {
    if (sentence == m_sentence && facts == m_facts)
        return;
    m_sentence = sentence;
    m_facts = facts;
    fit();
}

void Caption::resizeEvent(QResizeEvent* event) {
    QLabel::resizeEvent(event);
    fit();
}

void Caption::fit() {
    const auto fits = [this](const QString& html) {
        setHtml(html);
        return heightForWidth(width()) <= height();
    };
    const QString whole = m_facts.isEmpty() ? m_sentence : m_sentence + "<br>" + m_facts;
    const bool showsAll = fits(whole) || fits(m_sentence + ' ' + m_facts);
    if (!showsAll && !fits(m_sentence)) {
        for (const double share : {0.85, 0.75, 0.65}) {
            const int points = qRound(share * fontInfo().pointSizeF());
            if (fits(QString("<span style='font-size: %1pt'>%2</span>").arg(QString::number(points), m_sentence)))
                break;
        }
    }
    setToolTip(showsAll ? QString() : "<p>" + whole + "</p>");
}

} // namespace amoeboscope
