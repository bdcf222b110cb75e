#pragma once

#include "ui/drawing/document/document.h"

class QWidget;

namespace amoeboscope {

/// Works out an edit from the drawing's cells by runBusy(), and applies it.
bool applyBusy(QWidget* parent, Document& document, const QString& name,
               const std::function<Edit(const CellSet& drawing)>& edit);

} // namespace amoeboscope
