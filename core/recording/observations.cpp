#include "core/recording/observations.h"

#include "core/support/wording.h"

namespace amoeboscope {
namespace {

Pins setHolding(const Frame& frame, int amoebot, Pin pin) {
    for (const Pins set : frame.partitionSets(amoebot))
        if (set.has(pin))
            return set;
    return globalPins.has(pin) ? globalPins : Pins::only(pin);
}

struct Loss {
    Mark mark;
    std::string_view one;
    std::string_view many;
};

constexpr std::array<Loss, 4> losses{{
    {Mark::Candidate, "candidate has retired", "candidates have retired"},
    {Mark::MaximumCandidate, "candidate has retired", "candidates have retired"},
    {Mark::MinimumCandidate, "candidate for the WNW end has retired", "candidates for the WNW end have retired"},
    {Mark::Active, "amoebot has turned passive", "amoebots have turned passive"},
}};

std::string changesSince(const Frame& before, const Frame& frame) {
    std::string text;
    if (frame.info().leadersBeep)
        return countedAs(frame.count(Mark::Leader), "amoebot leads. ", "amoebots lead. ");
    if (frame.info().cutsNothing)
        return "There is nothing to cut. ";
    if (frame.info().cuts) {
        int cutting = 0;
        for (int amoebot = 0; amoebot < frame.structure().size(); ++amoebot)
            cutting += int{frame.rays(amoebot, RayMark::Cut) != before.rays(amoebot, RayMark::Cut)};
        return countedAs(cutting, "amoebot cuts. ", "amoebots cut. ");
    }
    // Across steps a mark may vanish just because its subroutine is over.
    if (before.info().step != frame.info().step)
        return text;
    for (const Loss& loss : losses) {
        const int left = frame.count(loss.mark);
        if (const int gone = before.count(loss.mark) - left; gone > 0 && left > 0)
            text += countedAs(gone, loss.one, loss.many) + "; " + countedAs(left, "is left. ", "are left. ");
    }
    return text;
}

} // namespace

Circuit traceCircuit(const Frame& frame, int amoebot, Pin pin) {
    const Structure& structure = frame.structure();
    std::vector<Pins> reached(structure.size());
    Circuit circuit;
    const auto reach = [&](int at, Pin entry) {
        if (at == Structure::none || reached[at].has(entry))
            return;
        const Pins set = setHolding(frame, at, entry);
        circuit.amoebots += int{reached[at].none()};
        if (frame.sent(at).meets(set) && !frame.sent(at).meets(reached[at]))
            circuit.senders.push_back(at);
        reached[at] |= set;
        circuit.parts.push_back({at, set});
    };
    reach(amoebot, pin);
    for (std::size_t next = 0; next < circuit.parts.size();) {
        const CircuitPart part = circuit.parts[next++];
        for (const Pin exit : part.pins)
            reach(structure.neighbour(part.amoebot, directionOf(exit)), linkedPin(exit));
    }
    return circuit;
}

std::string roundFacts(const Frame& before, const Frame& frame) {
    if (frame.round() == 0)
        return {};
    int senders = 0;
    int hearers = 0;
    int globalSenders = 0;
    for (int amoebot = 0; amoebot < frame.structure().size(); ++amoebot) {
        const Pins sent = frame.sent(amoebot);
        senders += int{(sent - globalPins).any()};
        globalSenders += int{sent.meets(globalPins)};
        hearers += int{(frame.heard(amoebot) - globalPins).any()};
    }
    std::string text = changesSince(before, frame);
    if (senders > 0)
        text += countedAs(senders, "amoebot beeps", "amoebots beep") + " and " + countedAs(hearers, "hears", "hear") +
                " it. ";
    if (globalSenders > 0)
        text += countedAs(globalSenders, "amoebot beeps", "amoebots beep") + " on the global circuit. ";
    if (frame.info().lost > 0)
        text += countedAs(frame.info().lost, "amoebot's beep is lost. ", "amoebots' beeps are lost. ");
    else if (senders == 0 && globalSenders == 0)
        text += "Nobody beeps. ";
    text.pop_back();
    return text;
}

} // namespace amoeboscope
