#include "ui/widgets/style/appearance.h"

#include "ui/pictures/scene/theme.h"
#include "ui/widgets/style/flat_style.h"

#include <QApplication>
#include <QPalette>
#include <QSettings>

namespace amoeboscope {
namespace {

const std::array<QString, 3> appearanceNames{"system", "light", "dark"};

QPalette paletteFor(const Theme& theme) {
    const QColor window = theme.isDark ? 0x1e222a : 0xf2f3f5;
    const QColor base = theme.isDark ? 0x171a21 : 0xffffff;
    const QColor button = theme.isDark ? 0x2c323d : 0xfdfdfd;
    QPalette palette(button, window);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, theme.ink);
        palette.setColor(QPalette::Disabled, role, mixed(window, theme.ink, 0.36));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    palette.setColor(QPalette::AlternateBase, mixed(base, theme.ink, 0.04));
    palette.setColor(QPalette::Midlight, mixed(window, theme.ink, 0.08));
    palette.setColor(QPalette::Mid, mixed(window, theme.ink, 0.16));
    palette.setColor(QPalette::PlaceholderText, theme.quietInk);
    palette.setColor(QPalette::Highlight, theme.highlight);
    palette.setColor(QPalette::HighlightedText, theme.isDark ? theme.background : base);
    palette.setColor(QPalette::Link, theme.highlight);
    palette.setColor(QPalette::LinkVisited, theme.highlight);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::ToolTipText, theme.ink);
    return palette;
}

QString styleSheetFor(const Theme& theme, const QPalette& palette) {
    QString sheet = R"(
QMenuBar { background: @window; padding: 2px 4px 0; }
QMenuBar::item { padding: 4px 9px; border-radius: 5px; }
QMenuBar::item:selected { background: @hover; }
QMenu { background: @base; border: 1px solid @edge; padding: 4px; }
QMenu::item { padding: 4px 22px 4px 8px; border-radius: 5px; }
QMenu::item:selected { background: @tint; color: @ink; }
QMenu::item:disabled { background: transparent; color: @faint; }
QMenu::icon, QMenu::indicator { left: 6px; }
QMenu::separator { background: @line; height: 1px; margin: 4px 6px; }
QToolBar { background: @window; border: none; padding: 4px; spacing: 2px; }
QToolBar:top { border-bottom: 1px solid @line; }
QToolBar:left { border-right: 1px solid @line; }
QToolBar:bottom { border-top: 1px solid @line; }
QToolBar::separator { background: @line; width: 1px; height: 1px; margin: 5px; }
QToolBar QToolButton, #notice QToolButton { border: 1px solid transparent; border-radius: 6px; padding: 3px; }
QToolBar QToolButton:hover, #notice QToolButton:hover { background: @hover; }
QToolBar QToolButton:pressed { background: @line; }
QToolBar QToolButton:checked { background: @tint; border-color: @tintLine; }
QToolBar QToolButton:focus, #notice QToolButton:focus { border-color: @accent; }
QToolBar QToolButton#qt_toolbar_ext_button { padding: 0; }
QPushButton { background: @button; border: 1px solid @edge; border-radius: 6px; padding: 5px 14px; outline: none; }
QDialogButtonBox QPushButton { min-width: 56px; }
QPushButton:hover { background: @hover; }
QPushButton:pressed, QPushButton:checked { background: @line; }
QPushButton:focus { border-color: @accent; }
QPushButton:default, QPushButton#primary, QToolButton#primary { background: @accent; border-color: @accent; color: @onAccent; }
QPushButton:default:hover, QPushButton#primary:hover, QToolButton#primary:hover { background: @accentHover; }
QPushButton:default:focus, QPushButton#primary:focus, QToolButton#primary:focus { border-color: @ink; }
QPushButton:disabled, QPushButton#primary:disabled, QToolButton#primary:disabled { background: @window; border-color: @line; color: @faint; }
QStatusBar { background: @window; border-top: 1px solid @line; color: @quiet; }
QStatusBar::item { border: none; }
QStatusBar QLabel { padding: 0 7px; }
QStatusBar QPushButton { padding: 0 8px; border-radius: 4px; }
QLabel#quiet { color: @quiet; }
QMainWindow::separator { background: @line; width: 1px; height: 1px; }
#dockTitle QLabel { color: @quiet; font-size: 8pt; font-weight: bold; }
#dockTitle QToolButton { border: none; border-radius: 4px; padding: 1px; }
#dockTitle QToolButton:hover { background: @hover; }
QTabBar { qproperty-drawBase: 0; }
QTabBar::tab { color: @quiet; padding: 6px 12px; border: none; border-bottom: 2px solid transparent; }
QTabBar::tab:selected { color: @ink; border-color: @accent; }
QHeaderView::section { background: @base; color: @quiet; border: none; border-bottom: 1px solid @line; padding: 3px 6px; }
QScrollBar { background: transparent; border: none; }
QScrollBar:vertical { width: 12px; }
QScrollBar:horizontal { height: 12px; }
QScrollBar::handle { background: @edge; border-radius: 3px; margin: 3px; }
QScrollBar::handle:vertical { min-height: 28px; }
QScrollBar::handle:horizontal { min-width: 28px; }
QScrollBar::handle:hover { background: @quiet; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: none; }
QToolTip { background: @base; color: @ink; border: 1px solid @edge; padding: 4px; }
QListWidget#flat, QListWidget#contents { background: transparent; border: none; outline: none; }
QListWidget#contents::item { padding: 6px; border-radius: 6px; }
QListWidget#contents::item:hover { background: @hover; }
QListWidget#contents::item:selected { background: @tint; color: @ink; }
QFrame#notice { background: @button; border: 1px solid @edge; border-radius: 9px; }
)";
    const QColor window = palette.color(QPalette::Window);
    // A name must come before any name that is a prefix of it.
    const std::initializer_list<std::pair<const char*, QColor>> colours{
        {"@window", window},
        {"@base", palette.color(QPalette::Base)},
        {"@button", palette.color(QPalette::Button)},
        {"@hover", mixed(window, theme.ink, theme.isDark ? 0.13 : 0.07)},
        {"@line", mixed(window, theme.ink, 0.13)},
        {"@edge", mixed(window, theme.ink, 0.26)},
        {"@faint", palette.color(QPalette::Disabled, QPalette::Text)},
        {"@quiet", theme.quietInk},
        {"@ink", theme.ink},
        {"@tintLine", mixed(window, theme.highlight, 0.55)},
        {"@tint", mixed(window, theme.highlight, 0.17)},
        {"@accentHover", mixed(theme.highlight, theme.ink, 0.25)},
        {"@accent", theme.highlight},
        {"@onAccent", palette.color(QPalette::HighlightedText)},
    };
    for (const auto& [name, colour] : colours)
        sheet.replace(name, colour.name());
    return sheet;
}

/// Qt 6.4 reveals the system's theme only through the default palette, so the application's is unset briefly.
bool askWhetherSystemIsDark() {
    const QPalette own = QApplication::palette();
    QApplication::setPalette(QPalette());
    const bool dark = Theme::of(QApplication::palette()).isDark;
    QApplication::setPalette(own);
    return dark;
}

/// The last answer, since asking repaints every window.
bool& systemIsDark() {
    static bool dark = askWhetherSystemIsDark();
    return dark;
}

} // namespace

Appearance savedAppearance() {
    const auto found = std::ranges::find(appearanceNames, QSettings().value("window/appearance").toString());
    return found == appearanceNames.end() ? Appearance::System : Appearance(found - appearanceNames.begin());
}

void setAppearance(Appearance appearance) {
    QSettings().setValue("window/appearance", appearanceNames[static_cast<int>(appearance)]);
    const bool dark = appearance == Appearance::System ? systemIsDark() : appearance == Appearance::Dark;
    const Theme& theme = dark ? Theme::dark() : Theme::light();
    const QPalette palette = paletteFor(theme);
    const QString sheet = styleSheetFor(theme, palette);
    if (qApp->styleSheet() == sheet)
        return;
    if (qApp->styleSheet().isEmpty())
        QApplication::setStyle(new FlatStyle);
    // Going straight from one sheet to another makes Qt 6.4 restyle widgets that closed dialogs have deleted.
    qApp->setStyleSheet({});
    QApplication::setPalette(palette);
    qApp->setStyleSheet(sheet);
}

void followSystemAppearance() {
    systemIsDark() = askWhetherSystemIsDark();
    setAppearance(savedAppearance());
}

} // namespace amoeboscope
