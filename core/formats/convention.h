#pragma once

namespace amoeboscope {

/// What a file says that its pairs of numbers mean.
enum class Convention {
    /// Bare pairs, or x and y: axial, unless the user names a layout.
    Plain,
    Axial,
    /// A column and a row, which mean nothing without a layout.
    ColumnsAndRows,
};

} // namespace amoeboscope
