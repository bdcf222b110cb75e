#include "core/simulator/run.h"

namespace amoeboscope {

bool Run::round(std::string_view sentence) {
    m_next.sentence = sentence;
    const bool globalBeep = m_stage.perform(std::exchange(m_pending, {}), m_next);
    m_next.cuts = false;
    m_next.leadersBeep = false;
    m_next.carriedOver = 0;
    m_beforeForgetting = std::numeric_limits<int>::max();
    return globalBeep;
}

void Run::beginStep(const Step& step) {
    m_next.step = &step;
    m_next.carriedOver = std::min(m_beforeForgetting, static_cast<int>(m_pending.size()));
    notePascEnd();
}

void Run::notePascStart(bool signedBits) {
    m_next.bitsRead = 0;
    m_next.signedBits = signedBits;
}

} // namespace amoeboscope
