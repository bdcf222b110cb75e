#include "ui/viewer/panels/caption.h"

namespace amoeboscope {

Caption::Caption() {
    setObjectName("caption");
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

void Caption::setWords(const QString& sentence, const QString& facts) {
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
        setText(html);
        return heightForWidth(width()) <= height();
    };
    const QString whole = m_facts.isEmpty() ? m_sentence : m_sentence + "<br>" + m_facts;
    const bool showsAll = fits(whole) || fits(m_sentence + ' ' + m_facts);
    if (!showsAll && !fits(m_sentence))
        setText("<small>" + m_sentence + "</small>");
    setToolTip(showsAll ? QString() : "<p>" + whole + "</p>");
}

} // namespace amoeboscope
