#pragma once

#include "core/grid/structure.h"

#include <QList>
#include <QString>

namespace amoeboscope {

struct Example {
    /// The stem of its file in resources/examples.
    QString name;
    QString title;
    QString sentence;
};

/// In the gallery's order.
QList<Example> examples();
Structure loadExample(const QString& name);

} // namespace amoeboscope
