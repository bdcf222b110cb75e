#pragma once

#include <amoeboscope/cell.h>

#include <QImage>

#include <vector>

namespace amoeboscope {

struct SilhouetteOptions {
    /// A full square of this size stays within amoebotLimit.
    static constexpr int largestSize = 1800;

    /// How many amoebots would span the picture's longer side, from 1 to largestSize.
    int size = 60;
    /// From 0 (black) to 255 (white). What is darker than this becomes amoebots.
    int threshold = 128;
    /// What is not darker becomes amoebots instead. Transparent parts stay empty either way.
    bool invert = false;
};

/// The picture's shape in its own proportions, around the origin. It may be empty, or in several parts.
std::vector<Cell> silhouette(const QImage& picture, const SilhouetteOptions& options);

} // namespace amoeboscope
