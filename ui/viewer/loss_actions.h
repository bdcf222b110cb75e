#pragma once

class QAction;
class QMenu;

namespace amoeboscope {

class RunControl;
class Study;

// These actions keep themselves up to date.

/// Mutes the inspected amoebot in the round on show, or takes that back. Its tool tip says why it is disabled.
QAction* addMuteAction(QMenu& menu, RunControl& control, const Study& study);

/// A submenu with the loss rates. Returns its action that takes back all losses.
QAction* addLossMenu(QMenu& parent, RunControl& control);

} // namespace amoeboscope
