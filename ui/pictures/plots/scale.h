#pragma once

#include <vector>

namespace amoeboscope {

/// The numbers along one side of a plot. Its ticks are whole numbers or powers of ten.
struct Scale {
    double least = 0;
    double most = 1;
    bool logarithmic = false;
    std::vector<double> ticks = {};

    /// Holds both values with a little room, between ticks at a round interval, of which about `intervals` fit.
    static Scale linear(double least, double most, int intervals);
    /// From 1 on, with ticks at the powers of ten.
    static Scale powersOfTen(double most);

    /// Between the powers of ten around two rates above 0, with at most about `intervals` between its ticks.
    static Scale rates(double least, double most, int intervals);
    static Scale percent() { return {0, 104, false, {0, 20, 40, 60, 80, 100}}; }

    /// 0 at `least`, 1 at `most`.
    double shareOf(double value) const;
};

} // namespace amoeboscope
