#include "ui/viewer/run_actions.h"

#include "ui/widgets/parts/commands.h"

#include <QActionGroup>
#include <QMenu>

#include <algorithm>

namespace amoeboscope {
namespace {

void setCommandText(QAction& action, const QString& text) {
    action.setText(text);
    const QString keys = action.shortcut().toString(QKeySequence::NativeText);
    action.setToolTip(keys.isEmpty() ? action.iconText() : QString("%1 (%2)").arg(action.iconText(), keys));
}

void addSpeedMenu(QMenu& parent, Playback& playback) {
    QMenu& menu = *parent.addMenu("Sp&eed");
    auto* group = new QActionGroup(&menu);
    for (const PlaybackSpeed& speed : playbackSpeeds) {
        QAction* action = menu.addAction(speed.name, &playback, [&] { playback.setSpeed(speed.roundsPerSecond); });
        action->setCheckable(true);
        group->addAction(action);
    }
    const auto follow = [&playback, group] { group->actions().at(speedIndex(playback))->setChecked(true); };
    QObject::connect(&playback, &Playback::changed, group, follow);
    follow();

    const auto shift = [&playback](int by) {
        const int index = std::clamp(speedIndex(playback) + by, 0, static_cast<int>(playbackSpeeds.size()) - 1);
        playback.setSpeed(playbackSpeeds[index].roundsPerSecond);
    };
    menu.addSeparator();
    addCommand(menu, "slower", {}, "&Slower", "[", &menu, [shift] { shift(-1); });
    addCommand(menu, "faster", {}, "&Faster", "]", &menu, [shift] { shift(1); });
}

void addAlgorithmMenu(QMenu& parent, SetupModel& setup) {
    QMenu& menu = *parent.addMenu("A&lgorithm");
    auto* group = new QActionGroup(&menu);
    const auto follow = [&menu, &setup, group] {
        const std::vector<AlgorithmRef> choices = setup.choices();
        // Entries are used again and never deleted, since this may be called from one of them.
        for (auto place = group->actions().size(); place < std::ssize(choices); ++place) {
            const auto choose = [&setup, place] { setup.setAlgorithm(*setup.choices().at(place)); };
            group->addAction(menu.addAction(QString(), &setup, choose))->setCheckable(true);
        }
        for (int place = 0; place < group->actions().size(); ++place) {
            QAction* action = group->actions().at(place);
            action->setVisible(place < std::ssize(choices));
            action->setEnabled(action->isVisible());
            if (action->isVisible()) {
                action->setText(QString::fromUtf8(choices[place]->title).replace(u'&', "&&"));
                action->setChecked(choices[place] == &setup.algorithm());
            }
        }
    };
    QObject::connect(&setup, &SetupModel::changed, group, follow);
    QObject::connect(&setup, &SetupModel::catalogueChanged, group, follow);
    follow();
}

void addMergeSwitch(QMenu& menu, RunControl& control) {
    MergeSwitch& merging = control.merging();
    QAction* action = addCommand(menu, "merge", {}, "&Merge Regions", "Shift+M", &menu, [&control, &merging](bool on) {
        if (on)
            control.showMerged();
        else
            merging.setOn(false);
    });
    action->setCheckable(true);
    action->setStatusTip("Show which cuts were needed, by a central computation");
    QObject::connect(&merging, &MergeSwitch::toggled, action, &QAction::setChecked);
    QObject::connect(&control.setup(), &SetupModel::changed, action,
                     [action, &merging] { action->setEnabled(merging.applies()); });
}

} // namespace

int speedIndex(const Playback& playback) {
    const auto speed = std::ranges::lower_bound(playbackSpeeds.begin(), playbackSpeeds.end() - 1, playback.speed(), {},
                                                &PlaybackSpeed::roundsPerSecond);
    return static_cast<int>(speed - playbackSpeeds.begin());
}

RunActions fillRunMenu(QMenu& menu, RunControl& control) {
    Playback& playback = control.playback();
    BackgroundRun& run = control.run();
    const auto next = [&](const char* name, const char* text, const char* keys, Stride stride) {
        return addCommand(menu, name, name, text, keys, &menu, [&control, stride] { control.forward(stride); });
    };
    const auto previous = [&](const char* name, const char* text, const char* keys, Stride stride) {
        return addCommand(menu, name, name, text, keys, &menu, [&playback, stride] { playback.back(stride); });
    };

    QAction* play = addCommand(menu, "play", "play", "&Play", "Space", &menu, [&] { control.togglePlay(); });
    addCommand(menu, "restart", "restart", "Run &Again", "F5", &menu, [&] { control.restart(); });
    QAction* anotherSeed = addCommand(menu, "another-seed", "another-seed", "Another See&d", "Ctrl+F5", &menu,
                                      [&] { control.tryAnotherSeed(); });
    QAction* stop =
        addCommand(menu, "stop", "stop", "Back to the Dra&wing", "Shift+F5", &menu, [&] { control.stop(); });
    QAction* cancel = addCommand(menu, "cancel-run", {}, "&Cancel Computing", {}, &menu, [&] { run.cancel(); });
    menu.addSeparator();
    const QList<QAction*> forwards{
        next("next-round", "&Next Round", "Right", Stride::Round),
        next("next-step", "Next &Step", "Shift+Right", Stride::Step),
        next("next-phase", "Next P&hase", "Ctrl+Right", Stride::Phase),
        addCommand(menu, "to-end", {}, "To the &Result", "End", &menu, [&] { control.toEnd(); })};
    menu.addSeparator();
    const QList<QAction*> backwards{
        previous("previous-round", "Pre&vious Round", "Left", Stride::Round),
        previous("previous-step", "Previous S&tep", "Shift+Left", Stride::Step),
        previous("previous-phase", "Previ&ous Phase", "Ctrl+Left", Stride::Phase),
        addCommand(menu, "to-start", {}, "To the &Beginning", "Home", &menu, [&] { playback.seek(0); })};
    menu.addSeparator();
    addMergeSwitch(menu, control);
    addSpeedMenu(menu, playback);
    addAlgorithmMenu(menu, control.setup());

    const auto follow = [=, &playback, &run] {
        const QString text = playback.playing() ? QString("&Pause") : QString("&Play");
        if (play->text() != text) {
            setCommandText(*play, text);
            play->setIcon(themedIcon(playback.playing() ? "pause" : "play"));
        }
        const bool ended = run.source() && run.state() != BackgroundRun::State::Running &&
                           playback.position() == run.outline().lastRound();
        for (QAction* action : forwards)
            action->setEnabled(!ended);
        for (QAction* action : backwards)
            action->setEnabled(playback.position() > 0);
        stop->setEnabled(run.state() != BackgroundRun::State::Idle);
        cancel->setEnabled(run.busy());
    };
    for (QAction* action : menu.actions())
        setCommandText(*action, action->text());
    QObject::connect(&playback, &Playback::changed, &menu, follow);
    follow();
    return {{backwards[2], backwards[1], backwards[0], play, forwards[0], forwards[1], forwards[2]}, stop, anotherSeed};
}

} // namespace amoeboscope
