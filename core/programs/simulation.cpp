#include "core/programs/simulation.h"

#include "core/programs/pasc_tally.h"
#include "core/simulator/run.h"

namespace amoeboscope {
namespace {

/// Runs the rounds on a Machine and checks them. It can stop a run, but never changes what an amoebot sees.
class Referee final : public Stage {
public:
    Referee(const Algorithm& algorithm, const RunInput& input, const Job& job, const RoundHook& hook)
        : m_algorithm(algorithm), m_input(input), m_job(job), m_hook(hook), m_machine(machineFor(algorithm, input)),
          m_logSize(static_cast<int>(std::bit_width(static_cast<unsigned>(input.structure->size())))),
          m_limit(roundLimitOf(algorithm, input.structure->size())) {}

    bool perform(const Activation& activation, RoundInfo info) override {
        if (info.step == nullptr)
            throw std::logic_error("A program must begin a step before its first round.");
        // Only the progress bar uses this guess at the length of a run.
        m_job.checkpoint(
            std::min(0.99, m_machine->round() / (m_algorithm.roundLimit ? m_limit + 1.0 : 18.0 * m_logSize + 80)));
        if (m_machine->round() >= m_limit)
            stop("The run did not end within " + std::to_string(m_machine->round()) + " rounds",
                 ". Chance cannot explain that, so it is a fault of the program.");
        if (m_phases.empty() || m_phases[m_phase].phase != info.step->phase) {
            closePhase();
            m_phase = std::ranges::find(m_phases, info.step->phase, &PhaseResult::phase) - m_phases.begin();
            if (m_phase == std::ssize(m_phases))
                m_phases.push_back({info.step->phase, 0, {}});
        }

        info.globalBeep = m_machine->advance(activation);
        info.lost = m_machine->lost();
        info.lostSoFar = m_last.lostSoFar + info.lost;
        ++m_phases[m_phase].rounds;
        if (info.cuts) {
            Cuts cuts = m_machine->rays(RayMark::Cut);
            m_cuts.resize(cuts.size());
            info.cutsNothing = cuts == m_cuts;
            info.cuts = !info.cutsNothing;
            m_cuts = std::move(cuts);
        }
        m_last = info;
        if (m_algorithm.answersWithReadings)
            m_tally.observe(*m_machine, info);
        if (m_hook)
            m_hook(*m_machine, activation, info);
        if (info.leadersBeep && m_machine->sendersMet())
            stop("An election left two leaders in round " + std::to_string(m_machine->round()),
                 ": the coins of seed " + std::to_string(m_input.seed) + " fell very badly.");
        return info.globalBeep;
    }

    RunResult finish() {
        closePhase();
        return {Frame(m_input.structure, AlgorithmRef(&m_algorithm).layout(), m_machine->snapshot(), m_last,
                      m_tally.readings(*m_machine)),
                std::move(m_phases)};
    }

private:
    /// Omits `blame` if a beep was lost, since the loss may be the cause.
    [[noreturn]] void stop(const std::string& event, const std::string& blame) const {
        throw RunFailed(event + (m_last.lostSoFar > 0 ? "." : blame), m_last.lostSoFar);
    }

    void closePhase() {
        if (!m_phases.empty())
            m_phases[m_phase].cuts = m_machine->rays(RayMark::Cut);
    }

    const Algorithm& m_algorithm;
    const RunInput& m_input;
    const Job& m_job;
    const RoundHook& m_hook;
    std::unique_ptr<Machine> m_machine;
    int m_logSize;
    int m_limit;
    PascTally m_tally;
    RoundInfo m_last;
    Cuts m_cuts;
    std::vector<PhaseResult> m_phases;
    /// The index of the current phase in m_phases. A loop may return to an earlier one.
    std::ptrdiff_t m_phase = 0;
};

} // namespace

std::unique_ptr<Machine> machineFor(const Algorithm& algorithm, const RunInput& input) {
    Tuning tuning = input.tuning;
    tuning.rememberedRounds = std::max(tuning.rememberedRounds, algorithm.longestLoop);
    return std::make_unique<Machine>(*input.structure, *algorithm.layout, input.seed, input.coins, input.selection,
                                     input.reference, input.losses, tuning);
}

RunResult simulateWithHook(const Algorithm& algorithm, const RunInput& input, const Job& job, const RoundHook& hook) {
    if (const std::optional<std::string> reason = whyNotRunnable(algorithm, input))
        throw std::invalid_argument(*reason);
    Referee referee(algorithm, input, job, hook);
    Run run(referee);
    algorithm.program(run, input.parameters);
    return referee.finish();
}

RunResult simulate(const Algorithm& algorithm, const RunInput& input, const Job& job,
                   const std::function<void(const Frame&)>& onRound) {
    return simulateWithHook(
        algorithm, input, job, [&](const Machine& machine, const Activation&, const RoundInfo& info) {
            if (onRound)
                onRound(Frame(input.structure, AlgorithmRef(&algorithm).layout(), machine.snapshot(), info));
        });
}

} // namespace amoeboscope
