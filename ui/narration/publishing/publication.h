#pragma once

#include "ui/narration/tour/guide_page.h"
#include "ui/pictures/figures/figure_export.h"

namespace amoeboscope {

class RoundScenes;

/// What the verifier made of a result.
struct VerdictText {
    enum class Kind { Valid, Invalid, Unchecked };

    Kind kind = Kind::Unchecked;
    /// Such as "54 regions in 219 rounds".
    QString result;
    /// Such as "Verified: every region is simple and convex."
    QString sentence;
};

/// A finished run with its guided tour, verdict and summary texts.
struct NarratedRun {
    std::shared_ptr<const Recording> recording;
    RunOutline outline;
    std::vector<GuidePage> pages;
    VerdictText verdict;
    /// Such as "487 amoebots · 3 holes · seed 1".
    QString facts;
    /// Which beeps were lost; empty if none could be.
    QString losses;

    const Structure& structure() const { return *recording->input().structure; }
};

/// A run as others are to see it, on a web page or on slides.
struct Publication {
    std::shared_ptr<const NarratedRun> run;
    /// If empty, the algorithm's title is used.
    QString title = {};
    Theme theme = Theme::light();
    /// The compass is no part of the pictures: it always stands beside them.
    Overlays overlays = Scene().overlays.setFlag(Overlay::Grid, false);

    QString shownTitle() const;
    Scene sceneOf(int round, RoundScenes& scenes) const;
    Scene sceneOf(const GuidePage& page, RoundScenes& scenes) const;
};

enum class PublicationFormat { WebPage, Slides };

/// Which rounds a web page has, besides the guided tour.
enum class WebRounds {
    All,
    /// The first, the last, and those that the tour stops at.
    OfTheTour,
};

/// By the ending .html, .htm or .pdf, in any case.
std::optional<PublicationFormat> publicationFormatOf(const QString& path);
/// Why no run on so many amoebots can be published, as a sentence for the user.
std::optional<QString> whyNotPublishable(int amoebots, PublicationFormat format);

/// It takes about as long as the run did.
std::shared_ptr<const NarratedRun> narrateRun(const std::shared_ptr<const Recording>& recording, bool verify,
                                              const Job& job = {});
/// A copy of the run whose guided tour has an extra last page with these verified, merged regions.
std::shared_ptr<const NarratedRun> withMergedPage(const NarratedRun& run, std::shared_ptr<const RegionView> merged);

/// The whole file. As in the window, the guided tour ends by measuring a run a thousand times larger, which takes some
/// seconds. Throws ExportError or Cancelled.
QByteArray publishedBytes(Publication publication, PublicationFormat format, WebRounds rounds, const Job& job = {});

/// Such as "Round 94 of 219" or "After round 86 of 219".
QString momentOf(const GuidePage& page, int lastRound);
/// A paragraph's heading as it runs into the text, such as "Goal:".
QString leadOf(const Paragraph& paragraph);
/// Such as "640 kB" or "12 MB".
QString sizeInWords(qint64 bytes);

} // namespace amoeboscope
