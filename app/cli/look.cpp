#include "app/cli/look.h"

#include "app/cli/running.h"
#include "ui/pictures/scene/overlay_names.h"
#include "ui/pictures/scene/saved_view.h"

namespace amoeboscope::cli {
namespace {

constexpr int largestSide = 1'000'000;

QStringList overlayIds() {
    return namesOf(namedOverlays, &NamedOverlay::first);
}

Overlays listedOverlays(const Arguments& arguments, const QString& option) {
    Overlays overlays;
    for (const QString& id : arguments.text(option).split(',', Qt::SkipEmptyParts))
        overlays |= namedOverlays[placeAmong(overlayIds(), id.trimmed(), "Each of --" + option)].second;
    return overlays;
}

} // namespace

Options lookOptions() {
    const QString width = QString::number(Figure().width);
    return Options{{"width",
                    "In pixels (default " + width + "), or for SVG, PDF and TikZ on paper, such as 8.5cm or 240pt.",
                    "WIDTH", width},
                   {"theme", "light (default), dark, or print for papers.", "THEME", "light"},
                   {"transparent", "Leave out the background."},
                   {"legend", "Name the marks that are shown."},
                   {"title", "A line above the picture.", "TEXT"},
                   {"show", "Add overlays, with commas between them: " + overlayIds().join(", ") + '.', "LIST"},
                   {"hide", "Leave out overlays.", "LIST"},
                   {"centre", "Show a view round this cell instead of the whole structure.", "X,Y"},
                   {"spacing", "The view's distance between amoebots (default 64).", "PIXELS", "64"},
                   {"height", "The view's height (default 5/8 of the width).", "PIXELS"},
                   {"view",
                    "Show the view round X,Y that is WIDTH by HEIGHT pixels at this spacing, scaled to --width.",
                    "X,Y,SPACING,WIDTH,HEIGHT"},
                   {"whole", "Show the whole structure, even if a view is saved with it."},
                   {"algorithm", "One of " + algorithmIds().join(", ") + " (default the first).", "ALGORITHM",
                    algorithmIds().front()}}
           << pickOptions() << runOptions();
}

const Theme& readTheme(const Arguments& arguments) {
    return Theme::numbered(arguments.choice("theme", {themeIds.begin(), themeIds.end()}));
}

std::optional<PaperWidth> readPaperWidth(const Arguments& arguments) {
    const QString text = arguments.text("width").trimmed();
    const std::optional<PaperWidth> width = PaperWidth::parsed(text);
    if (!width && !text.isEmpty() && text.back().isLetter())
        throw UsageError(
            QString(R"(--width must be pixels, or a length in cm, mm, in or pt such as 8.5cm, not "%1".)").arg(text));
    return width;
}

Figure readLook(const Arguments& arguments, const std::optional<SavedView>& savedView) {
    Figure figure;
    figure.paperWidth = readPaperWidth(arguments);
    if (const auto fault = figure.paperWidth ? figure.paperWidth->fault() : std::nullopt)
        throw UsageError(*fault);
    figure.width = figure.paperWidth ? qRound(figure.paperWidth->pixels()) : arguments.integer("width", 1, largestSide);
    figure.theme = readTheme(arguments);
    figure.transparent = arguments.has("transparent");
    figure.legend = arguments.has("legend");
    figure.title = arguments.text("title");
    if (arguments.has("whole"))
        arguments.refuse({"centre", "view"}, "does not go with --whole");
    if (arguments.has("centre")) {
        arguments.refuse({"view"}, "does not go with --centre");
        const int height =
            arguments.has("height") ? arguments.integer("height", 1, largestSide) : std::max(1, figure.width * 5 / 8);
        figure.view = Viewport{QSizeF(figure.width, height), planePoint(arguments.cell("centre")),
                               arguments.real("spacing", Viewport::leastSpacing, Viewport::greatestSpacing)};
    } else {
        arguments.refuse({"spacing", "height"}, "needs --centre");
        const std::optional<SavedView> view =
            arguments.has("view") ? SavedView::parsed(arguments.text("view")) : savedView;
        if (view)
            figure.view = viewportOf(*view);
        else if (arguments.has("view"))
            throw UsageError(QString(R"(--view must be X,Y,SPACING,WIDTH,HEIGHT, such as 3,-1.5,64,800,600, not "%1".)")
                                 .arg(arguments.text("view")));
    }
    return figure;
}

Overlays readOverlays(const Arguments& arguments, const std::optional<SavedView>& savedView) {
    const Overlays usual = usualOverlays(savedView || arguments.has("centre") || arguments.has("view"));
    return (usual | listedOverlays(arguments, "show")) & ~listedOverlays(arguments, "hide");
}

} // namespace amoeboscope::cli
