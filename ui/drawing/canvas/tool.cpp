#include "ui/drawing/canvas/tool.h"

#include "ui/widgets/style/icons.h"

namespace amoeboscope {

Tool::Tool(const QString& name, const QString& icon, const QKeySequence& shortcut, const QString& hint)
    : m_action(themedIcon(icon), name) {
    m_action.setCheckable(true);
    m_action.setShortcut(shortcut);
    m_action.setStatusTip(hint);
}

} // namespace amoeboscope
