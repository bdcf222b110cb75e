#pragma once

#include "core/experiments/experiment.h"
#include "core/formats/saved_setup.h"
#include "ui/pictures/figures/figure.h"

namespace amoeboscope {

/// Quotes a word so that a POSIX shell passes it on unchanged.
QString shellQuoted(const QString& word);
/// `words` follow the program's name.
QString shellCommand(const QStringList& words);

/// The options that choose this run, whatever a file's own setup says. There is none for the selection.
QStringList runWords(RunSetup setup);
/// The command `experiment` with the options that choose these runs.
QStringList experimentWords(const Experiment& experiment);
/// The options of render and film that give this look. A view must be as roundedView() leaves it.
QStringList lookWords(const Figure& look, Overlays overlays);
/// The nearest view that --view can name.
Viewport roundedView(const Viewport& view);

} // namespace amoeboscope
