#pragma once

#include "core/support/job.h"

#include <QString>

class QWidget;

namespace amoeboscope {

/// Does `work` on another thread and returns when it is done. Meanwhile the window repaints but takes no input, and
/// after a moment a dialog shows `text`. Returns false if the user cancelled, and rethrows what `work` throws.
bool runBusy(QWidget* parent, const QString& text, const std::function<void(const Job&)>& work,
             bool cancellable = true);

} // namespace amoeboscope
