#include "tests/support/wave_algorithm.h"

#include "core/programs/answers.h"
#include "core/programs/picks.h"
#include "core/subroutines/election.h"
#include "core/subroutines/portals.h"
#include "core/subroutines/signals.h"

namespace amoeboscope::testing {
namespace {

struct Wave {
    bool crest;
    bool next;
    bool wet;
    bool asleep;

    static constexpr std::string_view name = "wave";
    static std::vector<Field> fields() {
        return {{"crest", &Wave::crest, ownMark(1)},
                {"next", &Wave::next},
                {"wet", &Wave::wet},
                {"asleep", &Wave::asleep, ownMark(0)}};
    }
};

struct WaveParts {
    std::string title;
    std::string calling = "The crest calls to its neighbours.";
    Layout layout = Layout::of<Input, Echo, Election, Division, Wave>().withMarks(
        {{"Asleep", {Motif::Checks, Hue::Green}}, {"Crest of the wave", {Motif::Star, Hue::Violet}}});
    PhaseInfo outwards{"outwards", "Outwards", "Carry the wave on."};
    PhaseInfo back{"back", "Back", "Tell the crest whether it got any further."};
    MarkSet marks = markSet({ownMark(0), ownMark(1)});
    Step start{.phase = &outwards, .id = "start", .title = "Find the source", .words = {.line = "One is the source."}};
    Step call{.phase = &outwards, .id = "call", .title = "Call", .words = {.line = "The crest calls."}, .marks = marks};
    Step reply{.phase = &back, .id = "reply", .title = "Reply", .words = {.line = "The next reply."}, .marks = marks};
    Algorithm algorithm = {};
};

void call(Amoebot& amoebot) {
    if (amoebot.memory<Wave>().crest)
        greet(amoebot, lanesAlong(amoebot.neighbours()));
}

void reply(Amoebot& amoebot) {
    Wave& wave = amoebot.memory<Wave>();
    wave.next = greeted(amoebot).any() && !wave.wet && !wave.asleep;
    if (wave.next)
        greet(amoebot, lanesAlong(amoebot.neighbours()));
    amoebot.beepGloballyIf(wave.next);
}

void hearReplies(Amoebot& amoebot) {
    Wave& wave = amoebot.memory<Wave>();
    wave.asleep = wave.asleep || (wave.crest && greeted(amoebot).none());
    wave.crest = std::exchange(wave.next, false);
    wave.wet = wave.wet || wave.crest;
}

void runWaves(Run& run, const WaveParts& parts) {
    run.beginStep(parts.start);
    settleReference(run);
    do {
        run.then([](Amoebot& amoebot) {
            Wave& wave = amoebot.memory<Wave>();
            wave.crest = wave.wet = amoebot.memory<Input>().reference;
        });
        bool spreads = true;
        while (spreads) {
            run.beginStep(parts.call);
            run.round(parts.calling, call);
            run.beginStep(parts.reply);
            spreads = run.round("Those who are awake and dry reply.", reply);
            run.then(hearReplies);
        }
    } while (run.round("The source says whether it is awake.", [](Amoebot& amoebot) {
        amoebot.beepGloballyIf(amoebot.memory<Input>().reference && !amoebot.memory<Wave>().asleep);
    }));
}

} // namespace

std::shared_ptr<Algorithm> makeWave(const std::string& title) {
    const auto parts = std::make_shared<WaveParts>();
    parts->title = title;
    parts->algorithm = {.id = "waves",
                        .title = parts->title,
                        .summary = "Sends waves until everyone is asleep.",
                        .referenceName = "Source",
                        .roundLimit = [](int amoebots) { return 1000 + 2 * std::int64_t{amoebots} * amoebots; },
                        .layout = &parts->layout,
                        .program = [&parts = *parts](Run& run, Parameters) { runWaves(run, parts); },
                        .answer =
                            [](const Frame& last) {
                                return Answer{std::to_string(last.count(ownMark(0))) + " asleep",
                                              {{"asleep", amoebotsWith(last, ownMark(0))}}};
                            }};
    return {parts, &parts->algorithm};
}

} // namespace amoeboscope::testing
