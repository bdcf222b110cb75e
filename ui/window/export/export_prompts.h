#pragma once

#include "core/support/job.h"

#include <QString>

class QWidget;

namespace amoeboscope {

/// How the names of a document's exports begin.
QString exportStem(const QString& document);

/// Asks where to save, proposing `name` beside the last export or else beside `document`. The answer ends in `suffix`,
/// so that the name matches the format; with no suffix it names a directory. A name for which `suffixDecides` holds
/// is left as typed. Empty if the user declines.
QString askExportPath(QWidget* parent, const QString& document, const QString& name, const QString& suffix,
                      bool (*suffixDecides)(const QString& path) = nullptr);

/// runBusy() that shows any error, and returns whether the work was done.
bool runWithProgress(QWidget* parent, const QString& label, const std::function<void(const Job&)>& work);

/// Shows plain text.
void explainRefusal(QWidget* parent, const QString& text);

} // namespace amoeboscope
