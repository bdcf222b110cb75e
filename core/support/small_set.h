#pragma once

#include <bit>
#include <cstdint>
#include <initializer_list>
#include <type_traits>

namespace amoeboscope {

/// A set of the numbers below Size, in one word. Tag keeps sets of different things apart.
template <int Size, class Tag>
class SmallSet {
public:
    using Word =
        std::conditional_t<(Size <= 8), std::uint8_t, std::conditional_t<(Size <= 16), std::uint16_t, std::uint64_t>>;

    struct Iterator {
        Word rest;
        constexpr int operator*() const { return std::countr_zero(rest); }
        constexpr void operator++() { rest = static_cast<Word>(rest & (rest - 1)); }
        constexpr bool operator==(const Iterator&) const = default;
    };

    constexpr SmallSet() = default;
    static constexpr SmallSet fromBits(std::uint64_t bits) {
        SmallSet set;
        set.m_bits = static_cast<Word>(bits & (~std::uint64_t{0} >> (64 - Size)));
        return set;
    }
    static constexpr SmallSet all() { return fromBits(~std::uint64_t{0}); }
    static constexpr SmallSet only(int element) { return fromBits(std::uint64_t{1} << element); }
    static constexpr SmallSet of(std::initializer_list<int> elements) {
        SmallSet set;
        for (const int element : elements)
            set.add(element);
        return set;
    }

    constexpr Word bits() const { return m_bits; }
    constexpr bool has(int element) const { return ((std::uint64_t{m_bits} >> element) & 1U) != 0; }
    constexpr bool meets(SmallSet other) const { return (m_bits & other.m_bits) != 0; }
    constexpr bool any() const { return m_bits != 0; }
    constexpr bool none() const { return m_bits == 0; }
    constexpr int count() const { return std::popcount(m_bits); }
    /// The least element of a set that is not empty.
    constexpr int first() const { return std::countr_zero(m_bits); }
    constexpr SmallSet withoutFirst() const { return fromBits(m_bits & (m_bits - std::uint64_t{1})); }

    constexpr void add(int element) { *this |= only(element); }
    /// Puts all of `elements` in, or takes them all out.
    constexpr void set(SmallSet elements, bool present) { *this = present ? *this | elements : *this - elements; }

    constexpr Iterator begin() const { return {m_bits}; }
    constexpr Iterator end() const { return {0}; }

    constexpr SmallSet operator~() const { return fromBits(~std::uint64_t{m_bits}); }
    constexpr SmallSet operator|(SmallSet other) const { return fromBits(m_bits | other.m_bits); }
    constexpr SmallSet operator&(SmallSet other) const { return fromBits(m_bits & other.m_bits); }
    constexpr SmallSet operator^(SmallSet other) const { return fromBits(m_bits ^ other.m_bits); }
    constexpr SmallSet operator-(SmallSet other) const { return *this & ~other; }
    constexpr SmallSet& operator|=(SmallSet other) { return *this = *this | other; }
    constexpr SmallSet& operator&=(SmallSet other) { return *this = *this & other; }
    constexpr SmallSet& operator^=(SmallSet other) { return *this = *this ^ other; }
    constexpr SmallSet& operator-=(SmallSet other) { return *this = *this - other; }
    constexpr bool operator==(const SmallSet&) const = default;

private:
    Word m_bits = 0;
};

} // namespace amoeboscope
