#pragma once

#include "ui/widgets/style/icons.h"

#include <QMenu>

namespace amoeboscope {

/// Appends a command to a menu. `icon` may be empty; `keys` is as "Ctrl+Y; Ctrl+Shift+Z"; `name` becomes the object
/// name.
template <typename Context, typename Slot>
QAction* addCommand(QMenu& menu, const char* name, const QString& icon, const QString& text, const QString& keys,
                    Context* context, Slot slot) {
    QAction* action = menu.addAction(icon.isEmpty() ? QIcon() : themedIcon(icon), text);
    action->setObjectName(name);
    action->setShortcuts(QKeySequence::listFromString(keys));
    QObject::connect(action, &QAction::triggered, context, std::move(slot));
    return action;
}

} // namespace amoeboscope
