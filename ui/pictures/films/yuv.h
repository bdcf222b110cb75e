#pragma once

#include <QImage>

namespace amoeboscope {

/// The planes of ffmpeg's `yuv420p`, by BT.709 in the television range. Each colour sample is the mean of four pixels.
/// Takes a QImage::Format_RGB32 with even sides.
void convertToYuv(const QImage& image, QByteArray& planes);

} // namespace amoeboscope
