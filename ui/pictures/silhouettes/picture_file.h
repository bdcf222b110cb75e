#pragma once

#include <QImage>
#include <QStringList>

namespace amoeboscope {

struct PictureFile {
    /// Correctly oriented, and scaled down to the largest size that a silhouette can use.
    QImage image;
    /// Sentences of plain text for the user: what the image may lack.
    QStringList notices = {};
};

/// The endings of the picture files that can be read here, without the dot.
QStringList pictureSuffixes();
/// Judges by the suffix or the first bytes. True even for a format that cannot be read here.
bool isPicture(const QString& path);

/// Throws FileError.
PictureFile loadPicture(const QString& path);

} // namespace amoeboscope
