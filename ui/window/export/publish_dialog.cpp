#include "ui/window/export/publish_dialog.h"

#include "core/formats/atomic_file.h"
#include "core/formats/count_of.h"
#include "ui/narration/publishing/slide.h"
#include "ui/pictures/scene/round_scenes.h"

#include <QComboBox>
#include <QPainter>

namespace amoeboscope {

namespace {

QImage firstSlideOf(const Publication& publication, QSize room) {
    RoundScenes scenes(publication.run->recording);
    QImage image(Slide::size.scaled(room, Qt::KeepAspectRatio), QImage::Format_RGB32);
    QPainter painter(&image);
    painter.scale(1.0 * image.width() / Slide::size.width(), 1.0 * image.height() / Slide::size.height());
    Slide(publication, 0, scenes).paint(painter);
    return image;
}

} // namespace

PublishDialog::PublishDialog(QWidget* parent, ExportSource source, std::shared_ptr<const NarratedRun> run,
                             std::optional<WebPageSizes> sizes)
    : ExportDialog(parent, sizes ? QString("Publish a Web Page") : QString("Publish Slides"), sizes ? "page" : "slides",
                   std::move(source), 0),
      m_run(std::move(run)), m_sizes(sizes) {
    if (sizes) {
        m_rounds = addChoice("&Rounds", "rounds",
                             {{"all", QString("All: about %1").arg(sizeInWords(sizes->all))},
                              {"tour", QString("The tour's: about %1").arg(sizeInWords(sizes->ofTheTour))}});
        m_rounds->setCurrentIndex(sizes->all < largeWebPageBytes ? 0 : 1);
    }
    addThemeAndTitle(Publication{m_run}.shownTitle());
}

QString PublishDialog::summaryOf(WebRounds rounds) const {
    const qint64 pages = std::ssize(m_run->pages);
    if (!m_sizes)
        return QString("The guided tour as %1 at 16:9, in one PDF.").arg(countOf(pages, "slide"));
    return QString("One file that works offline, with %1.").arg(contentsOfWebPage(*m_run, rounds));
}

ExportDialog::Plan PublishDialog::plan() {
    const auto format = m_sizes ? PublicationFormat::WebPage : PublicationFormat::Slides;
    const auto rounds = m_rounds ? static_cast<WebRounds>(m_rounds->currentIndex()) : WebRounds::All;
    const Publication publication{m_run, chosenTitle(), chosenTheme()};
    const auto write = [=](const QString& path, const Job& job) {
        AtomicFile file(path);
        writeAll(file.device(), publishedBytes(publication, format, rounds, job));
        job.checkpoint(1);
        file.commit();
    };
    ExportRecipe recipe{"publish", source().setup};
    if (source().scene.regions && source().scene.regions->unmerged)
        recipe.options << "--merge";
    if (m_rounds)
        recipe.options << "--rounds" << m_rounds->currentData().toString();
    if (publication.theme != Theme::light())
        recipe.options << "--theme" << idOf(publication.theme);
    if (!publication.title.isEmpty())
        recipe.options << "--title" << publication.title;
    Scene shown = source().scene;
    shown.overlays = publication.overlays;
    Plan plan{{.panels = {{shown}}, .theme = publication.theme, .legend = true, .title = publication.shownTitle()},
              [text = summaryOf(rounds)] { return text; },
              [] { return std::optional<QString>(); },
              write,
              m_sizes ? "" : "-slides",
              m_sizes ? "html" : "pdf",
              recipe};
    if (!m_sizes)
        plan.picture = [publication](QSize room) { return firstSlideOf(publication, room); };
    return plan;
}

} // namespace amoeboscope
