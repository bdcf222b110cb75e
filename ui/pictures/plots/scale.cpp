#include "ui/pictures/plots/scale.h"

#include <algorithm>
#include <cmath>

namespace amoeboscope {

Scale Scale::linear(double least, double most, int intervals) {
    // So that no point sits on the frame, unless it is at zero.
    const double room = std::max(0.1, (most - least) / 50);
    const double from = least == 0 ? 0 : least - room;
    const double to = most + room;
    double interval = 1;
    // 1, 2, 5, 10, 20, ...
    for (int step = 0; interval * std::max(1, intervals) < to - from; ++step)
        interval *= step % 3 == 1 ? 2.5 : 2;
    Scale scale{std::floor(from / interval) * interval, std::ceil(to / interval) * interval};
    for (int tick = 0; scale.least + tick * interval <= scale.most; ++tick)
        scale.ticks.push_back(scale.least + tick * interval);
    return scale;
}

Scale Scale::powersOfTen(double most) {
    constexpr double room = 1.3;
    Scale scale{1 / room, std::max(10.0, most) * room, true};
    for (int power = 0; std::pow(10, power) <= scale.most; ++power)
        scale.ticks.push_back(std::pow(10, power));
    return scale;
}

Scale Scale::rates(double least, double most, int intervals) {
    constexpr double room = 1.3;
    // Allow for rounding error in the logarithm of a power of ten.
    constexpr double hair = 1e-9;
    const int highest = static_cast<int>(std::ceil(std::log10(most) - hair));
    const int lowest = std::min(highest - 1, static_cast<int>(std::floor(std::log10(least) + hair)));
    Scale scale{std::pow(10, lowest) / room, std::pow(10, highest) * room, true};
    const int stride = 1 + (highest - lowest - 1) / std::max(1, intervals);
    for (int power = highest; power >= lowest; power -= stride)
        scale.ticks.insert(scale.ticks.begin(), std::pow(10, power));
    return scale;
}

double Scale::shareOf(double value) const {
    return logarithmic ? std::log(value / least) / std::log(most / least) : (value - least) / (most - least);
}

} // namespace amoeboscope
