#include "ui/widgets/parts/screen_fit.h"

#include <QApplication>
#include <QEvent>
#include <QScreen>
#include <QScrollBar>

#include <algorithm>

namespace amoeboscope {
namespace {

/// Waits for the dialog to be shown, since only then is its size hint complete.
class FirstSize : public QObject {
public:
    FirstSize(QWidget& dialog, QSize wanted) : QObject(&dialog), m_dialog(dialog), m_wanted(wanted) {}

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Show) {
            const QSize grown(grownWithFont(m_dialog, m_wanted.width()), grownWithFont(m_dialog, m_wanted.height()));
            m_dialog.resize((m_wanted.isValid() ? grown : m_dialog.sizeHint()).boundedTo(roomOnScreen(m_dialog)));
            m_dialog.removeEventFilter(this);
        }
        return false;
    }

private:
    QWidget& m_dialog;
    QSize m_wanted;
};

} // namespace

QSize roomOnScreen(const QWidget& window) {
    // A dialog opens on its parent's screen.
    const QWidget& placed = window.parentWidget() ? *window.parentWidget() : window;
    return placed.screen()->availableSize() - QSize(24, 56);
}

int grownWithFont(const QWidget& widget, int pixels) {
    constexpr int usualPixelSize = 12;
    return pixels * std::max(widget.fontInfo().pixelSize(), usualPixelSize) / usualPixelSize;
}

void openWithinScreen(QWidget& dialog, QSize wanted) {
    dialog.installEventFilter(new FirstSize(dialog, wanted));
}

SettingsColumn::SettingsColumn(QWidget* settings, int leastWidth) : m_leastWidth(leastWidth) {
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    setWidgetResizable(true);
    setWidget(settings);
    // A scroll area follows the Tab key by itself, but not a mnemonic.
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget* /*old*/, QWidget* now) {
        if (isVisible() && widget()->isAncestorOf(now))
            ensureWidgetVisible(now, 0, 8);
    });
}

QSize SettingsColumn::sizeHint() const {
    // The screen, and not only the font, limits a width that the settings do not need.
    const int wanted = std::min(grownWithFont(*this, m_leastWidth), roomOnScreen(*window()).width() * 2 / 5);
    const int width = std::max(widget()->minimumSizeHint().width(), wanted);
    return {width + verticalScrollBar()->sizeHint().width(),
            std::max(widget()->sizeHint().height(), widget()->heightForWidth(width))};
}

QSize SettingsColumn::minimumSizeHint() const {
    return {sizeHint().width(), QScrollArea::minimumSizeHint().height()};
}

} // namespace amoeboscope
