#include "core/programs/pasc_tally.h"

namespace amoeboscope {

void PascTally::observe(const Machine& machine, const RoundInfo& info) {
    if (info.bitsRead <= 0) {
        m_bitsOfSector.clear();
        return;
    }
    // No offset is longer. Only lost beeps make PASC run on.
    if (info.bitsRead > 32)
        return;
    const std::vector<Sectors> ones = machine.marked(Mark::ReadOne);
    m_bitsOfSector.resize(ones.size());
    for (std::size_t amoebot = 0; amoebot < ones.size(); ++amoebot)
        for (const int sector : ones[amoebot])
            m_bitsOfSector[amoebot][sector] |= 1U << (info.bitsRead - 1);
}

std::vector<PascReading> PascTally::readings(const Machine& machine) const {
    std::vector<PascReading> result;
    if (m_bitsOfSector.empty())
        return result;
    const std::vector<Sectors> members = machine.marked(Mark::PascMember);
    for (std::size_t amoebot = 0; amoebot < members.size(); ++amoebot) {
        const auto& bits = m_bitsOfSector[amoebot];
        for (Sectors rest = members[amoebot]; rest.any();) {
            Sectors alike;
            for (const int sector : rest)
                alike.set(Sectors::only(sector), bits[sector] == bits[rest.first()]);
            result.push_back({static_cast<int>(amoebot), alike, bits[rest.first()]});
            rest -= alike;
        }
    }
    return result;
}

} // namespace amoeboscope
