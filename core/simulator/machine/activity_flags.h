#pragma once

#include "core/simulator/machine/amoebot_range.h"

#include <bit>
#include <cstdint>
#include <cstring>
#include <vector>

namespace amoeboscope {

/// What each amoebot did when it was last activated, as a byte of flags.
class ActivityFlags {
public:
    /// On a circuit other than the global one.
    static constexpr unsigned beeps = 1;
    static constexpr unsigned beepsGlobally = 2;
    static constexpr unsigned rewires = 4;
    static constexpr unsigned tosses = 8;
    /// Unset if the amoebot neither listened, tossed, beeped nor changed: then the same activation will leave it alone
    /// for ever.
    static constexpr unsigned busy = 16;

    explicit ActivityFlags(std::size_t amoebots) : m_flags((amoebots + blockSize - 1) / blockSize * blockSize) {}

    std::uint8_t* data() { return m_flags.data(); }
    template <unsigned Flag>
    bool has(int amoebot) const {
        return (m_flags[amoebot] & Flag) != 0;
    }

    template <unsigned Flag>
    std::size_t count() const {
        std::size_t sum = 0;
        for (std::size_t first = 0; first < m_flags.size(); first += blockSize) {
            std::uint8_t inBlock = 0;
            for (std::size_t at = first; at < first + blockSize; ++at)
                inBlock = static_cast<std::uint8_t>(inBlock + m_flags[at] / Flag % 2);
            sum += inBlock;
        }
        return sum;
    }

    /// Calls `visit(amoebot)` in order for those that have the flag. It may change that amoebot's flags.
    template <unsigned Flag, class Visit>
    void forEach(Visit visit) const {
        forEach<Flag>({0, static_cast<int>(m_flags.size())}, visit);
    }
    template <unsigned Flag, class Visit>
    void forEach(AmoebotRange range, Visit visit) const {
        const std::uint8_t* const flags = m_flags.data();
        for (int first = range.begin; first < range.end; first += AmoebotRange::grain)
            for (std::uint64_t rest = bitsOfBlock<Flag>(flags + first); rest != 0; rest &= rest - 1)
                visit(first + std::countr_zero(rest));
    }

private:
    static constexpr std::size_t blockSize = AmoebotRange::grain;

    /// One bit per amoebot, found without a branch per amoebot: coins would make those unpredictable.
    template <unsigned Flag>
    static std::uint64_t bitsOfBlock(const std::uint8_t* flags) {
        constexpr std::uint64_t everyByte = 0x0101010101010101;
        // Multiplying by this gathers the lowest bits of a word's eight bytes in its highest byte.
        constexpr std::uint64_t gather =
            std::endian::native == std::endian::little ? 0x0102040810204080 : 0x8040201008040201;
        const auto word = [flags](std::size_t first) {
            std::uint64_t bytes = 0;
            std::memcpy(&bytes, flags + first, sizeof bytes);
            return bytes;
        };
        std::uint64_t any = 0;
        for (std::size_t first = 0; first < blockSize; first += 8)
            any |= word(first);
        if ((any & Flag * everyByte) == 0)
            return 0;
        std::uint64_t bits = 0;
        for (std::size_t first = 0; first < blockSize; first += 8)
            bits |= (word(first) / Flag & everyByte) * gather >> 56U << first;
        return bits;
    }

    std::vector<std::uint8_t> m_flags;
};

} // namespace amoeboscope
