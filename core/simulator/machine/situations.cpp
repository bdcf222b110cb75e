#include "core/simulator/machine/situations.h"

#include "core/support/random.h"

#include <stdexcept>
#include <utility>

namespace amoeboscope {
namespace {

std::uint64_t hashOfHearing(SituationId silent, Pins heard) {
    return scramble(heard.bits() + silent * goldenStep);
}

} // namespace

SituationId Situations::add(const HashedState& hashed) {
    const State& state = hashed.state;
    const StateId id = m_interner.add(hashed);
    if (id == m_silentOfState.size()) {
        const auto fresh = static_cast<SituationId>(size());
        m_silentOfState.push_back(
            append({{}, state.leaving() - globalPins, id, table().states[id].wiring, fresh, state.neighbours}));
    }
    return m_silentOfState[id];
}

SituationId Situations::hearing(SituationId id, Pins pins) {
    Situation after = m_situations[id];
    if ((pins - after.heard).none())
        return id;
    after.heard |= pins;
    const auto fresh = static_cast<SituationId>(size());
    const SituationId found =
        m_index.findOrAdd(hashOfHearing(after.silent, after.heard), fresh, [&](SituationId other) {
            return m_situations[other].state == after.state && m_situations[other].heard == after.heard;
        });
    return found == fresh ? append(after) : found;
}

std::vector<SituationId> Situations::addHearings(std::span<const int> amoebots, std::span<const SituationId> ids,
                                                 std::span<const Pins> pins) {
    constexpr std::size_t lead = 8;
    std::vector<SituationId> after(amoebots.size());
    for (std::size_t at = 0; at < amoebots.size(); ++at) {
        const int coming = amoebots[std::min(at + lead, amoebots.size() - 1)];
        m_index.prefetchSlot(hashOfHearing(ids[coming], pins[coming]));
        prefetch(&m_situations[ids[coming]]);
        after[at] = hearing(ids[amoebots[at]], pins[amoebots[at]]);
    }
    return after;
}

/// A look-up would wait for memory three times in a row. In batches, these waits overlap.
std::vector<int> Situations::hearKnown(AmoebotRange range, std::span<SituationId> ids,
                                       std::span<const Pins> pins) const {
    constexpr std::size_t batchSize = 64;
    std::array<int, batchSize> hearers{};
    std::array<std::uint64_t, batchSize> hashes{};
    std::vector<int> unknown;
    for (int next = range.begin; next < range.end;) {
        std::size_t count = 0;
        for (; count < batchSize && next < range.end; ++next) {
            hearers[count] = next;
            count += std::size_t{pins[next].any()};
        }
        for (std::size_t at = 0; at < count; ++at) {
            hashes[at] = hashOfHearing(ids[hearers[at]], pins[hearers[at]]);
            m_index.prefetchSlot(hashes[at]);
        }
        for (std::size_t at = 0; at < count; ++at)
            prefetch(&m_situations[m_index.guess(hashes[at])]);
        for (std::size_t at = 0; at < count; ++at) {
            const int hearer = hearers[at];
            const SituationId found = m_index.find(hashes[at], [&](SituationId other) {
                return m_situations[other].silent == ids[hearer] && m_situations[other].heard == pins[hearer];
            });
            if (found != dropped)
                ids[hearer] = found;
            else
                unknown.push_back(hearer);
        }
    }
    return unknown;
}

void Situations::keepOnly(std::span<SituationId> inUse) {
    std::vector<bool> wanted(size());
    std::vector<bool> wantedStates(table().states.size());
    for (const SituationId id : inUse)
        if (!wanted[id])
            wanted[id] = wanted[m_situations[id].silent] = wantedStates[m_situations[id].state] = true;
    const Renumbering states = m_interner.keepOnly(wantedStates);
    const Renumbering situations = compact(m_situations, wanted);
    m_silentOfState.resize(table().states.size());
    for (Situation& situation : m_situations) {
        situation.state = states[situation.state];
        m_silentOfState[situation.state] = situation.silent = situations[situation.silent];
    }
    for (SituationId& id : inUse)
        id = situations[id];

    m_index.clear(size());
    for (SituationId id = 0; id < size(); ++id)
        if (const Situation& situation = m_situations[id]; situation.heard.any())
            m_index.findOrAdd(hashOfHearing(situation.silent, situation.heard), id, [](SituationId) { return false; });
}

SituationId Situations::append(const Situation& situation) {
    if (size() == Move::situationLimit)
        throw std::length_error("The amoebots are in more distinct states than the simulator can number.");
    m_situations.push_back(situation);
    return static_cast<SituationId>(size() - 1);
}

} // namespace amoeboscope
