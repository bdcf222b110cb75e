#include "core/programs/loss_outcome.h"

#include "core/grid/regions.h"
#include "core/support/wording.h"

#include <charconv>
#include <cmath>
#include <locale>
#include <sstream>

namespace amoeboscope {
namespace {

/// Other cuts may still give the same regions.
bool haveSameResult(const Algorithm& algorithm, const Frame& one, const Frame& other) {
    return algorithm.answer(one).lists == algorithm.answer(other).lists &&
           (one.cuts() == other.cuts() || one.regions()->amoebots == other.regions()->amoebots);
}

} // namespace

RunInput withoutLosses(RunInput input) {
    input.losses = {};
    return input;
}

LossOutcome lossOutcomeOf(const Algorithm& algorithm, const RunInput& input, const Frame& last, const Job& job,
                          std::optional<Frame> undisturbed) {
    const std::int64_t lost = last.info().lostSoFar;
    const bool checked = algorithm.verify != nullptr;
    if (std::optional<std::string> fault = checked ? algorithm.verify(input, last, job.part(0, 0.2)) : std::nullopt)
        return {LossOutcome::Kind::Invalid, lost, std::move(*fault)};
    if (lost == 0)
        return {.checked = checked};
    try {
        if (!undisturbed)
            undisturbed = simulate(algorithm, withoutLosses(input), job.part(0.2, 1)).last;
    } catch (const RunFailed&) {
        return {LossOutcome::Kind::OtherResult, lost, {}, checked};
    }
    return {haveSameResult(algorithm, last, *undisturbed) ? LossOutcome::Kind::SameResult
                                                          : LossOutcome::Kind::OtherResult,
            lost,
            {},
            checked};
}

LossOutcome lossOutcomeOf(const RunFailed& failure) {
    return {LossOutcome::Kind::Stopped, failure.lost, failure.what()};
}

std::string rateInWords(double rate) {
    std::array<char, 32> digits{};
    const auto format = rate < 1e-9 ? std::chars_format::general : std::chars_format::fixed;
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), rate, format).ptr};
}

std::optional<double> parseRate(std::string_view text) {
    // "001" probably comes from splitting "0,001" at its comma, and must not be read as 1.
    if (text.size() > 1 && text[0] == '0' && text[1] != '.')
        return {};
    std::istringstream stream{std::string(text)};
    stream.imbue(std::locale::classic());
    double rate = 0;
    if (!(stream >> rate) || !stream.eof() || rate < 0 || rate > 1 || std::isnan(rate))
        return {};
    // Adding zero turns -0 into 0.
    return rate + 0.0;
}

std::string_view headlineOf(const LossOutcome& lossOutcome) {
    constexpr std::array<std::string_view, 4> headlines{"The result is the same as without losses",
                                                        "The result is another one, but valid", "The result is invalid",
                                                        "The run was stopped"};
    if (!lossOutcome.checked && lossOutcome.kind == LossOutcome::Kind::OtherResult)
        return "The result is another one, and is not checked";
    return headlines[static_cast<int>(lossOutcome.kind)];
}

std::string lostInWords(const LossOutcome& lossOutcome) {
    return lossOutcome.lost == 0 ? "No beep was lost."
                                 : countedAs(lossOutcome.lost, "beep was lost.", "beeps were lost.");
}

std::string lossOutcomeInWords(const LossOutcome& lossOutcome) {
    return lostInWords(lossOutcome)
        .append(" ")
        .append(headlineOf(lossOutcome))
        .append(lossOutcome.reason.empty() ? "." : ". ")
        .append(lossOutcome.reason);
}

std::string lossNote(const RunInput& input, const std::optional<LossOutcome>& lossOutcome) {
    constexpr int mostListed = 3;
    const Losses& losses = input.losses;
    if (!losses.any())
        return {};
    std::string text = "Run with losses: ";
    if (losses.rate > 0)
        text.append("beeps are lost at a rate of ").append(rateInWords(losses.rate)).append("; ");
    int listed = 0;
    for (const Mute mute : losses.mutes) {
        if (listed == mostListed) {
            text += countedAs(std::ssize(losses.mutes) - listed, "more mute; ", "more mutes; ");
            break;
        }
        text.append(coordinatesOf(input.structure->cell(mute.amoebot)))
            .append(listed++ == 0 ? " is muted in round " : " in round ")
            .append(std::to_string(mute.round))
            .append("; ");
    }
    text.resize(text.size() - 2);
    return lossOutcome ? text.append(". ").append(lossOutcomeInWords(*lossOutcome)) : text.append(".");
}

} // namespace amoeboscope
