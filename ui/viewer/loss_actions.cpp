#include "ui/viewer/loss_actions.h"

#include "core/programs/loss_outcome.h"
#include "ui/viewer/running/run_control.h"
#include "ui/viewer/study/study.h"
#include "ui/widgets/parts/commands.h"
#include "ui/widgets/parts/number_boxes.h"

#include <QActionGroup>
#include <QInputDialog>

#include <algorithm>

namespace amoeboscope {
namespace {

struct RateChoice {
    const char* name;
    double rate;
};

constexpr std::array<RateChoice, 7> rateChoices{{{"&Only When Muted", 0},
                                                 {"1 in 100,000", 0.00001},
                                                 {"1 in 10,000", 0.0001},
                                                 {"1 in 1,000", 0.001},
                                                 {"1 in 100", 0.01},
                                                 {"1 in 10", 0.1},
                                                 {"&All", 1}}};

/// Empty if it can be muted.
QString whyNotMutable(const Frame& frame, int amoebot) {
    if (frame.lost(amoebot).any())
        return QString("Its beep of this round is lost already.");
    if (frame.sent(amoebot).none())
        return QString("It does not beep in this round.");
    if ((frame.sent(amoebot) - globalPins).none())
        return QString("It beeps only on the global circuit, which stays reliable.");
    return {};
}

/// Muting the inspected amoebot in the round on show.
struct MuteOffer {
    std::optional<SavedMute> mute;
    /// Empty if it can be muted or unmuted.
    QString obstacle;
    bool muted = false;
};

MuteOffer muteOnShow(RunControl& control, const Study& study) {
    MuteOffer offer{{}, "Inspect an amoebot in a round in which it beeps."};
    control.playback().ifRound([&](const RealRound& round) {
        // Only a recorded round can be forked.
        if (!study.inspected() || !control.run().recording() || round.frame.info().outcome)
            return;
        offer.mute = {round.frame.round(), study.inspectedCell()};
        offer.muted = control.setup().losses().mutes.contains(*offer.mute);
        offer.obstacle = offer.muted ? QString() : whyNotMutable(round.frame, study.inspected()->amoebot);
    });
    return offer;
}

void setLossRate(RunControl& control, double rate) {
    control.setLosses({control.setup().losses().mutes, rate});
}

void askForLossRate(QWidget* parent, RunControl& control) {
    const QString question = "The chance that a beep is lost, from 0 to 1:";
    QString text = QString::fromUtf8(rateInWords(control.setup().losses().rate));
    for (QString label = question;; label = QString("That is no number such as 0.002.\n") + question) {
        bool accepted = false;
        text = QInputDialog::getText(parent, "Lose Beeps", label, QLineEdit::Normal, text, &accepted);
        const std::optional<double> rate = parseRate(withDecimalPoints(text.trimmed()).toStdString());
        if (accepted && rate)
            setLossRate(control, *rate);
        if (!accepted || rate)
            return;
    }
}

} // namespace

QAction* addMuteAction(QMenu& menu, RunControl& control, const Study& study) {
    QAction* action = addCommand(menu, "mute", "mute", {}, "U", &menu, [&control, &study] {
        if (const std::optional<SavedMute> mute = muteOnShow(control, study).mute) {
            SavedLosses losses = control.setup().losses();
            if (losses.mutes.erase(*mute) == 0)
                losses.mutes.insert(*mute);
            control.setLosses(losses);
        }
    });
    const auto follow = [action, &control, &study] {
        const auto [mute, obstacle, muted] = muteOnShow(control, study);
        action->setText(muted ? QString("Un&mute in This Round") : QString("&Mute in This Round"));
        action->setToolTip("<p>" + (obstacle.isEmpty() ? QString::fromUtf8(lossModel) : obstacle) + "</p>");
        action->setEnabled(obstacle.isEmpty());
    };
    QObject::connect(&control.playback(), &Playback::momentChanged, action, follow);
    QObject::connect(&control.setup(), &SetupModel::lossesChanged, action, follow);
    QObject::connect(&study, &Study::inspectedChanged, action, follow);
    follow();
    return action;
}

QAction* addLossMenu(QMenu& parent, RunControl& control) {
    QMenu& menu = *parent.addMenu("Los&ing Beeps");
    auto* group = new QActionGroup(&menu);
    for (const RateChoice& choice : rateChoices)
        group->addAction(menu.addAction(choice.name, &menu, [&] { setLossRate(control, choice.rate); }));
    group->addAction(addCommand(menu, "loss-rate", {}, "Another &Rate…", {}, &menu,
                                [&control, window = parent.parentWidget()] { askForLossRate(window, control); }));
    menu.addSeparator();
    QAction* takeBack = addCommand(menu, "take-back-losses", "dismiss", "&Take Back All Losses", "Shift+U", &menu,
                                   [&control] { control.setLosses({}); });

    const auto follow = [&control, group, takeBack] {
        const SavedLosses& losses = control.setup().losses();
        const auto chosen = std::ranges::find(rateChoices, losses.rate, &RateChoice::rate) - rateChoices.begin();
        group->actions().at(chosen)->setChecked(true);
        takeBack->setEnabled(losses.any());
    };
    for (QAction* action : group->actions()) {
        action->setCheckable(true);
        // Also after a cancelled question.
        QObject::connect(action, &QAction::triggered, &menu, follow);
    }
    QObject::connect(&control.setup(), &SetupModel::lossesChanged, &menu, follow);
    follow();
    return takeBack;
}

} // namespace amoeboscope
