#include "core/simulator/machine/links.h"

namespace amoeboscope {
namespace {

bool isThin(const Structure& structure) {
    double neighbours = 0;
    for (int rank = 0; rank < structure.size(); ++rank)
        neighbours += structure.neighbours(rank).count();
    return neighbours < 2.7 * structure.size();
}

} // namespace

Links::Links(const Structure& structure) {
    if (isThin(structure))
        numberDepthFirst(structure);
    for (std::vector<int>& neighbours : m_neighbours)
        neighbours.assign(structure.size(), Structure::none);
    for (int rank = 0; rank < structure.size(); ++rank)
        for (const Direction direction : structure.neighbours(rank))
            m_neighbours[direction][withRank(rank)] = withRank(structure.neighbour(rank, direction));
}

void Links::numberDepthFirst(const Structure& structure) {
    m_ranks.reserve(structure.size());
    m_amoebots.assign(structure.size(), Structure::none);
    std::vector<int> waiting;
    for (int start = 0; start < structure.size(); ++start) {
        for (waiting.push_back(start); !waiting.empty();) {
            const int rank = waiting.back();
            waiting.pop_back();
            if (m_amoebots[rank] != Structure::none)
                continue;
            m_amoebots[rank] = static_cast<int>(m_ranks.size());
            m_ranks.push_back(rank);
            for (const Direction direction : structure.neighbours(rank))
                waiting.push_back(structure.neighbour(rank, direction));
        }
    }
}

} // namespace amoeboscope
