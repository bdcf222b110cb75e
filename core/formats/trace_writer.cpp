#include "core/formats/trace_writer.h"

#include "core/formats/losses_json.h"

namespace amoeboscope {

TraceWriter::TraceWriter(QIODevice& device, const RunInput& input) : m_out(device), m_picks(input.structure->size()) {
    constexpr unsigned selectedBit = 1U << 8U;
    constexpr unsigned referenceBit = 1U << 9U;
    for (const int amoebot : input.selection)
        m_picks[amoebot] |= selectedBit;
    if (input.reference)
        m_picks[*input.reference] |= referenceBit;

    m_out << R"({"format": "amoeboscope-trace", "version": 1, "pinsPerEdge": )" << pinsPerEdge << R"(, "amoebots": )";
    m_out.array(input.structure->cells());
    if (input.losses.any()) {
        writeLossMembers(m_out << R"(, "seed": )" << input.seed << R"(, "losses": {)", input);
        m_out << "}";
    }
    (m_out << "}\n").flush();
}

void TraceWriter::write(const Frame& frame) {
    const Step* step = frame.info().step;
    if (!step)
        return;
    m_out << R"({"round": )" << frame.round() << R"(, "step": ")" << step->phase->id << "/" << step->id
          << R"(", "amoebots": [)";
    for (int amoebot = 0; amoebot < frame.structure().size(); ++amoebot) {
        m_out << (amoebot == 0 ? "" : ", ");
        writeAmoebot(frame, amoebot);
    }
    (m_out << "]}\n").flush();
}

void TraceWriter::writeAmoebot(const Frame& frame, int amoebot) {
    constexpr std::string_view hexDigits = "0123456789abcdef";
    m_out << R"({"state": ")";
    for (const unsigned byte : frame.memory(amoebot))
        m_out << hexDigits.substr(byte / 16, 1) << hexDigits.substr(byte % 16, 1);

    // Like coins, picks and mutes are bits from outside: without them, amoebots that know the same would seem to act
    // differently.
    constexpr unsigned mutedBit = 1U << 10U;
    Pins lost = frame.lost(amoebot);
    const unsigned given =
        frame.coins(amoebot) | (frame.round() == 1 ? m_picks[amoebot] : 0) | (lost.any() ? mutedBit : 0);
    m_out << R"(", "coins": )" << given << R"(, "sets": [)";
    Pins senders = frame.sent(amoebot);
    const auto writeSet = [&](Pins set) {
        m_out.array(set);
        senders -= set - Pins::only(set.first());
        lost -= set - Pins::only(set.first());
    };
    writeSet(globalPins);
    for (const Pins set : frame.partitionSets(amoebot)) {
        m_out << ", ";
        writeSet(set);
    }

    m_out << R"(], "sent": )";
    m_out.array(senders);
    if (lost.any())
        (m_out << R"(, "lost": )").array(lost);
    m_out << R"(, "heard": )";
    m_out.array(frame.heard(amoebot));
    m_out << "}";
}

} // namespace amoeboscope
