#pragma once

#include <QImage>
#include <QStringList>

namespace amoeboscope {

struct PictureFile {
    /// Upright, and no larger than a silhouette can use.
    QImage image;
    /// Sentences of plain text for the user: what the image may lack.
    QStringList notices = {};
};

/// The endings of the picture files that can be read here, without the dot.
QStringList pictureSuffixes();
/// By its ending or its first bytes, and also if it cannot be read here.
bool isPicture(const QString& path);

/// Throws FileError.
PictureFile loadPicture(const QString& path);

} // namespace amoeboscope
