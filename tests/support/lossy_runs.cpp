#include "tests/support/lossy_runs.h"

namespace amoeboscope::testing {

RunInput lossyInput(const Algorithm& algorithm, int seed) {
    const Structure sample = sampleStructure(seed);
    RunInput input = inputFor(algorithm.needsHoleFree ? withHolesFilled(sample) : sample, seed);
    input.parameters.heading = static_cast<Heading>(seed % 12);
    if (algorithm.answersWithReadings || (!algorithm.referenceName.empty() && seed % 2 == 0))
        input.reference = seed % input.structure->size();
    if (algorithm.decomposes && &algorithm != &decompositionAlgorithm() && seed % 3 == 2)
        input.parameters.until = Phase::Tunnels;
    input.losses.rate = lossRates[seed % lossRates.size()];
    return input;
}

std::shared_ptr<const Recording> recordedToAnyEnd(const Algorithm& algorithm, const RunInput& input,
                                                  std::shared_ptr<const Recording> undisturbed) {
    const auto recording = std::make_shared<Recording>(algorithm, input, std::move(undisturbed));
    try {
        recording->record();
    } catch (const RunFailed&) {
        if (!input.losses.any())
            throw;
    }
    return recording;
}

std::vector<Mute> laneBeepsOf(const std::shared_ptr<const Recording>& recording) {
    std::vector<Mute> beeps;
    Player player(recording);
    for (int round = 1; round <= recording->lastRound(); ++round) {
        const Frame frame = player.seek(round);
        for (int amoebot = 0; amoebot < frame.structure().size(); ++amoebot)
            if ((frame.sent(amoebot) - globalPins).any())
                beeps.push_back({round, amoebot});
    }
    return beeps;
}

Mute muteEndingIn(LossOutcome::Kind ending, const std::shared_ptr<const Recording>& undisturbed) {
    RunInput input = undisturbed->input();
    for (const Mute mute : laneBeepsOf(undisturbed)) {
        input.losses.mutes = {mute};
        if (recordedToAnyEnd(undisturbed->algorithm(), input, undisturbed)->lossOutcome()->kind == ending)
            return mute;
    }
    throw std::logic_error("No lost beep makes the run end so.");
}

} // namespace amoeboscope::testing
