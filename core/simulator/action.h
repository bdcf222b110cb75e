#pragma once

#include "core/simulator/amoebot.h"

#include <cstring>
#include <utility>

namespace amoeboscope {

/// What a program may pass to an action. Numbers are excluded: a loop counter would act as extra memory.
template <class Value>
concept ProgramConstant = std::is_enum_v<Value> || std::is_same_v<Value, bool> ||
    (std::is_pointer_v<Value>&& std::is_function_v<std::remove_pointer_t<Value>>);

/// Only a function that captures nothing converts to a plain pointer.
template <class Function, class... Constants>
concept LocalRule =
    (ProgramConstant<Constants> && ...) && std::is_convertible_v<Function, void (*)(Amoebot&, Constants...)>;

/// A rule with its constants. Its effect depends on nothing but the amoebot that it is given.
class Action {
public:
    template <class... Constants, LocalRule<Constants...> Function>
    explicit Action(Function function, Constants... constants) {
        static_assert(sizeof...(Constants) < wordCount, "Too many constants");
        void (*const rule)(Amoebot&, Constants...) = function;
        m_words = {toWord(rule), toWord(constants)...};
        m_call = [](const Words& words, Amoebot& amoebot) {
            call<Constants...>(words, amoebot, std::index_sequence_for<Constants...>());
        };
    }

    void operator()(Amoebot& amoebot) const { m_call(m_words, amoebot); }
    bool operator==(const Action&) const = default;

private:
    static constexpr std::size_t wordCount = 5;
    using Words = std::array<std::uintptr_t, wordCount>;

    template <class Value>
    static std::uintptr_t toWord(Value value) {
        std::uintptr_t word = 0;
        std::memcpy(&word, static_cast<const void*>(&value), sizeof(Value));
        return word;
    }

    template <class Value>
    static Value fromWord(std::uintptr_t word) {
        Value value{};
        std::memcpy(static_cast<void*>(&value), &word, sizeof(Value));
        return value;
    }

    template <class... Constants, std::size_t... Index>
    static void call(const Words& words, Amoebot& amoebot, std::index_sequence<Index...>) {
        fromWord<void (*)(Amoebot&, Constants...)>(words[0])(amoebot, fromWord<Constants>(words[Index + 1])...);
    }

    Words m_words{};
    void (*m_call)(const Words&, Amoebot&) = nullptr;
};

/// What every amoebot does in one round, in order.
using Activation = std::vector<Action>;

/// Activates one amoebot.
inline Outcome activate(const Activation& activation, const Layout& layout, const MemoryBytes& memory, Rays neighbours,
                        Pins heard, std::uint64_t coins) {
    Outcome outcome;
    outcome.memory = memory;
    Amoebot amoebot(layout, neighbours, heard, coins, outcome);
    for (const Action& action : activation)
        action(amoebot);
    outcome.wiring.sort();
    outcome.sent = outcome.wiring.closure(outcome.sent);
    return outcome;
}

} // namespace amoeboscope
