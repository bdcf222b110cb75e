#pragma once

#include <cstdint>

namespace amoeboscope {

/// Scrambles a word so that every input bit affects every output bit (the SplitMix64 finaliser).
constexpr std::uint64_t scramble(std::uint64_t word) {
    word = (word ^ (word >> 30U)) * 0xbf58476d1ce4e5b9ULL;
    word = (word ^ (word >> 27U)) * 0x94d049bb133111ebULL;
    return word ^ (word >> 31U);
}

inline constexpr std::uint64_t goldenStep = 0x9e3779b97f4a7c15ULL;

/// A seeded sequence that is the same on every platform, which the standard distributions are not.
class Random {
public:
    explicit constexpr Random(std::uint64_t seed) : m_counter(scramble(seed)) {}

    constexpr std::uint64_t next() { return scramble(m_counter += goldenStep); }
    /// From 0 up to but not including `bound`.
    constexpr int below(int bound) { return static_cast<int>(next() % static_cast<std::uint64_t>(bound)); }

private:
    std::uint64_t m_counter;
};

} // namespace amoeboscope
