#pragma once

#include "core/grid/structure.h"
#include "core/simulator/pins.h"

namespace amoeboscope {

/// The machine's own numbering of the amoebots, with their neighbours. Everywhere else an amoebot is known by its rank
/// in (x, y) order. In that order neighbours in a thin corridor are far apart, and a beep along it would miss the cache
/// at every hop, so thin structures are numbered along their corridors.
class Links {
public:
    explicit Links(const Structure& structure);

    bool keepsRanks() const { return m_ranks.empty(); }
    int rankOf(int amoebot) const { return keepsRanks() ? amoebot : m_ranks[amoebot]; }
    int withRank(int rank) const { return keepsRanks() ? rank : m_amoebots[rank]; }
    /// Per amoebot, the neighbour at which a beep from it arrives on this pin.
    const int* landing(Pin pin) const { return m_neighbours[opposite(directionOf(pin))].data(); }

private:
    void numberDepthFirst(const Structure& structure);

    /// Both are empty if the numbering is the same as the ranks.
    std::vector<int> m_ranks;
    std::vector<int> m_amoebots;
    /// Per direction and amoebot.
    std::array<std::vector<int>, 6> m_neighbours;
};

} // namespace amoeboscope
