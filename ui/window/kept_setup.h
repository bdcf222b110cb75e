#pragma once

namespace amoeboscope {

class Canvas;
class DocumentFiles;
class Viewer;

/// Saves the run's setup, the round and the view with each drawing, and brings them back when one is opened.
void keepSetupInFiles(DocumentFiles& files, Viewer& viewer, Canvas& canvas);

} // namespace amoeboscope
