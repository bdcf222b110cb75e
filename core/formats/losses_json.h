#pragma once

#include "core/formats/text_output.h"
#include "core/programs/loss_outcome.h"

namespace amoeboscope {

/// The members that the "losses" of a result and of a trace share, without the braces.
inline void writeLossMembers(TextOutput& out, const RunInput& input) {
    out << R"("rate": )" << rateInWords(input.losses.rate) << R"(, "mutes": )";
    out.array(input.losses.mutes, [&](Mute mute) {
        out << R"({"round": )" << mute.round << R"(, "cell": )" << input.structure->cell(mute.amoebot) << "}";
    });
}

} // namespace amoeboscope
