#pragma once

#include "ui/pictures/figures/figure_export.h"
#include "ui/pictures/guide/guide_page.h"

namespace amoeboscope {

class RoundScenes;

/// What the verifier made of a result.
struct Verdict {
    enum class Kind { Valid, Invalid, Unchecked };

    Kind kind = Kind::Unchecked;
    /// Such as "54 regions in 219 rounds".
    QString result;
    /// Such as "Verified: every region is simple and convex."
    QString sentence;
};

/// A finished run with all that there is to say about it.
struct ToldRun {
    std::shared_ptr<const Recording> recording;
    RunOutline outline;
    std::vector<GuidePage> pages;
    Verdict verdict;
    /// Such as "487 amoebots · 3 holes · seed 1".
    QString facts;

    const Structure& structure() const { return *recording->input().structure; }
};

/// A run as others are to see it, on a web page or on slides.
struct Publication {
    std::shared_ptr<const ToldRun> run;
    /// Empty for the algorithm's.
    QString title = {};
    Theme theme = Theme::light();
    Overlays overlays = Scene().overlays.setFlag(Overlay::Grid, false);

    QString shownTitle() const;
    Scene sceneOf(int round, RoundScenes& scenes) const;
    Scene sceneOf(const GuidePage& page, RoundScenes& scenes) const;
};

enum class PublicationFormat { WebPage, Slides };

/// By the ending .html, .htm or .pdf, in any case.
std::optional<PublicationFormat> publicationFormatOf(const QString& path);
/// Why no run on so many amoebots can be published, as a sentence for the user.
std::optional<QString> whyNotPublishable(int amoebots, PublicationFormat format);

/// It takes about as long as the run did.
std::shared_ptr<const ToldRun> tellRun(const std::shared_ptr<const Recording>& recording, bool verify,
                                       const Job& job = {});

/// Such as "Round 94 of 219" or "After round 86 of 219".
QString momentOf(const GuidePage& page, int lastRound);
/// A paragraph's heading as it runs into the text, such as "Goal:".
QString leadOf(const Paragraph& paragraph);
/// Such as "640 kB" or "12 MB".
QString sizeInWords(qint64 bytes);

} // namespace amoeboscope
