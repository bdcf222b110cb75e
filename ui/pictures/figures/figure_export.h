#pragma once

#include "ui/pictures/figures/figure.h"

#include <QImage>

namespace amoeboscope {

// All of this needs a QGuiApplication, for fonts; the "offscreen" platform will do. Any thread may call it.

/// An export was refused or failed. what() is a sentence for the user, and no file was changed.
struct ExportError : std::runtime_error {
    explicit ExportError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

enum class FigureFormat { Png, Svg, Pdf, Tikz };
inline constexpr std::array figureSuffixes{"png", "svg", "pdf", "tex"};

/// By the ending .png, .svg, .pdf or .tex, in any case.
std::optional<FigureFormat> figureFormatOf(const QString& path);

/// In pixels.
QSize figureSize(const Figure& figure);
/// Why the figure cannot be written, as a sentence for the user.
std::optional<QString> whyNotExportable(const Figure& figure, FigureFormat format);

// These throw ExportError or Cancelled.
void checkPaperWidth(const std::optional<PaperWidth>& width, FigureFormat format);
QImage figureImage(const Figure& figure);
QByteArray figureBytes(const Figure& figure, FigureFormat format, const Job& job = {});
QByteArray pngBytes(const QImage& image);
/// In these two the file appears whole or not at all.
void writeWhole(const QString& path, const QByteArray& bytes);
void exportFigure(const Figure& figure, FigureFormat format, const QString& path, const Job& job = {});

} // namespace amoeboscope
