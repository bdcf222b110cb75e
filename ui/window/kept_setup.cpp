#include "ui/window/kept_setup.h"

#include "ui/drawing/canvas/canvas.h"
#include "ui/editor/files/document_files.h"
#include "ui/pictures/scene/saved_view.h"
#include "ui/viewer/running/run_control.h"
#include "ui/viewer/viewer.h"

namespace amoeboscope {

void keepSetupInFiles(DocumentFiles& files, Viewer& viewer, Canvas& canvas) {
    RunControl& control = viewer.control();
    files.setSetupSource([&control, &canvas] {
        RunSetup setup = control.setup().saved();
        if (control.run().recording())
            setup.round = control.playback().position();
        setup.merged = control.merging().isOn() && control.playback().atEnd();
        if (!canvas.isFitted())
            setup.view = savedViewOf(canvas.viewport());
        return setup;
    });
    QObject::connect(&files, &DocumentFiles::setupOpened, &viewer, [&control, &canvas](const RunSetup& setup) {
        // First, since a new selection drops the mutes.
        canvas.document().select(setup.selection);
        control.setup().restore(setup);
        if (setup.view)
            canvas.setViewport(viewportOf(*setup.view, canvas.viewport().size));
        control.merging().setOn(setup.merged);
        if (setup.round)
            control.seek(*setup.round);
    });

    QObject::connect(&control.setup(), &SetupModel::changed, &files, &DocumentFiles::setupChanged);
    QObject::connect(&control.setup(), &SetupModel::lossesChanged, &files, &DocumentFiles::setupChanged);
    QObject::connect(&control.merging(), &MergeSwitch::toggled, &files, &DocumentFiles::setupChanged);
    QObject::connect(&canvas, &Canvas::viewportChanged, &files, &DocumentFiles::setupChanged);
    // Not while playing, or a large drawing would be written over and over.
    QObject::connect(&control.playback(), &Playback::changed, &files, [&files, &control] {
        if (!control.playback().playing())
            files.setupChanged();
    });
}

} // namespace amoeboscope
