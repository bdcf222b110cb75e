#include "ui/editor/files/recent_files.h"

#include <QDir>
#include <QMenu>
#include <QSettings>

namespace amoeboscope {

QStringList recentFiles() {
    return QSettings().value("files/recent").toStringList();
}

void rememberFile(const QString& path) {
    constexpr int kept = 9;
    forgetFile(path);
    QSettings().setValue("files/recent", (QStringList{path} + recentFiles()).mid(0, kept));
}

void forgetFile(const QString& path) {
    QStringList paths = recentFiles();
    paths.removeAll(path);
    QSettings().setValue("files/recent", paths);
}

QString recentFolder() {
    for (const QString& path : recentFiles())
        if (const QDir folder = QFileInfo(path).dir(); folder.exists())
            return folder.path();
    return QDir::currentPath();
}

QMenu* makeRecentMenu(QMenu& parent, const std::function<void(const QString& path)>& open) {
    auto* menu = new QMenu("Open R&ecent", &parent);
    menu->setObjectName("recentFiles");
    menu->menuAction()->setEnabled(!recentFiles().empty());
    QObject::connect(&parent, &QMenu::aboutToShow, menu,
                     [menu] { menu->menuAction()->setEnabled(!recentFiles().empty()); });
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, open] {
        menu->clear();
        for (const QString& path : recentFiles()) {
            QString label = menu->fontMetrics().elidedText(QDir::toNativeSeparators(path), Qt::ElideLeft, 480);
            menu->addAction(QString("&%1  ").arg(menu->actions().size() + 1) + label.replace("&", "&&"), menu,
                            [open, path] { open(path); });
        }
        menu->addSeparator();
        menu->addAction("&Clear the List", menu, [] { QSettings().remove("files/recent"); });
    });
    return menu;
}

} // namespace amoeboscope
