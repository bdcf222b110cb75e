#pragma once

#include "core/programs/algorithm.h"
#include "core/simulator/machine/machine.h"

namespace amoeboscope {

/// The amoebots of a run, before its first round. It refers to `input`'s structure.
std::unique_ptr<Machine> machineFor(const Algorithm& algorithm, const RunInput& input);

using RoundHook = std::function<void(const Machine&, const Activation&, const RoundInfo&)>;

/// simulate(), with a hook that sees the machine itself after every round.
RunResult simulateWithHook(const Algorithm& algorithm, const RunInput& input, const Job& job, const RoundHook& hook);

} // namespace amoeboscope
