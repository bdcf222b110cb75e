#pragma once

#include "core/experiments/experiment.h"

namespace amoeboscope {

struct Curve {
    enum class Look : std::uint8_t { JoinedPoints, Points, Bound };

    std::string name;
    /// In order of x.
    std::vector<std::pair<double, double>> points;
    Look look = Look::JoinedPoints;
};

/// What a plot shows, apart from how it is drawn. Every curve has a point.
struct Plot {
    /// Fit for a file name, such as "phases-decomposition-porous".
    std::string id;
    std::string title;
    std::string xLabel;
    std::string yLabel;
    /// Whether both axes are logarithmic.
    bool logarithmic = false;
    std::vector<Curve> curves = {};
    /// x is a rate above 0 on a logarithmic axis, and y is from 0 to 100.
    bool percentByRate = false;
};

/// The plots that the valid trials allow: algorithms side by side, rounds by phase and by family, regions against
/// holes, and regions before and after merging. A number of rounds is the mean over the seeds.
/// Runs at a loss rate count only towards the share of valid runs.
std::vector<Plot> plotsOf(const Experiment& experiment, std::span<const Trial> trials);

} // namespace amoeboscope
