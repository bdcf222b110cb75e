#pragma once

#include "core/simulator/action.h"
#include "core/simulator/step.h"

#include <algorithm>
#include <limits>

namespace amoeboscope {

/// Whatever carries out the rounds of a Run.
class Stage {
public:
    virtual ~Stage() = default;

    /// Returns whether anyone beeped on the global circuit.
    virtual bool perform(const Activation& activation, RoundInfo info) = 0;
};

/// A program's only handle on the amoebots. A program is straight-line code made of rounds, and all that comes back
/// from a round is whether the global circuit carried a beep. Every amoebot hears that too, so each could keep the
/// program counter itself.
class Run {
public:
    explicit Run(Stage& stage) : m_stage(stage) {}

    /// Local work at the start of the next round, where the last round's beeps are heard. It takes no round of its own.
    template <class... Constants, LocalRule<Constants...> Function>
    void then(Function function, Constants... constants) {
        m_pending.emplace_back(function, constants...);
    }

    /// One synchronous round. Returns whether anyone beeped on the global circuit.
    template <class... Constants, LocalRule<Constants...> Function>
    bool round(std::string_view sentence, Function function, Constants... constants) {
        then(function, constants...);
        return round(sentence);
    }

    /// A round with only the work of then().
    bool round(std::string_view sentence);

    template <MemoryPart... Parts>
    void forget() {
        m_beforeForgetting = std::min(m_beforeForgetting, static_cast<int>(m_pending.size()));
        then([](Amoebot& amoebot) { ((amoebot.memory<Parts>() = Parts{}), ...); });
    }

    // The functions from here on record information for display. They do not affect the amoebots.

    void beginStep(const Step& step);
    void noteCuts() { m_next.cuts = true; }
    /// In the next round only leaders beep; two on one circuit mean that the election has failed.
    void noteLeaders() { m_next.leadersBeep = true; }
    void notePascStart(bool signedBits);
    void notePascBit() { ++m_next.bitsRead; }
    void notePascEnd() { m_next.bitsRead = -1; }

private:
    Stage& m_stage;
    Activation m_pending;
    RoundInfo m_next;
    int m_beforeForgetting = std::numeric_limits<int>::max();
};

} // namespace amoeboscope
