#pragma once

#include "ui/pictures/figures/paper_width.h"
#include "ui/pictures/scene/scene.h"
#include "ui/pictures/scene/theme.h"
#include "ui/pictures/scene/viewport.h"

#include <QString>

namespace amoeboscope {

struct FigurePanel {
    Scene scene;
    QString heading = {};
};

/// What an export shows: one scene, or several of one structure side by side.
struct Figure {
    std::vector<FigurePanel> panels;
    /// Without it, the whole structure, cropped with a margin.
    std::optional<Viewport> view = {};
    Theme theme = Theme::light();
    /// In pixels; the height follows. Vector formats take it as their nominal size.
    int width = 1600;
    /// For vector formats, in place of `width`.
    std::optional<PaperWidth> paperWidth = {};
    bool transparent = false;
    bool legend = false;
    QString title = {};
    QString caption = {};
    /// Gives legend and caption the same room whatever they say, as the frames of a film need.
    bool steadySize = false;
};

/// The round, its step and its sentence.
QString roundCaption(const Frame& frame);

/// A panel whose heading says that the regions were merged centrally. In a sheet the heading is shorter.
FigurePanel mergedPanel(Scene scene, bool inSheet);

/// The structure, then the regions after each phase, for a sheet. `phases` holds the cuts after each phase in order.
std::vector<FigurePanel> phasePanels(const std::shared_ptr<const Structure>& structure, const std::vector<Cuts>& phases,
                                     const Job& job = {});

} // namespace amoeboscope
