#pragma once

#include <cstdint>
#include <vector>

namespace amoeboscope {

/// Amoebots with consecutive numbers, as the share of one thread.
struct AmoebotRange {
    /// Every range begins at a multiple of this.
    static constexpr int grain = 64;

    int begin;
    int end;

    bool has(int amoebot) const { return amoebot >= begin && amoebot < end; }

    std::vector<AmoebotRange> split(int count) const {
        std::vector<AmoebotRange> parts(count, *this);
        for (int part = 1; part < count; ++part) {
            const auto before = static_cast<int>(std::int64_t{end - begin} * part / count);
            parts[part - 1].end = parts[part].begin = begin + before / grain * grain;
        }
        return parts;
    }
};

/// Splits the amoebots among threads, which may only read the machine's tables. `first` is short, runs alone and adds
/// the common entries. `others` then run in parallel, and defer any amoebot whose entry is missing.
struct Shares {
    AmoebotRange first;
    std::vector<AmoebotRange> others;

    Shares(int amoebots, int threads) : first{0, amoebots} {
        constexpr int firstIsOneIn = 64;
        if (threads == 1)
            return;
        first = first.split(firstIsOneIn).front();
        others = AmoebotRange{first.end, amoebots}.split(threads);
    }
};

} // namespace amoeboscope
