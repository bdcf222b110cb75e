#pragma once

#include "core/programs/algorithm.h"
#include "core/simulator/run.h"

#include <numeric>

namespace amoeboscope::testing {

/// The model as the paper states it: every amoebot is activated in every round, and all circuits, the global one too,
/// are built anew. It remembers nothing and skips nothing.
class SimpleSimulator final : public Stage {
public:
    struct Round {
        std::vector<Outcome> outcomes;
        std::vector<Pins> heard;
        std::vector<Pins> lost;
    };

    SimpleSimulator(const Layout& layout, const RunInput& input, std::function<void(const Round&)> onRound)
        : m_layout(layout), m_input(input), m_structure(*input.structure),
          m_onRound(std::move(onRound)), m_last{std::vector<Outcome>(m_structure.size()),
                                                std::vector<Pins>(m_structure.size()),
                                                std::vector<Pins>(m_structure.size())} {
        for (const int amoebot : input.selection)
            layout.part<Input>(m_last.outcomes[amoebot].memory).selected = true;
        if (input.reference)
            layout.part<Input>(m_last.outcomes[*input.reference].memory).reference = true;
    }

    bool perform(const Activation& activation, RoundInfo /*info*/) override {
        ++m_round;
        for (int amoebot = 0; amoebot < m_structure.size(); ++amoebot)
            m_last.outcomes[amoebot] =
                activate(activation, m_layout, m_last.outcomes[amoebot].memory, m_structure.neighbours(amoebot),
                         m_last.heard[amoebot] - globalPins, m_input.coins(m_input.seed, m_round, amoebot));
        for (int amoebot = 0; amoebot < m_structure.size(); ++amoebot) {
            Pins& sent = m_last.outcomes[amoebot].sent;
            m_last.lost[amoebot] = m_input.losses.mute(m_input.seed, m_round, amoebot) ? sent - globalPins : Pins();
            sent -= m_last.lost[amoebot];
        }
        buildCircuits();

        std::vector<bool> beeping(m_parent.size());
        for (int amoebot = 0; amoebot < m_structure.size(); ++amoebot)
            for (const Pin pin : m_last.outcomes[amoebot].sent)
                beeping[circuitOf(amoebot, pin)] = true;
        for (int amoebot = 0; amoebot < m_structure.size(); ++amoebot)
            for (Pin pin = 0; pin < pinCount; ++pin)
                m_last.heard[amoebot].set(Pins::only(pin), beeping[circuitOf(amoebot, pin)]);
        m_onRound(m_last);
        return m_last.heard.front().meets(globalPins);
    }

private:
    int circuitOf(int amoebot, Pin pin) {
        int node = amoebot * pinCount + pin;
        while (m_parent[node] != node)
            node = m_parent[node] = m_parent[m_parent[node]];
        return node;
    }

    void unite(int amoebot, Pin pin, int other, Pin otherPin) {
        const int root = circuitOf(other, otherPin);
        m_parent[circuitOf(amoebot, pin)] = root;
    }

    void buildCircuits() {
        m_parent.resize(static_cast<std::size_t>(m_structure.size()) * pinCount);
        std::iota(m_parent.begin(), m_parent.end(), 0);
        for (int amoebot = 0; amoebot < m_structure.size(); ++amoebot) {
            for (const Pin pin : globalPins)
                unite(amoebot, pin, amoebot, globalPins.first());
            for (const Pins set : m_last.outcomes[amoebot].wiring.sets())
                for (const Pin pin : set)
                    unite(amoebot, pin, amoebot, set.first());
            for (const Direction direction : m_structure.neighbours(amoebot))
                for (int slot = 0; slot < pinsPerEdge; ++slot)
                    unite(amoebot, direction * pinsPerEdge + slot, m_structure.neighbour(amoebot, direction),
                          opposite(direction) * pinsPerEdge + pinsPerEdge - 1 - slot);
        }
    }

    const Layout& m_layout;
    const RunInput& m_input;
    const Structure& m_structure;
    std::function<void(const Round&)> m_onRound;
    Round m_last;
    int m_round = 0;
    std::vector<int> m_parent;
};

} // namespace amoeboscope::testing
