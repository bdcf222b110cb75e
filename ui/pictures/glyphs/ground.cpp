#include "ui/pictures/glyphs/ground.h"

#include "ui/pictures/glyphs/glyph.h"
#include "ui/pictures/glyphs/mark_looks.h"

namespace amoeboscope {

QColor Ground::colour(const Theme& theme, MarkLook look) const {
    QColor colour = base() < body    ? theme.regions[base()]
                    : base() == body ? theme.body
                                     : mixed(theme.background, theme.fault, 0.35);
    if (isBackdrop() && base() < body)
        colour = mixed(colour, mixed(theme.body, theme.background, 0.6), theme.isPrint ? 0.72 : 0.58);
    // A tint hides the region's colour, so that it looks as it does in the legend.
    if (signal() == Signal::Hears)
        colour = mixed(theme.body, theme.beep, theme.isDark ? 0.62 : theme.isPrint ? 0.36 : 0.45);
    else if (signal() != Signal::None)
        colour = signal() == Signal::Sends ? theme.beep : theme.highlight;
    else if (hasMark())
        colour = mixed(theme.body, colourOf(look.hue, theme), look.isPatch() && !theme.isPrint ? 0.55 : 0.85);
    return dimmed() ? mixed(colour, theme.background, dimming) : colour;
}

} // namespace amoeboscope
