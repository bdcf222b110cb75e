#include "ui/viewer/panels/transport.h"

#include "ui/narration/words/passage.h"
#include "ui/pictures/scene/theme.h"
#include "ui/viewer/panels/caption.h"
#include "ui/viewer/panels/run_status.h"
#include "ui/viewer/panels/timeline.h"
#include "ui/widgets/parts/labels.h"
#include "ui/widgets/parts/screen_fit.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QEvent>
#include <QLabel>
#include <QPainter>
#include <QStyleOptionToolButton>
#include <QToolButton>

namespace amoeboscope {

namespace {

/// Its background is the accent colour, so its icon takes the colour of selected text.
class PlayButton : public QToolButton {
protected:
    void initStyleOption(QStyleOptionToolButton* option) const override {
        QToolButton::initStyleOption(option);
        option->icon = icon().pixmap(iconSize(), devicePixelRatioF(), QIcon::Selected);
    }
};

} // namespace

GlobalLamp::GlobalLamp(QWidget* parent) : QWidget(parent) {
    setAccessibleName("Global circuit");
    setAccessibleDescription("Silent");
    setToolTip("<p>The global circuit joins all amoebots. A beep on it tells everyone that some amoebot is still at "
               "work, and silence that all may move on. During an election it carries the clock: the number says "
               "how many amoebots have tossed only heads so far.</p>");
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Preferred);
}

void GlobalLamp::setLit(bool lit, int clock) {
    m_lit = lit;
    m_clock = clock;
    setAccessibleDescription(clock > 0 ? QString("Clock: %L1 heads").arg(clock)
                             : lit     ? QString("Beeping")
                                       : QString("Silent"));
    update();
}

QSize GlobalLamp::sizeHint() const {
    return {28 + fontMetrics().horizontalAdvance(QString("Clock: %L1 heads").arg(88'888)), 24};
}

void GlobalLamp::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QPointF centre(12, height() / 2.0);
    const QColor colour = m_lit ? Theme::of(palette()).beep : quietColour(*this);
    painter.setPen(QPen(colour, 1.5));
    if (m_lit) {
        painter.drawEllipse(centre, 9, 9);
        painter.setBrush(colour);
    }
    painter.drawEllipse(centre, 4.5, 4.5);
    painter.setPen(m_lit ? palette().color(QPalette::WindowText) : quietColour(*this));
    painter.drawText(rect().adjusted(26, 0, 0, 0), Qt::AlignVCenter,
                     m_clock > 0 ? accessibleDescription() : accessibleName());
}

Transport::Transport(RunControl& control, const RunActions& actions, QWidget* parent)
    : QWidget(parent), m_control(control), m_words(new QWidget), m_caption(new Caption), m_counter(new QLabel),
      m_lamp(new GlobalLamp), m_controls(makeControls(actions)) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    auto* words = new QHBoxLayout(m_words);
    words->setContentsMargins(4, 0, 4, 0);
    words->setSpacing(20);
    words->addWidget(m_caption, 1);
    words->addWidget(new RunStatus(control, m_words));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 0);
    layout->setSpacing(0);
    layout->addWidget(m_words);
    layout->addWidget(m_controls);

    connect(&control.playback(), &Playback::momentChanged, this, &Transport::showCaption);
    connect(&control.run(), &BackgroundRun::changed, this, &Transport::showCaption);
    connect(&control.playback(), &Playback::changed, this, &Transport::showCaption);
    connect(m_caption, &GlossaryLabel::pointedAt, this, &Transport::pointedAt);
    setPresenting(false);
}

QWidget* Transport::makeControls(const RunActions& actions) {
    auto* controls = new QWidget;
    auto* row = new QHBoxLayout(controls);
    row->setContentsMargins({});
    row->setSpacing(0);
    for (QAction* action : actions.transport + QList{actions.stop}) {
        const bool plays = action->objectName() == "play";
        QToolButton* button = plays ? new PlayButton : new QToolButton;
        button->setDefaultAction(action);
        button->setAccessibleName(action->iconText());
        button->setObjectName(plays ? "primary" : "");
        button->setAutoRaise(!plays);
        button->setIconSize({20, 20});
        button->setMinimumWidth(plays ? 52 : 0);
        row->addWidget(button);
    }

    Playback& playback = m_control.playback();
    auto* speed = new QComboBox;
    speed->setObjectName("speed");
    speed->setFocusPolicy(Qt::TabFocus);
    speed->setAccessibleName("Speed");
    speed->setToolTip("<p>The highlights tell the story in about a minute, a line per step, and hurry through "
                      "repeats. The other speeds "
                      "show every round.</p>");
    for (const PlaybackSpeed& choice : playbackSpeeds)
        speed->addItem(choice.name);
    connect(speed, &QComboBox::activated, this,
            [&playback](int index) { playback.setSpeed(playbackSpeeds[index].roundsPerSecond); });
    connect(&playback, &Playback::changed, speed, [&playback, speed] { speed->setCurrentIndex(speedIndex(playback)); });

    m_counter->setObjectName("roundCounter");
    m_counter->setFixedWidth(fontMetrics().horizontalAdvance(QString("Round %1 of %2").arg(8888).arg(8888)));
    for (QWidget* widget : QList<QWidget*>{new Timeline(m_control.run(), playback), m_counter, m_lamp, speed}) {
        row->addSpacing(8);
        row->addWidget(widget);
    }
    return controls;
}

void Transport::setPresenting(bool presenting) {
    m_presenting = presenting;
    m_controls->setVisible(!presenting);
    const QFont words = scaledFont(font(), presenting ? 1.6 : 1.1);
    // Under a style sheet, children do not inherit a font.
    for (QLabel* label : m_words->findChildren<QLabel*>())
        label->setFont(words);
    m_words->setFixedHeight(QFontMetrics(words).lineSpacing() * (presenting ? 4 : 2) + 10);
    showCaption();
}

void Transport::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        showCaption();
}

void Transport::resizeEvent(QResizeEvent* /*event*/) {
    // In a narrow window the timeline needs the room more than the lamp's words do.
    m_lamp->setFixedWidth(
        (width() >= grownWithFont(*this, 760) ? m_lamp->sizeHint() : m_lamp->minimumSizeHint()).width());
}

void Transport::showCaption() {
    const Moment* moment = m_control.playback().moment();
    // Without a round to describe, a problem gets the whole width.
    m_caption->setVisible(moment || m_control.run().problem().isEmpty());
    if (!moment) {
        const QString hint = "Press Play or Space to watch the amoebots at work.";
        m_caption->setWords(m_control.run().busy() ? QString() : inColour(hint, quietColour(*this)));
    } else if (const Step* step = moment->info.step) {
        const QString phase = asHtml(phaseName(m_control.run().outline(), *step->phase));
        const QString title = m_control.playback().showsMerged()
                                  ? QString("Which cuts were needed?")
                                  : phase + " › " + asHtml(QString::fromUtf8(step->title));
        const QString heading = m_presenting ? QString("<h4 style='margin: 0'>%1</h4>").arg(title) : QString();
        if (m_control.playback().playsHighlights()) {
            m_caption->setWords(
                QString("<h3 style='margin: 0'>%1</h3>").arg(asHtml(QString::fromUtf8(step->words.line))),
                m_presenting ? inColour(phase, quietColour(*this)) : QString());
        } else if (moment->info.outcome) {
            m_caption->setWords(
                heading +
                QString("After round %1: what the amoebots know now. No wires are drawn.").arg(moment->round));
        } else {
            m_caption->setWords(heading + asHtml(QString::fromUtf8(moment->info.sentence)),
                                inColour(asHtml(QString::fromUtf8(moment->facts)), quietColour(*this)));
        }
    } else {
        m_caption->setWords("The start. Each amoebot knows only which of its neighbours exist.");
    }
    int clocks = 0;
    m_control.playback().ifRound([&](const RealRound& round) { clocks = round.frame.count(Mark::Clock); });
    m_lamp->setLit(moment && moment->info.globalBeep, clocks);
    showCounter();
}

void Transport::showCounter() {
    const BackgroundRun& run = m_control.run();
    const Moment* moment = m_control.playback().moment();
    const QString pattern = run.recording() ? QString("Round %1 of %2") : QString("Picture %1 of %2");
    m_counter->setText(moment ? pattern.arg(moment->round).arg(run.outline().lastRound()) : QString());
}

} // namespace amoeboscope
