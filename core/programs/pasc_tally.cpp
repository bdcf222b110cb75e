#include "core/programs/pasc_tally.h"

#include <functional>

namespace amoeboscope {

void PascTally::observe(const Machine& machine, const RoundInfo& info) {
    if (info.bitsRead <= 0) {
        m_ones.clear();
        return;
    }
    // No offset has more than 32 bits. PASC runs longer only if beeps were lost.
    if (info.bitsRead > 32)
        return;
    std::vector<Sectors> ones = machine.marked(Mark::ReadOne);
    while (std::ssize(m_ones) < info.bitsRead)
        m_ones.push_back(std::make_shared<const std::vector<Sectors>>(ones.size()));
    auto& known = m_ones[info.bitsRead - 1];
    std::ranges::transform(*known, ones, ones.begin(), std::bit_or());
    if (ones != *known)
        known = std::make_shared<const std::vector<Sectors>>(std::move(ones));
}

std::vector<PascReading> PascTally::readings(const Machine& machine) const {
    std::vector<PascReading> result;
    if (m_ones.empty())
        return result;
    const std::vector<Sectors> members = machine.marked(Mark::PascMember);
    result.reserve(members.size());
    for (std::size_t amoebot = 0; amoebot < members.size(); ++amoebot) {
        for (Sectors rest = members[amoebot]; rest.any();) {
            Sectors alike = rest;
            std::uint32_t value = 0;
            for (std::size_t bit = 0; bit < m_ones.size(); ++bit) {
                const Sectors ones = (*m_ones[bit])[amoebot];
                const auto one = std::uint32_t{ones.has(rest.first())};
                // No branch, as the bits look random.
                alike &= ones ^ Sectors::fromBits(one - 1);
                value |= one << bit;
            }
            result.push_back({static_cast<int>(amoebot), alike, value});
            rest -= alike;
        }
    }
    return result;
}

} // namespace amoeboscope
