#pragma once

#include "ui/narration/publishing/publication.h"

namespace amoeboscope {

/// A web page of this size or more is made only after the user has seen its size.
inline constexpr qint64 largeWebPageBytes = 10'000'000;

/// Such as "219 rounds and a guided tour of 36 pages".
QString contentsOfWebPage(const NarratedRun& run, WebRounds which);

/// Guessed from a few pictures.
struct WebPageSizes {
    qint64 all = 0;
    qint64 ofTheTour = 0;
};
WebPageSizes estimateWebPage(const Publication& publication, const Job& job = {});

/// One HTML file that needs nothing else. Throws ExportError or Cancelled.
QByteArray webPageBytes(const Publication& publication, WebRounds which, const Job& job = {});

} // namespace amoeboscope
