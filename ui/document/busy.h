#pragma once

#include "core/support/job.h"
#include "ui/document/edits.h"

#include <QString>

class QWidget;

namespace amoeboscope {

class Document;

/// Does `work` on another thread and returns when it is done. Meanwhile the window repaints but takes no input, and
/// after a moment a dialog shows `text`. Returns false if the user cancelled, and rethrows what `work` throws.
bool runBusy(QWidget* parent, const QString& text, const std::function<void(const Job&)>& work,
             bool cancellable = true);

/// Works out an edit from the drawing's cells by runBusy(), and applies it.
bool applyBusy(QWidget* parent, Document& document, const QString& name,
               const std::function<Edit(const CellSet& drawing)>& edit);

} // namespace amoeboscope
