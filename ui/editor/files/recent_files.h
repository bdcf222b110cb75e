#pragma once

#include <QStringList>

#include <functional>

class QMenu;

namespace amoeboscope {

/// The newest first. All windows share the list.
QStringList recentFiles();
void rememberFile(const QString& path);
void forgetFile(const QString& path);
/// Where file dialogs start.
QString recentFolder();

/// A submenu for `parent` that lists the recent files whenever it is shown.
QMenu* makeRecentMenu(QMenu& parent, const std::function<void(const QString& path)>& open);

} // namespace amoeboscope
